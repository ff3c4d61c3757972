import type { ChipState } from './chip-state.js';
import type { ChipModel } from './model.js';

export const UNSCANNED: number = -1;

/**
 * The RAM row that a COM line shows, or `UNSCANNED`. The offset picks which lines are driven, and
 * only the start line picks which rows they show.
 */
export function shownOnLine(model: ChipModel, state: ChipState, line: number): number {
  const lines = model.height;
  const scanned = model.scannedLines?.(state) ?? state.multiplex;
  const place =
    model.slotOf?.(state, line) ?? state.offset + (state.reversedScan ? scanned - 1 - line : line);
  let slot = ((place % lines) + lines) % lines;
  const [firstShown, lastShown] = state.shownRows ?? [0, lines];
  if (slot >= scanned || slot < firstShown || slot > lastShown) return UNSCANNED;
  if (state.zoomed) slot >>= 1;
  const [fixed, moving] = state.scrollArea;
  if (slot >= fixed && slot < fixed + moving)
    slot = fixed + ((slot - fixed + state.scrolledRows) % moving);
  return (slot + (model.firstRow?.(state) ?? state.startLine)) % lines;
}
