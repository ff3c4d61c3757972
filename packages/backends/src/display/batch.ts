import type { RamWindow } from '@oledkit/core';
import type { RamPlanner } from '@oledkit/core/internal';
import type { Command, Controller } from '../controllers/controller.js';
import type { Write } from '../transports/transport.js';

/** Something to send to one chip: commands that belong together, or the pixels of a window. */
export type Step =
  | { readonly chip: number; readonly commands: readonly Command[]; readonly window?: undefined }
  | { readonly chip: number; readonly commands?: undefined; readonly window: RamWindow };

/** Where the pixels of a window come from. */
export type PixelSource = Pick<RamPlanner, 'columnBytes' | 'read'>;

/** The bytes at the start of a batch's commands whose views are kept. That bounds them to some 2,000. */
const VIEWED_BYTES: number = 64;

/** Turns steps into as few writes as can be. Its memory serves one batch after another. */
export class BatchBuilder {
  readonly #controller: Controller;
  readonly #pixels: PixelSource;
  /** The commands. Pixels are sent from where their source keeps them. */
  #bytes: Uint8Array = new Uint8Array(2048);
  #length: number = 0;
  #writes: Write[] = [];
  /** Views of the first bytes, by their start and end. Making one costs more than a small change does. */
  readonly #views: Map<number, Uint8Array> = new Map();
  // The write that is still open.
  #start: number = 0;
  #chip: number = 0;
  #dc: 0 | 1 = 0;

  constructor(controller: Controller, pixels: PixelSource) {
    this.#controller = controller;
    this.#pixels = pixels;
  }

  /** The bytes last until the next call. */
  build(steps: readonly Step[]): readonly Write[] {
    const controller = this.#controller;
    const { beforePixels, trailer } = controller;
    this.#writes = [];
    this.#start = 0;
    this.#length = 0;
    for (let index = 0; index < steps.length; index++) {
      const { chip, commands, window } = steps[index];
      this.#addCommands(chip, window ? controller.address(window) : commands);
      if (window) {
        if (beforePixels) this.#addCommands(chip, [beforePixels]);
        this.#endWrite();
        this.#writes.push({ chip, dc: 1, bytes: this.#pixels.read(chip, window) });
      }
      if (trailer && steps[index + 1]?.chip !== chip) this.#addCommands(chip, [trailer]);
    }
    this.#endWrite();
    return this.#writes;
  }

  /** Cuts each window into pieces of at most `bytes` of pixels, each with its full address. */
  *cut(steps: readonly Step[], bytes: number): Generator<Step> {
    const width = Math.max(1, Math.floor(bytes / this.#pixels.columnBytes));
    for (const step of steps) {
      if (step.window) yield* piecesOf(step.chip, step.window, width);
      else yield step;
    }
  }

  #addCommands(chip: number, commands: readonly Command[]): void {
    const { argumentDc } = this.#controller;
    for (let index = 0; index < commands.length; index++) {
      const command = commands[index];
      if (this.#length + command.length > this.#bytes.length) this.#grow(command.length);
      for (let place = 0; place < command.length; place++) {
        const dc = place === 0 ? 0 : argumentDc;
        if (dc !== this.#dc || chip !== this.#chip) {
          this.#endWrite();
          this.#dc = dc;
          this.#chip = chip;
        }
        this.#bytes[this.#length++] = command[place];
      }
    }
  }

  /** The writes that have ended keep the old memory. */
  #grow(count: number): void {
    const larger = new Uint8Array(2 * (this.#length + count));
    larger.set(this.#bytes);
    this.#bytes = larger;
    this.#views.clear();
  }

  #endWrite(): void {
    const start = this.#start;
    const end = this.#length;
    if (start === end) return;
    const key = start * VIEWED_BYTES + end;
    let bytes = end < VIEWED_BYTES ? this.#views.get(key) : this.#bytes.subarray(start, end);
    if (bytes === undefined) {
      bytes = this.#bytes.subarray(start, end);
      this.#views.set(key, bytes);
    }
    this.#writes.push({ chip: this.#chip, dc: this.#dc, bytes });
    this.#start = end;
  }
}

function* piecesOf(chip: number, whole: RamWindow, width: number): Generator<Step> {
  for (let row = whole.firstRow; row <= whole.lastRow; row++) {
    const rows = { firstRow: row, lastRow: row, setColumns: true, setRows: true };
    for (let column = whole.firstColumn; column <= whole.lastColumn; column += width) {
      const lastColumn = Math.min(whole.lastColumn, column + width - 1);
      yield { chip, window: { firstColumn: column, lastColumn, ...rows } };
    }
  }
}

export function byteCount(writes: readonly Write[]): number {
  let count = 0;
  for (let index = 0; index < writes.length; index++) count += writes[index].bytes.length;
  return count;
}
