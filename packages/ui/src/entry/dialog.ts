// What the dialogs share. Each fills its box, takes all input, and reports one answer.
import type { Region } from '@oledkit/core';
import { cutAtBand, cutBelow } from '../screen/boxes.js';
import { lineHeightOf } from '../screen/lettering.js';
import { growing, type Size } from '../screen/size.js';
import type { Theme } from '../screen/theme.js';
import type { Stage } from '../screen/view.js';

export function measureDialog(_: unknown, { iconSize }: Theme): Size {
  return { across: growing(8 * iconSize, 1), down: growing(4 * iconSize, 1) };
}

/** The height of a row of a menu, and of a button. */
export function rowHeightOf({ bodyFont, iconSize, gap }: Theme): number {
  return Math.max(lineHeightOf(bodyFont), iconSize) + (gap >> 1);
}

/** The room for a heading of that height, and the rest. On two-colour glass it is the band. */
export function cutHeading(box: Region, height: number, { band }: Stage): [Region, Region] {
  const parts = cutAtBand(box, band);
  return parts && parts[0].height >= height - 2 ? parts : cutBelow(box, height);
}
