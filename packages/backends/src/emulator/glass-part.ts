import type { Region, Surface } from '@oledkit/core';
import type { Panel, PanelChip } from '../panels/panel.js';
import { type Bonding, bondingOf, describedState } from './bonding.js';
import type { Chip } from './chip.js';
import type { ChipState } from './chip-state.js';
import { driveShare, lightTable, SUB_PIXELS, widthsOnWhiteGlass } from './light.js';
import type { RamBox } from './ram-writer.js';
import { shownOnLine, UNSCANNED } from './scan.js';
import { fadeShare } from './time.js';

/** For each column and each row of a part of the glass, the RAM columns or rows that it shows. */
interface View {
  readonly columns: readonly (readonly number[])[];
  readonly rows: readonly (readonly number[])[];
}

/** The part of the glass that one chip lights. */
export class GlassPart {
  readonly chip: Chip;
  readonly #panel: Panel;
  readonly #left: number;
  readonly #bonding: Bonding;
  /** The registers as the panel's set-up leaves them. */
  readonly #setup: ChipState;

  constructor(chip: Chip, panel: Panel, part: PanelChip) {
    this.chip = chip;
    this.#panel = panel;
    this.#left = panel.mirrorX ? panel.width - part.x - part.width : part.x;
    this.#setup = describedState(chip.model, panel, part);
    this.#bonding = bondingOf(chip.model, this.#setup, panel, part);
  }

  paint({ pixels, width, height, color }: Surface): void {
    const { model, ram, state } = this.chip;
    const hasSupply = state.pump || this.#panel.supply !== 'pump';
    if (!state.on || !hasSupply || state.forced === 'off' || fadeShare(state) === 0) return;
    const { columns, rows } = this.#view();
    const colorShifts = this.#bonding.redIsA ? [0, 8, 16] : [16, 8, 0];
    const scanned = [...columns.keys()].filter((x: number): boolean => columns[x][0] !== UNSCANNED);
    const [forcedBits, invertedBits] =
      state.forced === 'on' ? [255, 0] : [0, state.inverted ? 255 : 0];
    for (let plane = 0; plane < (color ? 3 : 1); plane++) {
      for (const [y, [row]] of rows.entries()) {
        if (row === UNSCANNED) continue;
        const first = (plane * height + y) * width + this.#left;
        const line = ram.pixels.subarray(row * ram.width, (row + 1) * ram.width);
        for (let index = 0; index < scanned.length; index++) {
          const x = scanned[index];
          const stored = color
            ? (line[columns[x][0]] >> colorShifts[plane]) & 255
            : grayValue(line, columns[x], model.pixelKind === 'color');
          pixels[first + x] = (stored ^ invertedBits) | forcedBits;
        }
      }
    }
  }

  /** Turns what `paint` gave into light, by the gray table and, if asked, the drive settings. */
  illuminate({ pixels, width, height, color }: Surface, withDrive: boolean): void {
    const { model, state } = this.chip;
    const subPixels = this.#bonding.redIsA ? SUB_PIXELS : [...SUB_PIXELS].reverse();
    const isWhite = !color && model.pixelKind === 'color';
    const partWidth = (model.transposed ? this.#bonding.pads : this.#bonding.segments).length;
    for (const [plane, subPixel] of (color ? subPixels : (['B'] as const)).entries()) {
      const table = lightTable(
        isWhite ? widthsOnWhiteGlass(model, state) : model.light.pulseWidths(state, subPixel),
        withDrive ? driveShare(model, state, this.#setup, subPixel) : 1,
      );
      for (let y = 0; y < height; y++) {
        const first = (plane * height + y) * width + this.#left;
        for (let at = first; at < first + partWidth; at++) pixels[at] = table[pixels[at]];
      }
    }
  }

  /** Where the RAM that was written shows on the glass. */
  writtenRegions(): Region[] {
    const { columns, rows } = this.#view();
    return this.chip.writer.written.flatMap(({ left, top, right, bottom }: RamBox): Region[] => {
      const [x, width] = extentOf(columns, left, right);
      const [y, height] = extentOf(rows, top, bottom);
      return x < 0 || y < 0 ? [] : [{ x: this.#left + x, y, width, height }];
    });
  }

  #view(): View {
    const { model, state } = this.chip;
    const shownOnPad: number[] = [];
    for (let line = 0; line < model.height; line++) {
      shownOnPad[model.padOf?.(state, line) ?? line] = shownOnLine(model, state, line);
    }
    const byPad = this.#bonding.pads.map((pad: number): number[] => [shownOnPad[pad]]);
    const bySegment = this.#bonding.segments.map((lines: readonly number[]): number[] =>
      lines.map((segment: number): number => model.shownOnSegment(state, segment)),
    );
    const [columns, rows] = model.transposed ? [byPad, bySegment] : [bySegment, byPad];
    if (this.#panel.mirrorX) columns.reverse();
    if (this.#panel.mirrorY) rows.reverse();
    return { columns, rows };
  }
}

/** 17 times the level of one pixel of the glass, from the columns of a RAM row that it shows. */
function grayValue(line: Uint32Array, columns: readonly number[], holdsColor: boolean): number {
  if (columns.length === 1 && !holdsColor) return 17 * line[columns[0]];
  let sum = 0;
  for (const column of columns) sum += holdsColor ? levelOnWhiteGlass(line[column]) : line[column];
  return 17 * Math.round(sum / columns.length);
}

/** White glass has a third of each pixel on each colour's line. A level is 4 of their 63 steps. */
function levelOnWhiteGlass(color: number): number {
  const lights = (color >> 16) + ((color >> 8) & 255) + (color & 255);
  return Math.floor(Math.round((lights * 63) / 255) / 12);
}

/** The first pixel that shows RAM from `start` up to `end`, or -1, and how far they reach. */
function extentOf(shown: View['rows'], start: number, end: number): [number, number] {
  const isWithin = ([place]: readonly number[]): boolean => place >= start && place < end;
  const first = shown.findIndex(isWithin);
  return [first, shown.findLastIndex(isWithin) - first + 1];
}
