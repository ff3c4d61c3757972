import { checkBlend, checkOpacity } from '../drawing/blend-options.js';
import { type Color, checkColor, checkInk, type Ink, WHITE } from '../drawing/color.js';
import type { Blend } from '../drawing/compositor/blends.js';
import type { DrawTarget } from '../drawing/draw-target.js';
import { STYLE_NAMES, TEXT_NAMES } from '../drawing/option-names.js';
import { checkChoice, checkInteger, checkNumber, invalid, quote } from '../support/checks.js';
import { checkOrIgnore, optionChecker, warnIgnored, warnOnce } from '../support/warnings.js';
import { checkFont } from './check-font.js';
import type { Font } from './font.js';
import { cacheOf, type GlyphCache } from './glyph-cache.js';

/** How text is laid out and drawn. Lengths are pixels of the surface, whatever the `scale`. */
export interface TextOptions<Light extends Color = number> {
  /** The typeface and its size. */
  readonly font: Font;
  /** The light or colour of the letters. Default 255. */
  readonly fill?: Light;
  /** A light or colour to fill the text's box with first. Default: none. */
  readonly background?: Light;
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
  /** From 0, which draws nothing, to 1. It mixes linear light. Default 1. */
  readonly opacity?: number;
  /** The light or colour of a rim, one pixel wide, around the letters. Default: none. */
  readonly outline?: Light;
  /** Smooth or crisp letters. Bitmap fonts are always crisp. Default: the surface's setting. */
  readonly antialias?: boolean;
  /** Which edge of the box `x` names, or its middle. Default `'left'`. */
  readonly anchorX?: 'left' | 'center' | 'right';
  /** Which part of the box `y` names. The baseline is the first line's. Default `'top'`. */
  readonly anchorY?: 'top' | 'middle' | 'baseline' | 'bottom';
  /** Turns the box clockwise about `x`, `y`, in degrees. Default 0. */
  readonly rotation?: 0 | 90 | 180 | 270;
}

/** How many halves of a length come before a place: 0 at the start, 1 in the middle, 2 at the end. */
type Halves = number;

/** Options checked, made whole and given their defaults. */
export interface TextSettings {
  readonly font: Font;
  readonly cache: GlyphCache;
  readonly fill: Ink;
  readonly background: Ink | undefined;
  readonly outline: Ink | undefined;
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly align: Halves;
  readonly verticalAlign: Halves;
  readonly anchorX: Halves;
  /** Undefined for the baseline. */
  readonly anchorY: Halves | undefined;
  /** Quarter turns clockwise, from 0 to 3. */
  readonly turns: number;
  readonly lineHeight: number;
  readonly letterSpacing: number;
  /** Also holds the limit that `height` sets. */
  readonly maxLines: number;
  readonly ellipsis: string;
  readonly tabSize: number;
  readonly scale: number;
  readonly blend: Blend;
  /** From 0 to 255. */
  readonly opacity: number;
  readonly antialias: boolean;
}

export const DEFAULT_TAB_SIZE: number = 4;
const ACROSS: readonly string[] = ['left', 'center', 'right'];
const DOWN: readonly string[] = ['top', 'middle', 'bottom'];
const LARGEST_BOX: number = Number.MAX_SAFE_INTEGER;
const LARGEST_SPACING: number = 32768;
const LARGEST_FACTOR: number = 256;
/** More lines than a string can hold, and still an integer that the engine need not allocate. */
const ALL_LINES: number = 2 ** 30 - 1;

const SIZE_HINT: string =
  'A font has one size: choose another, such as sans24, give size to loadFont, or set scale.';
const HINTS: Readonly<Record<string, string>> = {
  alpha: 'Write opacity.',
  strokeWidth: 'Write outline for a rim one pixel wide, or choose a bold font.',
  size: SIZE_HINT,
  fontSize: SIZE_HINT,
  color: 'Write fill.',
  colour: 'Write fill.',
  anchor: 'Write anchorX and anchorY.',
  bold: 'Choose a bold font, such as sansBold12.',
  textAlign: 'Write anchorX to place text about x, or align to place lines within a width.',
  textBaseline: 'Write anchorY.',
  maxWidth: 'Write width.',
  wrap: 'Text wraps when it has a width.',
};
const checkKeys: (options: object) => void = optionChecker('text', TEXT_NAMES, { hints: HINTS });
const checkSharedKeys: (options: object) => void = optionChecker('text', TEXT_NAMES, {
  tolerated: STYLE_NAMES,
  hints: HINTS,
});

/** `target` is where the text will be drawn, if anywhere. */
export function textSettings(options: TextOptions<Color>, target?: DrawTarget): TextSettings {
  const font = checkFont('font', options?.font);
  // Options with a stroke or a radius are plainly shared with a shape.
  if ('stroke' in options || 'radius' in options) checkSharedKeys(options);
  else checkKeys(options);
  const { outline, blend, opacity, antialias } = options;
  if (antialias !== undefined && typeof antialias !== 'boolean') warnOfAntialias(antialias);
  const { fill, background, align, verticalAlign, anchorX, anchorY, rotation } = options;
  const { width, height, lineHeight, letterSpacing, maxLines, ellipsis, tabSize } = options;
  const scale = options.scale === undefined ? 1 : factor('scale', options.scale);
  const firstLine = font.lineHeight * scale;
  const pitch = lineHeight === undefined ? firstLine : spacing('lineHeight', lineHeight, 1);
  const boxHeight = height === undefined ? undefined : boxLength('height', height);
  const limit = maxLines === undefined ? ALL_LINES : lineLimit(maxLines);
  return {
    font,
    cache: cacheOf(font),
    fill: fill === undefined ? WHITE : inkOn('fill', fill, target),
    background: background === undefined ? undefined : inkOn('background', background, target),
    outline: outline === undefined ? undefined : outlineInk(outline, target),
    width: width === undefined ? undefined : boxLength('width', width),
    height: boxHeight,
    align: align === undefined ? 0 : alignment('align', align, ACROSS),
    verticalAlign:
      verticalAlign === undefined ? 0 : alignment('verticalAlign', verticalAlign, DOWN),
    anchorX: anchorX === undefined ? 0 : anchor('anchorX', anchorX, ACROSS),
    anchorY: anchorY === undefined ? 0 : verticalAnchor(anchorY),
    turns: rotation === undefined ? 0 : quarterTurns(rotation),
    lineHeight: pitch,
    letterSpacing:
      letterSpacing === undefined ? 0 : spacing('letterSpacing', letterSpacing, -LARGEST_SPACING),
    maxLines:
      boxHeight === undefined
        ? limit
        : Math.min(limit, Math.max(1, Math.floor((boxHeight - firstLine) / pitch) + 1)) | 0,
    ellipsis: ellipsis === undefined ? '…' : checkEllipsis(ellipsis),
    tabSize: tabSize === undefined ? DEFAULT_TAB_SIZE : factor('tabSize', tabSize),
    scale,
    blend: blend === undefined ? 'over' : checkBlend(blend),
    opacity: opacity === undefined ? 255 : checkOpacity(opacity ?? 1),
    antialias: !font.bitmap && Boolean(antialias ?? target?.antialias),
  };
}

function inkOn(name: string, color: Color, target: DrawTarget | undefined): Ink {
  if (target === undefined) return checkColor(name, color, true);
  return checkInk(name, color, target.planes.color, target.antialias);
}

function checkEllipsis(ellipsis: string): string {
  if (typeof ellipsis !== 'string') throw invalid('ellipsis', 'a string', ellipsis);
  return ellipsis;
}

function factor(name: string, value: number): number {
  return checkInteger(name, value, 1, LARGEST_FACTOR) | 0;
}

function boxLength(name: string, length: number): number {
  if (typeof length === 'number' && length >= 0 && length <= LARGEST_BOX) return Math.floor(length);
  throw invalid(name, 'a finite number of pixels, 0 or more', length);
}

function spacing(name: string, length: number, least: number): number {
  return Math.round(checkNumber(name, length, least, LARGEST_SPACING)) | 0;
}

function lineLimit(maxLines: number): number {
  if (maxLines === Infinity || (Number.isInteger(maxLines) && maxLines >= 1)) {
    return Math.min(maxLines, ALL_LINES) | 0;
  }
  throw invalid('maxLines', 'a whole number, 1 or more', maxLines);
}

function alignment(name: string, choice: string, choices: readonly string[]): Halves {
  return choices.indexOf(checkChoice(name, choice, choices));
}

// The rest only warn, since programs that gave them wrongly have always run.

function outlineInk(color: Color, target: DrawTarget | undefined): Ink | undefined {
  return checkOrIgnore(color, (given: Color): Ink => inkOn('outline', given, target)) as Ink;
}

function warnOfAntialias(value: unknown): void {
  if (value === null) return;
  const meaning = `${quote(value)} counts as ${Boolean(value)}`;
  warnOnce(`The text option antialias must be true or false. Here ${meaning}.`);
}

function anchor(name: string, choice: string, choices: readonly string[]): Halves {
  const halves = choices.indexOf(choice);
  if (halves >= 0) return halves;
  const all = choices === DOWN ? [...DOWN, 'baseline'] : choices;
  return ignored(name, `one of ${all.map(quote).join(', ')}`, choice);
}

function verticalAnchor(choice: string): Halves | undefined {
  return choice === 'baseline' ? undefined : anchor('anchorY', choice, DOWN);
}

function quarterTurns(degrees: number): number {
  if (typeof degrees === 'number' && degrees % 90 === 0) return (degrees / 90) & 3;
  return ignored('rotation', '0, 90, 180 or 270 degrees', degrees);
}

function ignored(name: string, expected: string, value: unknown): 0 {
  warnIgnored(invalid(`The text option ${name}`, expected, value));
  return 0;
}
