import type { Region } from '@oledkit/core';
import type { Panel } from '../panels/panel.js';
import type { Display } from './display.js';

/** Where the band of a panel's look lies on a surface that is turned by `rotation`. */
export function bandOf(panel: Panel, rotation: Display['rotation']): Region | undefined {
  const band = panel.look?.band;
  if (!band) return undefined;
  const start = rotation < 180 ? band.y : panel.height - band.y - band.height;
  return rotation % 180 === 0
    ? { x: 0, y: start, width: panel.width, height: band.height }
    : { x: start, y: 0, width: band.height, height: panel.width };
}
