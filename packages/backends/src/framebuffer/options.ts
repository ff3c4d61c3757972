import type { DitherMethod, OledError } from '@oledkit/core';
import {
  checkCallback,
  checkChoice,
  checkFlag,
  checkInteger,
  DITHER_METHODS,
  invalid,
} from '@oledkit/core/internal';
import { checkCare, type IdleOptions, type PixelShiftOptions } from '../display/options.js';
import { checkKeys } from '../option-keys.js';

/** Which framebuffer to open, and how to draw on it. */
export interface FramebufferOptions {
  /**
   * The N of `/dev/fbN`, a path, or the name of a driver, such as `'fb_st7789v'`. There is no
   * default, because `/dev/fb0` is usually the monitor.
   */
  readonly device: number | string;
  /**
   * Says that the glass has one colour, with this many levels. Default: what the driver's name
   * tells. A driver that is not known to run an OLED is taken to run a colour LCD.
   */
  readonly levels?: 2 | 16;
  /** Turns the picture clockwise. 90 and 270 swap the surface's width and height. Default 0. */
  readonly rotation?: 0 | 90 | 180 | 270;
  /** The width of the glass in pixels, before any rotation. Default: what the kernel says. */
  readonly width?: number;
  /** The height of the glass in pixels, before any rotation. Default: what the kernel says. */
  readonly height?: number;
  /** The bits in a pixel. Default: what the kernel says. */
  readonly depth?: 1 | 16 | 24 | 32;
  /** How to show light that lies between two levels of the glass. Default `blue-noise`. */
  readonly dither?: DitherMethod;
  /** Leaves what the panel shows until the first flush, so that it does not blink. Default false. */
  readonly keep?: boolean;
  /** Moves the picture a little now and then, so that an OLED does not burn in. Default false. */
  readonly pixelShift?: boolean | PixelShiftOptions;
  /** Dims the glass or puts it to sleep when nothing happens. Default: never. */
  readonly idle?: IdleOptions;
  /** Calls `refresh` every so many milliseconds. Default: never. */
  readonly refreshInterval?: number;
  /** Is called with each failure that nobody awaits. Default: a process warning. */
  readonly onError?: (error: OledError) => void;
}

/** Checked options, with their defaults. */
export type CheckedOptions = FramebufferOptions &
  ReturnType<typeof checkCare> &
  Required<Pick<FramebufferOptions, 'rotation' | 'dither' | 'keep' | 'onError'>>;

const KNOWN: readonly (keyof FramebufferOptions)[] = [
  'device',
  'levels',
  'rotation',
  'width',
  'height',
  'depth',
  'dither',
  'keep',
  'pixelShift',
  'idle',
  'refreshInterval',
  'onError',
];

/** The longest side of a surface. */
const LONGEST_SIDE: number = 32768;

export function checkOptions(options: FramebufferOptions): CheckedOptions {
  checkKeys('openFramebuffer', options, KNOWN);
  const { device, levels, width, height, depth, onError = process.emitWarning } = options;
  const isNumber = Number.isSafeInteger(device) && (device as number) >= 0;
  if (!isNumber && !(typeof device === 'string' && /^[^\0]+$/.test(device))) {
    throw invalid('device', 'a number such as 1, a path, or the name of a driver', device);
  }
  if (levels !== undefined) checkChoice('levels', levels, [2, 16]);
  if (width !== undefined) checkInteger('width', width, 1, LONGEST_SIDE);
  if (height !== undefined) checkInteger('height', height, 1, LONGEST_SIDE);
  if (depth !== undefined) checkChoice('depth', depth, [1, 16, 24, 32]);
  checkCallback('onError', onError);
  return {
    ...options,
    ...checkCare(options),
    rotation: checkChoice('rotation', options.rotation ?? 0, [0, 90, 180, 270]),
    dither: checkChoice('dither', options.dither ?? 'blue-noise', DITHER_METHODS),
    keep: checkFlag('keep', options.keep ?? false),
    onError,
  };
}
