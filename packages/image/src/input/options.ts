import {
  type Color,
  type DitherMethod,
  encode,
  fromImageData,
  type Packing,
  Surface,
} from '@oledkit/core';
import {
  checkCallback,
  checkChoice,
  checkFlag,
  checkInteger,
  checkNumber,
  checkObject,
  checkOrIgnore,
  checkSurfaceSize,
  DITHER_METHODS,
  warnOnce,
} from '@oledkit/core/internal';

/** Something about a picture that is no error, but is unlikely to be what you want. */
export interface ImageWarning {
  /**
   * - `DARK_INK`: dark ink on a transparent ground, which comes out blank.
   * - `NEARLY_BLANK`: a picture too dark for the glass, or for its `threshold`.
   * - `FIRST_FRAME_ONLY`: an animation that cannot be played.
   * - `NOT_A_PHOTO`: `prepare: 'auto'` found no photo, and an option counts only for one.
   */
  readonly code: 'DARK_INK' | 'NEARLY_BLANK' | 'FIRST_FRAME_ONLY' | 'NOT_A_PHOTO';
  /** The cause and the remedy, for people. */
  readonly message: string;
}

/** How a picture becomes a surface. */
export interface ImageOptions<Light extends Color = number> {
  /**
   * Makes the best picture that the glass can show, on exact levels. A `photo` is toned, sharpened
   * and dithered. An `icon` is lit on a dark ground, with clean edges. `pixel-art` is scaled by
   * whole numbers only. `auto` chooses one of these, but keeps QR codes and bar codes readable, and
   * on gray and colour glass keeps the colours of art in several inks. Default: none of this.
   */
  readonly prepare?: 'auto' | 'photo' | 'icon' | 'pixel-art';
  /**
   * The levels that `prepare` works for, 2 to 256: give it `display.levels`. Default 2, or with
   * `color` 16, which there stands for RGB565.
   */
  readonly levels?: number;
  /** How `prepare` dithers. Default: what suits the picture. */
  readonly dither?: DitherMethod;
  /** Gives a colour surface: give it `display.surface.color`. Default false. */
  readonly color?: boolean;
  /**
   * Keeps the picture's transparency in `surface.alpha`, so that `draw` lays it over what is there.
   * The margins are transparent too. Default false, which lays it on `background`.
   */
  readonly alpha?: boolean;
  /** Pixels. Default: the picture's own width, upright, or what keeps its shape at `height`. */
  readonly width?: number;
  /** Pixels. Default: the picture's own height, upright, or what keeps its shape at `width`. */
  readonly height?: number;
  /**
   * `contain` (the default) leaves margins, `cover` crops, `fill` stretches, and `none` does not
   * scale. Always centred.
   */
  readonly fit?: 'contain' | 'cover' | 'fill' | 'none';
  /** `smooth` (the default) averages light. `nearest` keeps the hard edges of pixel art. */
  readonly scaling?: 'smooth' | 'nearest';
  /** The light or colour behind transparency and in the margins. Default 0. */
  readonly background?: Light;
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
  /**
   * How much to sharpen after scaling, 0 to 10. Default 0, or what `prepare` chooses; 1 suits most
   * photos.
   */
  readonly sharpen?: number;
  /** Lights fully what has this sRGB value or more, 0 to 255, and nothing else. Default: none. */
  readonly threshold?: number;
  /**
   * How a C array from another tool is packed. Default: worked out from its values. If the file
   * does not state its size, `width` and `height` give it.
   */
  readonly packing?: Packing;
  /**
   * Refuses a file whose frames have more pixels than this, before anything is decoded. An SVG
   * counts at the size to which it is scaled. Default, and at most, 250 million.
   */
  readonly maxPixels?: number;
  /** Hears of a picture that will not come out as meant. Default: a process warning. */
  readonly onWarning?: (warning: ImageWarning) => void;
}

type WithoutDefault =
  | 'width'
  | 'height'
  | 'prepare'
  | 'dither'
  | 'sharpen'
  | 'threshold'
  | 'packing';

/** Checked options, with their defaults filled in. */
export type Settings = Required<Omit<ImageOptions<Color>, WithoutDefault>> &
  Pick<ImageOptions, WithoutDefault> & { readonly isScalingChosen: boolean };

/** For the warning about unknown options. */
export const OPTION_NAMES: string =
  'prepare levels dither color alpha width height fit scaling background invert alphaAsLight gamma ' +
  'autoLevels brightness contrast sharpen threshold packing maxPixels onWarning';

/** What to write for the options of other libraries. */
export const OPTION_HINTS: { hints: Record<string, string> } = {
  hints: {
    size: 'Write width and height.',
    rotation: 'Turn the picture when you draw it: draw(picture, x, y, { rotation }).',
    loops: 'Give it to playAnimation.',
  },
};

/** Checks options and fills in their defaults. */
export function settingsOf(options: ImageOptions<Color>): Settings {
  const { width, height, sharpen, onWarning = warnProcess } = options;
  checkSurfaceSize(width ?? 1, height ?? 1);
  checkCallback('onWarning', onWarning);
  const color = checkOrIgnore(options.color, (value) => checkFlag('color', value)) ?? false;
  const settings: Settings = {
    width,
    height,
    onWarning,
    ...preparationOf(options, color),
    color,
    alpha: checkOrIgnore(options.alpha, (value) => checkFlag('alpha', value)) ?? false,
    // Black stays dark even at 0, as white is lit even at 255.
    threshold: checkOrIgnore(options.threshold, (value: number): number =>
      Math.max(1, Math.ceil(checkNumber('threshold', value, 0, 255))),
    ),
    maxPixels:
      checkOrIgnore(options.maxPixels, (value) => checkNumber('maxPixels', value, 1, Infinity)) ??
      Infinity,
    packing: checkOrIgnore(options.packing, checkPacking),
    fit: checkChoice('fit', options.fit ?? 'contain', ['contain', 'cover', 'fill', 'none']),
    scaling: checkChoice('scaling', options.scaling ?? 'smooth', ['smooth', 'nearest']),
    isScalingChosen: options.scaling !== undefined,
    background: options.background ?? 0,
    invert: options.invert ?? false,
    alphaAsLight: options.alphaAsLight ?? false,
    gamma: options.gamma ?? 'srgb',
    autoLevels: checkFlag('autoLevels', options.autoLevels ?? false),
    brightness: checkNumber('brightness', options.brightness ?? 1, 0, 10),
    contrast: checkNumber('contrast', options.contrast ?? 1, 0, 10),
    sharpen: sharpen === undefined ? sharpen : checkNumber('sharpen', sharpen ?? 0, 0, 10),
  };
  // Core checks the options that it takes. One pixel makes it do so before a slow decode.
  const { gamma, background, invert, alphaAsLight } = settings;
  const pixel = { width: 1, height: 1, data: new Uint8Array(4) };
  fromImageData(pixel, { gamma, background, color, invert, alphaAsLight });
  return settings;
}

function preparationOf(
  options: ImageOptions<Color>,
  color: boolean,
): Pick<Settings, 'prepare' | 'levels' | 'dither'> {
  const { levels, dither } = options;
  const prepare = checkOrIgnore(options.prepare, (value) =>
    checkChoice('prepare', value, ['auto', 'photo', 'icon', 'pixel-art'] as const),
  );
  if (prepare === undefined) {
    if (levels !== undefined || dither !== undefined) {
      warnOnce("A picture's levels and dither are ignored without prepare. Add prepare: 'auto'.");
    }
    return { levels: 256 };
  }
  return {
    prepare,
    levels: checkInteger('levels', levels ?? (color ? 16 : 2), 2, 256),
    dither: dither === undefined ? dither : checkChoice('dither', dither, DITHER_METHODS),
  };
}

function checkPacking(packing: Packing): Packing {
  checkObject('packing', "{ format: 'row' }", packing);
  const { format, order } = packing;
  // Core checks the format and the order.
  encode(new Surface(1, 1), { format, order });
  return { format, order };
}

function warnProcess({ message }: ImageWarning): void {
  warnOnce(message);
}
