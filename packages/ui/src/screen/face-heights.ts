// What `metricsOf` would measure of the bundled faces. Unpacking their letters just for that would
// double the time to a screen's first frame. A test compares these with the measured heights.
import type { Font } from '@oledkit/core';
import * as faces from '@oledkit/fonts/faces';

/** In pixels: the room that a line takes above and below its baseline, and the height of a capital. */
export type Heights = readonly [above: number, below: number, capital: number];

const HEIGHTS: readonly (readonly [faces.Face, Heights])[] = [
  [faces.clear5, [5, 1, 5]],
  [faces.clear7, [7, 1, 7]],
  [faces.clear8, [9, 2, 8]],
  [faces.clear9, [10, 2, 9]],
  [faces.clearBold8, [9, 2, 8]],
  [faces.clearBold9, [10, 2, 9]],
  [faces.clear14, [17, 4, 14]],
  [faces.clear19, [23, 5, 19]],
  [faces.clearDigits21, [23, 3, 21]],
  [faces.clearDigits28, [31, 4, 28]],
  [faces.clearDigits43, [47, 5, 43]],
];

const HEIGHTS_BY_FONT: ReadonlyMap<Font, Heights> = new Map(
  HEIGHTS.flatMap(([face, heights]): [Font, Heights][] => [
    [face, heights],
    [face.narrow, heights],
  ]),
);

/** Undefined for any font but a bundled face or its narrow form. */
export function faceHeightsOf(font: Font): Heights | undefined {
  return HEIGHTS_BY_FONT.get(font);
}

/** Digits of these share one width, and their crisp and smooth letters share one box. */
export function isBundledFace(font: Font): boolean {
  return HEIGHTS_BY_FONT.has(font);
}
