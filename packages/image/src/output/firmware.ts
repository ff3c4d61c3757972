import {
  decode,
  type EncodeOptions,
  encode,
  fromImageData,
  type Surface,
  toImageData,
} from '@oledkit/core';
import { checkChoice, checkOrIgnore, warnOnce } from '@oledkit/core/internal';
import type { AnimationFrame } from '../animation/frame.js';
import { checkOptions } from '../checks.js';
import { exportComment } from '../formats/export-comment.js';
import { checkFrame, noFrames } from './frames.js';
import { prefixOf } from './source-code.js';

/** How pictures are packed and named for firmware. */
export interface FirmwareOptions extends Omit<EncodeOptions, 'into'> {
  /** The start of each name in the file. Any text is made safe. Default `image`. */
  readonly name?: string;
  /**
   * For `rgb565`. `linear`, the default, has even steps of light, as an OLED shows them. `srgb` is
   * for a TFT, and for what other tools expect.
   */
  readonly steps?: 'linear' | 'srgb';
}

/** Packed pictures, ready to be spelled in some language. */
export interface Firmware {
  readonly prefix: string;
  readonly width: number;
  readonly height: number;
  /** The text of the opening comment, which gives the layout of the bytes. */
  readonly comment: string;
  readonly frames: readonly Uint8Array[];
  /** Whole milliseconds for each frame. A single surface has none. */
  readonly delays?: readonly number[];
}

/** An export that keeps less of a picture's light has lost the picture. */
const LEAST_KEPT_LIGHT: number = 0.1;
const STEPS: readonly ('linear' | 'srgb')[] = ['linear', 'srgb'];

/** The checked value of an option that only `rgb565` has. A wrong one is warned of and ignored. */
export function colorOption<Value>(
  name: string,
  value: Value | undefined,
  choices: readonly Value[],
  { format }: FirmwareOptions,
): Value | undefined {
  if (!value) return undefined;
  if (format === 'rgb565') return checkOrIgnore(value, () => checkChoice(name, value, choices));
  warnOnce(`The option ${name} is ignored, because it is only for format: 'rgb565'.`);
  return undefined;
}

/** Checks and packs a surface, or an array of frames. With `words`, the high byte comes first. */
export function firmwareOf(
  source: Surface | readonly (Surface | AnimationFrame)[],
  options: FirmwareOptions,
  words: boolean = false,
): Firmware {
  checkOptions(options);
  const steps = colorOption('steps', options.steps, STEPS, options);
  const isAnimation = Array.isArray(source);
  const checked: AnimationFrame[] = [];
  for (const frame of isAnimation ? source : [source]) {
    checked.push(checkFrame(frame, checked[0]?.surface));
  }
  if (checked.length === 0) throw noFrames();
  const { width, height } = checked[0].surface;
  // The middle frame is judged for all, as those at either end may fade on purpose.
  const { format, dither, levels } = options;
  const order = words ? 'high-first' : options.order;
  const frames = checked.map(
    ({ surface }: AnimationFrame, index: number): Uint8Array =>
      (index === checked.length >> 1 ? packed : encode)(
        steps === 'srgb' ? inSrgb(surface) : surface,
        { format, order, dither, levels },
      ),
  );
  const delays = checked.map(({ delay }: AnimationFrame): number => Math.round(delay));
  return {
    prefix: prefixOf(options.name),
    width,
    height,
    comment: exportComment({ format, order, steps, words }),
    frames,
    delays: isAnimation ? delays : undefined,
  };
}

/** Packs a surface, and warns if that loses the picture, as it does a photo with no dither. */
export function packed(surface: Surface, options: EncodeOptions): Uint8Array {
  const { format, order } = options;
  const bytes = encode(surface, options);
  const shown = decode(bytes, { format, order, width: surface.width, height: surface.height });
  if (meanLight(shown) < LEAST_KEPT_LIGHT * meanLight(surface)) {
    warnOnce(
      'The exported picture is nearly blank, as its tones lie under the lowest level. ' +
        "Load it with prepare: 'auto', or give the export a dither.",
    );
  }
  return bytes;
}

/** A surface that holds the sRGB values in place of the lights. */
function inSrgb(surface: Surface): Surface {
  return fromImageData(toImageData(surface), { gamma: 1, color: true });
}

function meanLight({ pixels }: Surface): number {
  return pixels.reduce((sum: number, light: number): number => sum + light, 0) / pixels.length;
}
