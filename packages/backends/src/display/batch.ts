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

/** Turns steps into as few writes as can be. Its memory serves one batch after another. */
export class BatchBuilder {
  readonly #controller: Controller;
  readonly #pixels: PixelSource;
  #bytes: Uint8Array = new Uint8Array(2048);
  #length: number = 0;
  #writes: Write[] = [];
  /** The view that each write of a batch last had. Making one costs more than a small change does. */
  #views: { readonly start: number; readonly end: number; readonly bytes: Uint8Array }[] = [];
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
      else for (const command of commands) this.#addCommand(chip, command);
      if (trailer && steps[index + 1]?.chip !== chip) this.#addCommand(chip, trailer);
    }
    this.#endWrite();
    return this.#writes;
  }

  /** Cuts a window into parts of at most `bytes` of pixels, each with its full address. */
  cut(step: Step, bytes: number): Step[] {
    const { chip, window } = step;
    if (!window) return [step];
    const width = Math.max(1, Math.floor(bytes / this.#pixels.columnBytes));
    const parts: Step[] = [];
    for (let row = window.firstRow; row <= window.lastRow; row++) {
      const rows = { firstRow: row, lastRow: row, setColumns: true, setRows: true };
      for (let column = window.firstColumn; column <= window.lastColumn; column += width) {
        const lastColumn = Math.min(window.lastColumn, column + width - 1);
        parts.push({ chip, window: { firstColumn: column, lastColumn, ...rows } });
      }
    }
    return parts;
  }

  #addWindow(chip: number, window: RamWindow): void {
    const { beforePixels } = this.#controller;
    for (const command of this.#controller.address(window)) this.#addCommand(chip, command);
    if (beforePixels) this.#addCommand(chip, beforePixels);
    const offset = this.#reserve(chip, 1, cellsOf(window) * this.#pixels.columnBytes);
    this.#pixels.read(chip, window, this.#bytes, offset);
  }

  #addCommand(chip: number, command: Command): void {
    const { length } = command;
    const lowBytes = this.#controller.argumentDc === 0 ? length : 1;
    const offset = this.#reserve(chip, 0, lowBytes);
    for (let index = 0; index < lowBytes; index++) this.#bytes[offset + index] = command[index];
    if (lowBytes >= length) return;
    this.#reserve(chip, 1, length - 1);
    for (let index = 1; index < length; index++) this.#bytes[offset + index] = command[index];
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
      this.#views = [];
    }
    return offset;
  }

  #endWrite(): void {
    const [start, end] = [this.#start, this.#length];
    if (start === end) return;
    let view = this.#views[this.#writes.length];
    if (view?.start !== start || view.end !== end) {
      view = { start, end, bytes: this.#bytes.subarray(start, end) };
      this.#views[this.#writes.length] = view;
    }
    this.#writes.push({ chip: this.#chip, dc: this.#dc, bytes: view.bytes });
    this.#start = this.#length;
  }
}

export function byteCount(writes: readonly Write[]): number {
  let count = 0;
  for (const { bytes } of writes) count += bytes.length;
  return count;
}
