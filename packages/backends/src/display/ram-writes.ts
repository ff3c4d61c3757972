import type { RamWindow } from '@oledkit/core';
import { type ChipFrame, FORMATS, FramePath, type WindowCosts } from '@oledkit/core/internal';
import type { Controller } from '../controllers/controller.js';
import { segmentsAPixel } from '../panels/check-panel.js';
import type { Cost } from '../transports/cost.js';
import { Batch, byteCount } from './batch.js';
import type { DisplayPlan } from './options.js';

/** Adds the commands that aim a chip at a window, where it needs any. */
function addAddress(batch: Batch, controller: Controller, chip: number, window: RamWindow): void {
  const { beforePixels, trailer } = controller;
  const isAimed = !window.setColumns && !window.setRows;
  if (!isAimed) batch.addCommands(chip, controller.address(window));
  if (beforePixels && (!isAimed || trailer)) batch.addCommands(chip, [beforePixels]);
}

/** Prices the start of a window by building one, so that any controller is priced rightly. */
function windowCosts(controller: Controller, { perByte, perWrite }: Cost): WindowCosts {
  const priceOf = (setColumns: boolean, setRows: boolean): number => {
    const batch = new Batch(controller.argumentDc);
    addAddress(batch, controller, 0, {
      firstColumn: 1,
      lastColumn: 1,
      firstRow: 1,
      lastRow: 1,
      setColumns,
      setRows,
    });
    batch.reserve(0, 1, 1);
    const writes = batch.take();
    return (byteCount(writes) - 1) * perByte + writes.length * perWrite;
  };
  return {
    perByte,
    perWindow: [
      priceOf(false, false),
      priceOf(true, false),
      priceOf(false, true),
      priceOf(true, true),
    ],
  };
}

/** Holds the last flushed picture, and adds it to a batch as writes to the chips' RAM. */
export class RamWrites {
  readonly #controller: Controller;
  readonly #path: FramePath;
  /** The RAM's size in addresses. */
  readonly #columns: number;
  readonly #rows: number;

  constructor({ panel, rotation, levels, dither }: DisplayPlan, cost: Cost) {
    const {
      controller,
      width,
      height,
      chips,
      columnOffset,
      mirrorX = false,
      mirrorY = false,
    } = panel;
    const { ram, addressing } = controller;
    const packing = controller.packing(panel, levels);
    this.#controller = controller;
    this.#columns = ram.width / ram.columnWidth;
    this.#rows = Math.ceil(ram.height / FORMATS[packing.format].cellHeight);
    this.#path = new FramePath({
      ...{
        width,
        height,
        rotation,
        mirrorX,
        mirrorY,
        levels,
        dither,
        packing,
        chips,
        columnOffset,
        addressing,
      },
      columnWidth: ram.columnWidth / segmentsAPixel(panel),
      costs: windowCosts(controller, cost),
    });
  }

  load(pixels: Uint8Array): void {
    this.#path.load(pixels);
  }

  /** After other commands, the next pixels get their full address. */
  forgetAim(): void {
    for (const frame of this.#path.chips) frame.aim.forget();
  }

  /** Adds what differs from the picture before, and says whether anything does. */
  addChanges(batch: Batch, chip: number): boolean {
    const frame = this.#path.chips[chip];
    const windows = frame.changes();
    if (windows === undefined) return false;
    for (const window of windows) this.#addWindow(batch, chip, window, frame);
    return true;
  }

  /** Adds the picture, and darkens the RAM around it, which a scroll or a start line would show. */
  addEverything(batch: Batch, chip: number): void {
    const frame = this.#path.chips[chip];
    const { firstColumn, columns, rows } = frame;
    const end = firstColumn + columns;
    this.#addArea(batch, chip, [firstColumn, end], [0, rows], frame);
    this.#addArea(batch, chip, [0, firstColumn], [0, rows]);
    this.#addArea(batch, chip, [end, this.#columns], [0, rows]);
    this.#addArea(batch, chip, [0, this.#columns], [rows, this.#rows]);
    frame.aim.forget();
  }

  /** Each range excludes its end. */
  #addArea(
    batch: Batch,
    chip: number,
    [left, right]: number[],
    [top, bottom]: number[],
    frame?: ChipFrame,
  ): void {
    const step = this.#controller.addressing === 'window' ? bottom - top : 1;
    for (let row = top; row < bottom && left < right; row += step) {
      const rows = { firstRow: row, lastRow: row + step - 1, setRows: true };
      this.#addWindow(
        batch,
        chip,
        { ...rows, firstColumn: left, lastColumn: right - 1, setColumns: true },
        frame,
      );
    }
  }

  /** With no frame it is dark. */
  #addWindow(batch: Batch, chip: number, window: RamWindow, frame: ChipFrame | undefined): void {
    addAddress(batch, this.#controller, chip, window);
    const cells =
      (window.lastColumn - window.firstColumn + 1) * (window.lastRow - window.firstRow + 1);
    const length = cells * this.#path.chips[chip].columnBytes;
    const offset = batch.reserve(chip, 1, length);
    if (frame) frame.read(window, batch.bytes, offset);
    else batch.bytes.fill(0, offset, offset + length);
  }
}
