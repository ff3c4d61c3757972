import type { RamWindow } from '@oledkit/core';
import { cellsOf, type RamPlanner } from '@oledkit/core/internal';
import type { Command, Controller } from '../controllers/controller.js';
import type { Write } from '../transports/transport.js';

/** Something to send to one chip: commands that belong together, or the pixels of a window. */
export type Step =
  | { readonly chip: number; readonly commands: readonly Command[]; readonly window?: undefined }
  | { readonly chip: number; readonly commands?: undefined; readonly window: RamWindow };

/** Where the pixels of a window come from. */
export type PixelSource = Pick<RamPlanner, 'columnBytes' | 'read'>;

/** The bytes at the start of a batch whose views are kept. That bounds them to some 2,000. */
const VIEWED_BYTES: number = 64;

/** Turns steps into as few writes as can be. Its memory serves one batch after another. */
export class BatchBuilder {
  readonly #controller: Controller;
  readonly #pixels: PixelSource;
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
    const { trailer } = this.#controller;
    this.#writes = [];
    this.#start = 0;
    this.#length = 0;
    for (let index = 0; index < steps.length; index++) {
      const { chip, commands, window } = steps[index];
      if (window) this.#addWindow(chip, window);
      else this.#addCommands(chip, commands);
      if (trailer && steps[index + 1]?.chip !== chip) this.#addCommand(chip, trailer);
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

  #addWindow(chip: number, window: RamWindow): void {
    const { beforePixels } = this.#controller;
    this.#addCommands(chip, this.#controller.address(window));
    if (beforePixels) this.#addCommand(chip, beforePixels);
    const offset = this.#reserve(chip, 1, cellsOf(window) * this.#pixels.columnBytes);
    this.#pixels.read(chip, window, this.#bytes, offset);
  }

  #addCommands(chip: number, commands: readonly Command[]): void {
    for (let index = 0; index < commands.length; index++) this.#addCommand(chip, commands[index]);
  }

  #addCommand(chip: number, command: Command): void {
    const { length } = command;
    const lowBytes = this.#controller.argumentDc === 0 ? length : 1;
    const offset = this.#reserve(chip, 0, lowBytes);
    if (lowBytes < length) this.#reserve(chip, 1, length - lowBytes);
    const bytes = this.#bytes;
    for (let index = 0; index < length; index++) bytes[offset + index] = command[index];
  }

  /** Makes room for bytes, and returns their offset. It may replace `#bytes`. */
  #reserve(chip: number, dc: 0 | 1, count: number): number {
    if (chip !== this.#chip || dc !== this.#dc) {
      this.#endWrite();
      this.#chip = chip;
      this.#dc = dc;
    }
    const offset = this.#length;
    this.#length += count;
    if (this.#length > this.#bytes.length) {
      // The writes that have ended keep the old memory.
      const larger = new Uint8Array(2 * this.#length);
      larger.set(this.#bytes);
      this.#bytes = larger;
      this.#views.clear();
    }
    return offset;
  }

  #endWrite(): void {
    if (this.#start === this.#length) return;
    const write = { chip: this.#chip, dc: this.#dc, bytes: this.#view(this.#start, this.#length) };
    this.#writes.push(write);
    this.#start = this.#length;
  }

  #view(start: number, end: number): Uint8Array {
    if (end >= VIEWED_BYTES) return this.#bytes.subarray(start, end);
    const key = start * VIEWED_BYTES + end;
    let view = this.#views.get(key);
    if (view === undefined) {
      view = this.#bytes.subarray(start, end);
      this.#views.set(key, view);
    }
    return view;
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
