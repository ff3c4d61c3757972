import { type EncodeOptions, encode, type Surface } from '@oledkit/core';
import type { AnimationFrame } from '../animation/frame.js';
import { checkOptions } from '../checks.js';
import { checkFrame, noFrames } from './frames.js';
import { prefixOf } from './source-code.js';

/** How pictures are packed and named for firmware. */
export interface FirmwareOptions extends Omit<EncodeOptions, 'into'> {
  /** The start of each name in the file. Any text is made safe. Default `image`. */
  readonly name?: string;
}

/** Packed pictures, ready to be spelled in some language. */
export interface Firmware {
  readonly prefix: string;
  readonly width: number;
  readonly height: number;
  /** The layout of the bytes in words, for a comment. */
  readonly layout: string;
  readonly frames: readonly Uint8Array[];
  /** Whole milliseconds for each frame. A single surface has none. */
  readonly delays?: readonly number[];
}

export function firmwareOf(
  source: Surface | readonly (Surface | AnimationFrame)[],
  options: FirmwareOptions,
): Firmware {
  checkOptions(options);
  const isAnimation = Array.isArray(source);
  const checked: AnimationFrame[] = [];
  for (const frame of isAnimation ? source : [source]) {
    checked.push(checkFrame(frame, checked[0]?.surface));
  }
  if (checked.length === 0) throw noFrames();
  const { width, height } = checked[0].surface;
  const frames = checked.map(
    ({ surface }: AnimationFrame): Uint8Array => encode(surface, { ...options, into: undefined }),
  );
  const delays = checked.map(({ delay }: AnimationFrame): number => Math.round(delay));
  return {
    prefix: prefixOf(options.name),
    width,
    height,
    layout: layoutOf(options),
    frames,
    delays: isAnimation ? delays : undefined,
  };
}

function layoutOf({ format, order }: EncodeOptions): string {
  const layouts: Record<EncodeOptions['format'], string> = {
    page: `a byte is 8 pixels of a column, the top one in bit ${order === 'high-first' ? 7 : 0}`,
    row: `a byte is 8 pixels of a row, the left one in bit ${order === 'low-first' ? 0 : 7}`,
    nibble: `a byte is 2 pixels of a row, the left one ${order === 'low-first' ? 'low' : 'high'}`,
    byte: 'a byte is a pixel',
    rgb666: 'a pixel is 3 equal bytes',
    word: `16 bits, high byte first, are 4 pixels of a row, the left one ${order === 'high-first' ? 'high' : 'low'}`,
    rgb565: `a pixel is 5 bits of red, 6 of green and 5 of blue, ${order === 'low-first' ? 'low' : 'high'} byte first`,
  };
  return layouts[format];
}
