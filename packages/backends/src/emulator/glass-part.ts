import type { Region, Surface } from '@oledkit/core';
import type { Panel, PanelChip } from '../panels/panel.js';
import { type Bonding, bondingOf } from './bonding.js';
import type { Chip } from './chip.js';
import { COM_PINS } from './models/page-chip.js';
import { BRIGHTEST } from './ram.js';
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

  constructor(chip: Chip, panel: Panel, part: PanelChip) {
    this.chip = chip;
    this.#panel = panel;
    this.#left = panel.mirrorX ? panel.width - part.x - part.width : part.x;
    this.#bonding = bondingOf(chip.model, panel, part);
  }

  paint({ pixels, width }: Surface): void {
    const { state, ram } = this.chip;
    const hasSupply = state.pump || this.#panel.supply !== 'pump';
    if (!state.on || !hasSupply || state.forced === 'off' || fadeShare(state) === 0) return;
    const { columns, rows } = this.#view();
    for (const [y, [row]] of rows.entries()) {
      for (let x = 0; x < columns.length; x++) {
        const shown = columns[x];
        if (row === UNSCANNED || shown[0] === UNSCANNED) continue;
        let sum = 0;
        for (const column of shown) sum += ram.levels[row * ram.width + column];
        const stored = Math.round(sum / shown.length);
        const level =
          state.forced === 'on' ? BRIGHTEST : state.inverted ? BRIGHTEST - stored : stored;
        pixels[y * width + this.#left + x] = 17 * level;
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
      shownOnPad[model.padOf?.(line, state.argument(COM_PINS)) ?? line] = shownOnLine(
        model,
        state,
        line,
      );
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

/** The first pixel that shows RAM from `start` up to `end`, or -1, and how far they reach. */
function extentOf(shown: View['rows'], start: number, end: number): [number, number] {
  const isWithin = ([place]: readonly number[]): boolean => place >= start && place < end;
  const first = shown.findIndex(isWithin);
  return [first, shown.findLastIndex(isWithin) - first + 1];
}
