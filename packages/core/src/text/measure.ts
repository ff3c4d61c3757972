import type { Color } from '../drawing/color.js';
import type { Region } from '../drawing/coordinates.js';
import { Turn } from '../drawing/turn.js';
import { inkOf } from './ink.js';
import { layOut } from './layout.js';
import { type TextOptions, textSettings } from './options.js';

/** The size of text in pixels, before any `rotation`. */
export interface TextSize {
  /** The widest line's advance. */
  readonly width: number;
  /** From the top of the first line to the bottom of the last. */
  readonly height: number;
}

/** The size that `surface.text` gives the same text with the same options. */
export function measureText(text: string | number, options: TextOptions<Color>): TextSize {
  const { textWidth, textHeight } = layOut(text, textSettings(options));
  return { width: textWidth, height: textHeight };
}

/**
 * The pixels that the letters and their outline light, from the point given to `surface.text`, with anchors and
 * rotation applied. All zeros if there are none. Letters count as crisp unless `antialias` is set.
 */
export function measureInk(text: string | number, options: TextOptions<Color>): Region {
  const settings = textSettings(options);
  const ink = inkOf(layOut(text, settings), settings);
  const { turns } = settings;
  const { left, top, right, bottom } = turns === 0 ? ink : new Turn(90 * turns, 0, 0).boundsOf(ink);
  return { x: left, y: top, width: right - left, height: bottom - top };
}
