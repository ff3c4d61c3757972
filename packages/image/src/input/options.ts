import { fromImageData } from '@oledkit/core';
import {
  checkChoice,
  checkFlag,
  checkInteger,
  checkNumber,
  checkSurfaceSize,
  invalid,
} from '@oledkit/core/internal';
import { checkOptions } from '../checks.js';

/** Something about a picture that is no error, but is unlikely to be what you want. */
export interface ImageWarning {
  /** `DARK_INK`: dark ink on a transparent ground, which comes out blank. */
  readonly code: 'DARK_INK';
  /** The cause and the remedy, for people. */
  readonly message: string;
}

/** How a picture becomes a surface. */
export interface ImageOptions {
  /** Pixels. Default: the picture's own width, upright, or what keeps its shape at `height`. */
  readonly width?: number;
  /** Pixels. Default: the picture's own height, upright, or what keeps its shape at `width`. */
  readonly height?: number;
  /** `contain` (the default) leaves margins, `cover` crops, `fill` stretches. Always centred. */
  readonly fit?: 'contain' | 'cover' | 'fill';
  /** `smooth` (the default) averages light. `nearest` keeps the hard edges of pixel art. */
  readonly scaling?: 'smooth' | 'nearest';
  /** The light behind transparency and in the margins, 0 to 255. Default 0. */
  readonly background?: number;
  /** Swaps dark and light in the picture, but not in the background. Default false. */
  readonly invert?: boolean;
  /** Lights whatever is opaque, whatever its colour, as icons need. Default false. */
  readonly alphaAsLight?: boolean;
  /** How the file's values encode light. Default `srgb`; 1 takes the values as light. */
  readonly gamma?: 'srgb' | number;
  /** Stretches the picture's tones to run from black to white. Default false. */
  readonly autoLevels?: boolean;
  /** A factor from 0 to 10, as in CSS, applied before `invert`. Default 1. */
  readonly brightness?: number;
  /** A factor from 0 to 10 about middle gray, as in CSS. Default 1. */
  readonly contrast?: number;
  /** How much to sharpen after scaling, 0 to 10. Default 0; 1 suits most photos. */
  readonly sharpen?: number;
  /** Hears of a picture that will come out blank. Default: nothing is said. */
  readonly onWarning?: (warning: ImageWarning) => void;
}

type WithoutDefault = 'width' | 'height' | 'onWarning';

/** Checked options, with their defaults filled in. */
export type Settings = Required<Omit<ImageOptions, WithoutDefault>> &
  Pick<ImageOptions, WithoutDefault>;

export function settingsOf(options: ImageOptions): Settings {
  checkOptions(options);
  const { width, height, onWarning } = options;
  checkSurfaceSize(width ?? 1, height ?? 1);
  if (onWarning !== undefined && typeof onWarning !== 'function') {
    throw invalid('onWarning', 'a function', onWarning);
  }
  const settings: Settings = {
    width,
    height,
    onWarning,
    fit: checkChoice('fit', options.fit ?? 'contain', ['contain', 'cover', 'fill']),
    scaling: checkChoice('scaling', options.scaling ?? 'smooth', ['smooth', 'nearest']),
    background: checkInteger('background', options.background ?? 0, 0, 255),
    invert: options.invert ?? false,
    alphaAsLight: options.alphaAsLight ?? false,
    gamma: options.gamma ?? 'srgb',
    autoLevels: checkFlag('autoLevels', options.autoLevels ?? false),
    brightness: checkNumber('brightness', options.brightness ?? 1, 0, 10),
    contrast: checkNumber('contrast', options.contrast ?? 1, 0, 10),
    sharpen: checkNumber('sharpen', options.sharpen ?? 0, 0, 10),
  };
  // Core checks the options that it takes. One pixel makes it do so before a slow decode.
  fromImageData({ width: 1, height: 1, data: new Uint8Array(4) }, settings);
  return settings;
}
