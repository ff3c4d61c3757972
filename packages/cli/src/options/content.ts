import type { Color, PixelFormat, PixelOrder, TextOptions } from '@oledkit/core';
import { DITHER_METHODS, PIXEL_FORMATS } from '@oledkit/core/internal';
import type { ImageOptions } from '@oledkit/image';
import type { Command } from 'commander';
import { addFontOptions, type FontFlags } from './font.js';
import { choice, parseColor, parseGamma, parseLoops, parseNumber } from './parsers.js';

/** The flags that say what is drawn. Those for a picture bear the names of `ImageOptions`. */
export interface ContentFlags
  extends FontFlags,
    Omit<ImageOptions<Color>, 'levels' | 'color' | 'alpha' | 'packing' | 'maxPixels' | 'onWarning'>,
    Pick<TextOptions, 'align' | 'verticalAlign'> {
  readonly text?: string;
  readonly loops?: number;
  readonly inputPacking?: PixelFormat;
  readonly inputOrder?: PixelOrder;
  /** The steps of the export that the content is made for. */
  readonly steps?: 'linear' | 'srgb';
}

/** The flags that only text heeds. */
export const TEXT_FLAGS: readonly (keyof ContentFlags)[] = [
  'align',
  'verticalAlign',
  'font',
  'fontSize',
  'color',
];

/** The flags that only a picture heeds. */
export const PICTURE_FLAGS: readonly (keyof ContentFlags)[] = [
  'prepare',
  'fit',
  'scaling',
  'threshold',
  'alphaAsLight',
  'gamma',
  'autoLevels',
  'brightness',
  'contrast',
  'sharpen',
];

/** The flags that only a picture file heeds, and not a frame of video. */
export const FILE_FLAGS: readonly (keyof ContentFlags)[] = ['loops', 'inputPacking', 'inputOrder'];

/** Adds the picture argument, and the flags for text and pictures. */
export function addContentOptions(command: Command): void {
  command
    .argument('[picture]', 'a picture, an animation or a screen in JSON; - for standard input')
    .optionsGroup('Text:')
    .option('--text <text>', 'draw this instead of a picture; - reads it from standard input')
    .addOption(choice('--align <side>', 'center by default', ['left', 'center', 'right']))
    .addOption(choice('--vertical-align <side>', 'middle by default', ['top', 'middle', 'bottom']));
  addFontOptions(command, 'the largest that fits');
  command
    .optionsGroup('Picture:')
    .addOption(
      choice('--prepare <kind>', 'make the best picture that the glass can show', [
        'auto',
        'photo',
        'icon',
        'pixel-art',
      ]),
    )
    .addOption(choice('--fit <mode>', 'contain by default', ['contain', 'cover', 'fill', 'none']))
    .addOption(choice('--scaling <mode>', 'nearest keeps hard edges', ['smooth', 'nearest']))
    .option('--threshold <value>', 'light what has this sRGB value or more, 0 to 255', parseNumber)
    .option('--alpha-as-light', 'light whatever is opaque, whatever its colour')
    .option('--gamma <curve>', 'srgb (the default), or a number; 1 is linear', parseGamma)
    .option('--auto-levels', 'stretch the tones to run from black to white')
    .option('--brightness <factor>', '0 to 10 (default: 1)', parseNumber)
    .option('--contrast <factor>', '0 to 10 (default: 1)', parseNumber)
    .option('--sharpen <amount>', '0 to 10; 1 suits most photos (default: 0)', parseNumber)
    .option('--loops <count>', 'times to play, or forever (default: as the file says)', parseLoops)
    .addOption(
      choice(
        '--input-packing <format>',
        "of another tool's C array (default: guessed)",
        PIXEL_FORMATS,
      ),
    )
    .addOption(choice('--input-order <order>', 'of the same', ['high-first', 'low-first']))
    .optionsGroup('Text and picture:')
    .option('--width <pixels>', "the width to make it (default: the panel's)", parseNumber)
    .option(
      '--height <pixels>',
      'the height; a picture given just one keeps its shape',
      parseNumber,
    )
    .option('--invert', 'swap dark and light')
    .option('--background <colour>', 'behind it: 0 to 255, or a CSS colour', parseColor)
    .addOption(
      choice(
        '--dither <method>',
        'by default floyd-steinberg for a still, and blue-noise for what moves',
        DITHER_METHODS,
      ),
    );
}
