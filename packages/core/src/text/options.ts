import { type Blend, checkBlend } from '../drawing/blitter.js';
import { checkLight } from '../drawing/style.js';
import { checkChoice, checkInteger, checkNumber, invalid } from '../support/checks.js';
import { checkFont } from './check-font.js';
import type { Font } from './font.js';

/** How text is laid out and drawn. Lengths are pixels of the surface, whatever the `scale`. */
export interface TextOptions {
  /** The typeface and its size. */
  readonly font: Font;
  /** The light of the letters, 0 to 255. Default 255. */
  readonly fill?: number;
  /** A light to fill the text's box with first. Default: none. */
  readonly background?: number;
  /** The width of the box, to which lines wrap. Default: the widest line's, with no wrapping. */
  readonly width?: number;
  /** The height of the box. Lines that do not fit are cut as by `maxLines`. Default: the text's. */
  readonly height?: number;
  /** Where each line sits across the box. Default `'left'`. */
  readonly align?: 'left' | 'center' | 'right';
  /** Where the lines sit within `height`. Default `'top'`. */
  readonly verticalAlign?: 'top' | 'middle' | 'bottom';
  /** From one baseline to the next. Default: the font's line height times `scale`. */
  readonly lineHeight?: number;
  /** Added between letters; may be negative. Default 0. */
  readonly letterSpacing?: number;
  /** The most lines to show. If text is cut, the last ends in `ellipsis`. Default: no limit. */
  readonly maxLines?: number;
  /** What marks cut text. Default `'…'`, which is three full stops in a font that lacks it. */
  readonly ellipsis?: string;
  /** Spaces from one tab stop to the next. Default 4. */
  readonly tabSize?: number;
  /** Draws each pixel of the font as a square of this side, a whole number. Default 1. */
  readonly scale?: number;
  /** How the text and its background meet what is there. Default `'over'`. */
  readonly blend?: Blend;
  /** Smooth or crisp letters. Bitmap fonts are always crisp. Default: the surface's setting. */
  readonly antialias?: boolean;
}

/** Options checked, made whole and given their defaults. */
export interface TextSettings {
  readonly font: Font;
  readonly fill: number;
  readonly background: number | undefined;
  readonly width: number | undefined;
  readonly height: number | undefined;
  /** The share of the box's spare width that goes to the left of a line. */
  readonly leftShare: number;
  /** The share of its spare height that goes above the text. */
  readonly topShare: number;
  readonly lineHeight: number;
  readonly letterSpacing: number;
  /** Also holds the limit that `height` sets. */
  readonly maxLines: number;
  readonly ellipsis: string;
  readonly tabSize: number;
  readonly scale: number;
  readonly blend: Blend;
  readonly antialias: boolean | undefined;
}

const ALIGNMENTS: readonly string[] = ['left', 'center', 'right'];
const VERTICAL_ALIGNMENTS: readonly string[] = ['top', 'middle', 'bottom'];
const LARGEST_BOX: number = Number.MAX_SAFE_INTEGER;
const LARGEST_SPACING: number = 32768;
const LARGEST_FACTOR: number = 256;

export function textSettings(options: TextOptions): TextSettings {
  const font = checkFont('font', options?.font);
  const { fill, background, align, verticalAlign, antialias } = options;
  const { ellipsis = '…', tabSize = 4, scale = 1, letterSpacing = 0 } = options;
  if (typeof ellipsis !== 'string') throw invalid('ellipsis', 'a string', ellipsis);
  const textHeight = font.lineHeight * checkInteger('scale', scale, 1, LARGEST_FACTOR);
  const height = boxLength('height', options.height);
  const lineHeight =
    options.lineHeight === undefined ? textHeight : spacing('lineHeight', options.lineHeight, 1);
  const fitting = height === undefined ? Infinity : (height - textHeight) / lineHeight + 1;
  return {
    font,
    fill: fill === undefined ? 255 : checkLight('fill', fill),
    background: background === undefined ? undefined : checkLight('background', background),
    width: boxLength('width', options.width),
    height,
    leftShare: share('align', align, ALIGNMENTS),
    topShare: share('verticalAlign', verticalAlign, VERTICAL_ALIGNMENTS),
    lineHeight,
    letterSpacing: spacing('letterSpacing', letterSpacing, -LARGEST_SPACING),
    maxLines: Math.min(lineLimit(options.maxLines), Math.max(1, Math.floor(fitting))),
    ellipsis,
    tabSize: checkInteger('tabSize', tabSize, 1, LARGEST_FACTOR),
    scale,
    blend: checkBlend(options.blend),
    antialias,
  };
}

/** Whether the options ask for nothing but a font and a light. */
export function isBare(options: TextOptions): boolean {
  return (
    options.background === undefined &&
    options.width === undefined &&
    options.height === undefined &&
    options.align === undefined &&
    options.verticalAlign === undefined &&
    options.lineHeight === undefined &&
    options.letterSpacing === undefined &&
    options.maxLines === undefined &&
    options.ellipsis === undefined &&
    options.tabSize === undefined &&
    options.scale === undefined &&
    options.blend === undefined
  );
}

function boxLength(name: string, length: number | undefined): number | undefined {
  if (length === undefined) return undefined;
  if (typeof length === 'number' && length >= 0 && length <= LARGEST_BOX) return Math.floor(length);
  throw invalid(name, 'a finite number of pixels, 0 or more', length);
}

function spacing(name: string, length: number, least: number): number {
  return Math.round(checkNumber(name, length, least, LARGEST_SPACING));
}

function share(name: string, choice: string | undefined, choices: readonly string[]): number {
  return choice === undefined ? 0 : choices.indexOf(checkChoice(name, choice, choices)) / 2;
}

function lineLimit(maxLines: number = Infinity): number {
  if (maxLines === Infinity || (Number.isInteger(maxLines) && maxLines >= 1)) return maxLines;
  throw invalid('maxLines', 'a whole number, 1 or more', maxLines);
}
