import type { FramebufferLayout } from '../linux/index.js';

/** The rows from `first` up to, but not including, `end`. */
export interface RowRun {
  readonly first: number;
  end: number;
}

/** This driver sends the whole panel at each write, so one long write is quicker than two short. */
const WHOLE_PANEL_DRIVER: string = 'Solomon SSD1307';

/** The runs of rows to write so that `shown` becomes `wanted`. With no `shown`, that is all rows. */
export function changedRows(
  shown: Buffer | undefined,
  wanted: Buffer,
  { height, stride, driver }: FramebufferLayout,
): RowRun[] {
  const runs: RowRun[] = [];
  for (let row = 0; row < height; row++) {
    const [from, to] = [row * stride, (row + 1) * stride];
    if (shown?.compare(wanted, from, to, from, to) === 0) continue;
    const last = runs.at(-1);
    // DRM works out an empty area for a write of just one row, so each run has at least two.
    const first = Math.max(0, Math.min(row, height - 2));
    if (last && (first <= last.end || driver === WHOLE_PANEL_DRIVER)) last.end = row + 1;
    else runs.push({ first, end: Math.min(height, first + 2) });
  }
  return runs;
}
