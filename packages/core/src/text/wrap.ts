import { addedCells, type Cell, type Paragraph } from './cells.js';
import { cellAdvances, type Line, placeLine, tabAdvance } from './line.js';
import { canBreakBefore, isSpace, SOFT_HYPHEN } from './line-breaks.js';
import type { TextSettings } from './options.js';

/** A line, and the paragraph's cells that it uses up. `end` is excluded. */
export interface Row {
  readonly line: Line;
  readonly start: number;
  readonly end: number;
}

/** Breaks a paragraph into lines no wider than `settings.width`, each as full as it can be. */
export class ParagraphWrapper {
  readonly #cells: readonly Cell[];
  readonly #level: number;
  readonly #settings: TextSettings;
  readonly #width: number;
  #advances: Int32Array | undefined;

  constructor(paragraph: Paragraph, settings: TextSettings) {
    this.#cells = paragraph.cells;
    this.#level = paragraph.level;
    this.#settings = settings;
    this.#width = settings.width ?? Number.POSITIVE_INFINITY;
  }

  /** At least one row, and at most `limit`. */
  rows(limit: number): Row[] {
    const rows: Row[] = [];
    let start = 0;
    do {
      const row = this.#rowFrom(start);
      rows.push(row);
      start = row.end;
    } while (start < this.#cells.length && rows.length < limit);
    return rows;
  }

  /** Sets a row again as the last one shown: as many graphemes as fit, then the ellipsis. */
  withEllipsis(row: Row): Line {
    const ellipsis = addedCells(this.#settings.ellipsis, this.#settings.font, this.#level);
    if (placeLine(ellipsis, this.#settings).width > this.#width) return row.line;
    for (let end = this.#fit(row.start).overflow; ; end--) {
      end = this.#trim(row.start, end);
      const line = this.#place(row.start, end, ellipsis);
      if (line.width <= this.#width) return line;
    }
  }

  #rowFrom(start: number): Row {
    let end = this.#fit(start).end;
    // Shaped alone, a line can be wider than it was in its paragraph: kerning and joins are lost.
    for (;;) {
      const line = this.#lineOf(start, end);
      const earlier = line.width > this.#width ? this.#earlierEnd(start, end) : undefined;
      if (earlier === undefined) return { line, start, end };
      end = earlier;
    }
  }

  /** Finds the first cell that crosses the edge, and the best end for the line up to there. */
  #fit(start: number): { overflow: number; end: number } {
    const cells = this.#cells;
    const settings = this.#settings;
    if (settings.width === undefined) return { overflow: cells.length, end: cells.length };
    this.#advances ??= cellAdvances(cells, settings);
    const room = settings.width + settings.letterSpacing;
    let pen = 0;
    let inked = false;
    let lastBreak: number | undefined;
    for (let index = start; index < cells.length; index++) {
      const cell = cells[index];
      if (inked && canBreakBefore(cells, index)) lastBreak = index;
      const advance = cell.grapheme === '\t' ? tabAdvance(pen, settings) : this.#advances[index];
      if (advance > 0 && !isSpace(cell)) {
        if (pen > 0 && pen + advance > room) return { overflow: index, end: lastBreak ?? index };
        inked = true;
      }
      pen += advance;
    }
    return { overflow: cells.length, end: cells.length };
  }

  /** The break before `end`, or else one grapheme less. Undefined when only one is left. */
  #earlierEnd(start: number, end: number): number | undefined {
    let last = end - 1;
    while (last > start && (isSpace(this.#cells[last]) || this.#cells[last].shown === '')) last--;
    for (let index = last; index > start; index--) {
      if (canBreakBefore(this.#cells, index)) return index;
    }
    return last > start ? last : undefined;
  }

  #lineOf(start: number, end: number): Line {
    if (end === this.#cells.length) {
      // Spaces that end a paragraph count, as long as they fit.
      const whole = this.#place(start, end, []);
      if (whole.width <= this.#width) return whole;
    } else if (this.#cells[end - 1].grapheme === SOFT_HYPHEN) {
      const level = this.#cells[Math.max(start, end - 2)].level;
      const hyphenated = this.#place(start, end, addedCells('-', this.#settings.font, level));
      const lastResort = hyphenated.width > this.#width && !this.#earlierEnd(start, end);
      if (!lastResort) return hyphenated;
    }
    return this.#place(start, this.#trim(start, end), []);
  }

  #trim(start: number, end: number): number {
    let trimmed = end;
    while (trimmed > start && isSpace(this.#cells[trimmed - 1])) trimmed--;
    return trimmed;
  }

  #place(start: number, end: number, added: readonly Cell[]): Line {
    return placeLine(this.#cells.slice(start, end).concat(added), this.#settings);
  }
}
