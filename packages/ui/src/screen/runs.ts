// A two-tone picture as rectangles, which draw in any colour and at any whole scale.
import type { Color } from '@oledkit/core';
import type { Painter } from './painter.js';

/** Four numbers a rectangle: left, top, width and height. */
export type Runs = readonly number[];

/** Covers the set pixels of a square. A run that repeats the one above it makes that one taller. */
export function runsOf(side: number, isSet: (x: number, y: number) => boolean): Runs {
  const runs: number[] = [];
  const latestAt: number[] = [];
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      const left = x;
      while (x < side && isSet(x, y)) x++;
      if (x === left) continue;
      const above = latestAt[left];
      if (runs[above + 2] === x - left && runs[above + 1] + runs[above + 3] === y)
        runs[above + 3]++;
      else latestAt[left] = runs.push(left, y, x - left, 1) - 4;
    }
  }
  return runs;
}

export function fillRuns(
  painter: Painter,
  runs: Runs,
  x: number,
  y: number,
  scale: number,
  fill: Color,
): void {
  const style = { fill };
  for (let at = 0; at < runs.length; at += 4) {
    const [left, top] = [x + scale * runs[at], y + scale * runs[at + 1]];
    painter.surface.rect(left, top, scale * runs[at + 2], scale * runs[at + 3], style);
  }
}
