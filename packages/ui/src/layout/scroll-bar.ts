import type { Region } from '@oledkit/core';
import { centered, clamp } from '../screen/boxes.js';
import type { Painter } from '../screen/painter.js';
import type { Theme } from '../screen/theme.js';

function thicknessIn(box: Region): number {
  return box.width > 64 ? 3 : 1;
}

/** The width that is left beside a scroll bar. */
export function widthBesideBar(box: Region, { gap }: Theme): number {
  return box.width - thicknessIn(box) - Math.max(1, gap - 1);
}

/** At the right of `box`, for a view that shows `shown` of `count` rows, from row `top`. */
export function drawScrollBar(
  painter: Painter,
  box: Region,
  top: number,
  shown: number,
  count: number,
): void {
  const width = thicknessIn(box);
  const track = { ...box, x: box.x + box.width - width, width };
  const height = clamp(Math.round((track.height * shown) / count), 3, track.height);
  const y = track.y + Math.round(((track.height - height) * top) / (count - shown));
  painter.rule(centered(track, 1, track.height));
  painter.fillRounded({ ...track, y, height }, painter.theme.muted, 0);
}
