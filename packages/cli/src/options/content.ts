import type { DitherMethod, TextOptions } from '@oledkit/core';
import { DITHER_METHODS } from '@oledkit/core/internal';
import type { ImageOptions } from '@oledkit/image';
import type { Command } from 'commander';
import { addFontOptions, type FontFlags } from './font.js';
import { choice, parseGamma, parseLoops, parseNumber } from './parsers.js';

/** The flags that say what is drawn. Those for a picture bear the names of `ImageOptions`. */
export interface ContentFlags
  extends FontFlags,
    Omit<ImageOptions, 'width' | 'height' | 'onWarning'>,
    Pick<TextOptions, 'align' | 'verticalAlign'> {
  readonly text?: string;
  readonly dither?: DitherMethod;
  readonly loops?: number;
}

export function addContentOptions(command: Command): void {
  command
    .argument('[picture]', 'a picture or animation file, or - for standard input')
    .optionsGroup('Text:')
    .option('--text <text>', 'draw this instead of a picture; - reads it from standard input')
    .addOption(choice('--align <side>', 'center by default', ['left', 'center', 'right']))
    .addOption(choice('--vertical-align <side>', 'middle by default', ['top', 'middle', 'bottom']));
  addFontOptions(command, 'the largest that fits');
  command
    .optionsGroup('Picture:')
    .addOption(choice('--fit <mode>', 'contain by default', ['contain', 'cover', 'fill']))
    .addOption(choice('--scaling <mode>', 'nearest suits pixel art', ['smooth', 'nearest']))
    .addOption(
      choice(
        '--dither <method>',
        'by default floyd-steinberg for a still, and blue-noise for what moves',
        DITHER_METHODS,
      ),
    )
    .option('--invert', 'swap dark and light, also of text')
    .option('--alpha-as-light', 'light whatever is opaque, as a black icon needs')
    .option('--background <light>', 'behind transparency and in margins, 0 to 255', parseNumber)
    .option('--gamma <curve>', 'srgb (the default), or a number; 1 is linear', parseGamma)
    .option('--auto-levels', 'stretch the tones to run from black to white')
    .option('--brightness <factor>', '0 to 10 (default: 1)', parseNumber)
    .option('--contrast <factor>', '0 to 10 (default: 1)', parseNumber)
    .option('--sharpen <amount>', '0 to 10; 1 suits most photos (default: 0)', parseNumber)
    .option('--loops <count>', 'times to play, or forever (default: as the file says)', parseLoops);
}
