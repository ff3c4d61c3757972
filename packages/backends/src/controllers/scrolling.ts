import type { OledError } from '@oledkit/core';
import { type Control, nearestIndex, unsupported } from './commands.js';
import type { Command, PanelFacts, RamScroll } from './controller.js';

export const STOP_SCROLL: Command = [0x2e];
export const START_SCROLL: Command = [0x2f];

/** Frames a step for each interval code, on the SSD1315 and SSD1316. */
export const SSD1315_INTERVALS: readonly number[] = [6, 32, 64, 128, 3, 4, 5, 2];

/** The fields that the page chips lay out, each in its own way, as scroll arguments. */
export interface PageScroll {
  /** First page, interval code, last page. */
  readonly pages: readonly number[];
  /** First and last column. */
  readonly columns: readonly number[];
  /** Columns a step: 0 or 1. */
  readonly sideways: number;
  /** Rows a step, upward. */
  readonly upward: number;
}

/** One page chip's scroll set-up. */
export interface PageScrollLayout {
  /** Frames a step, for each interval code. */
  readonly intervals: readonly number[];
  /** False when the chip always rotates the whole width of its RAM. */
  readonly hasColumnRange: boolean;
  /** The arguments of `26` and `27`. */
  horizontal(fields: PageScroll): readonly number[];
  /** The arguments of `29` and `2A`. */
  diagonal(fields: PageScroll, panel: PanelFacts): readonly number[];
}

export function noVerticalScroll(panel: PanelFacts): OledError {
  return unsupported(
    panel,
    'cannot scroll straight up or down its glass by itself. Step setStartLine from a timer instead.',
  );
}

export function checkFullWidth({ width }: RamScroll, panel: PanelFacts): void {
  if (width >= panel.width) return;
  throw unsupported(
    panel,
    `moves only whole rows in this scroll. Make the area span all ${panel.width} columns of the glass.`,
  );
}

export function checkWholePages({ y, height }: RamScroll, panel: PanelFacts): void {
  const bottom = y + height;
  if (y % 8 === 0 && (bottom % 8 === 0 || bottom === panel.height)) return;
  throw unsupported(
    panel,
    `scrolls sideways in bands of 8 rows, not rows ${y} to ${bottom - 1} of its glass. ` +
      'Put the edges of the area on multiples of 8.',
  );
}

function startPageScroll(
  layout: PageScrollLayout,
  scroll: RamScroll,
  panel: PanelFacts,
): Command[] {
  const { columnStep, rowStep, x, y, width, height } = scroll;
  // A column range limits only the sideways part of a scroll.
  if (rowStep !== 0 || !layout.hasColumnRange) checkFullWidth(scroll, panel);
  if (columnStep !== 0) checkWholePages(scroll, panel);
  const fields: PageScroll = {
    pages: [y >> 3, nearestIndex(layout.intervals, scroll.framesPerStep), (y + height - 1) >> 3],
    columns: [x, x + width - 1],
    sideways: Math.abs(columnStep),
    // The chips only scroll up, but the rows wrap: up by all but one is down by one.
    upward: (height - rowStep) % height,
  };
  const left = columnStep < 0 ? 1 : 0;
  if (rowStep === 0) return [[0x26 + left, ...layout.horizontal(fields)], START_SCROLL];
  return [[0xa3, y, height], [0x29 + left, ...layout.diagonal(fields, panel)], START_SCROLL];
}

/** The scroll engine of a page chip. */
export function pageScroll(layout: PageScrollLayout): Control<'scroll'> {
  return {
    start: (scroll: RamScroll, panel: PanelFacts): Command[] =>
      startPageScroll(layout, scroll, panel),
    stop: STOP_SCROLL,
  };
}

/** The layout of the SSD1309, which later chips vary. */
export const COLUMN_RANGE_LAYOUT: Omit<PageScrollLayout, 'intervals'> = {
  hasColumnRange: true,
  horizontal: ({ pages, columns }: PageScroll): number[] => [0, ...pages, 0, ...columns],
  diagonal: ({ sideways, pages, upward, columns }: PageScroll): number[] => [
    sideways,
    ...pages,
    upward,
    ...columns,
  ],
};
