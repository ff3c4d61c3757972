// Text in a view is as tall as its letters, not as its font's line, which keeps room for accents
// that a small screen cannot spare.
import {
  type Color,
  type Font,
  measureInk,
  measureText,
  type Region,
  type TextOptions,
} from '@oledkit/core';
import { offsetIn, type Placement } from './boxes.js';
import { faceHeightsOf, type Heights, isBundledFace } from './face-heights.js';
import type { Painter } from './painter.js';
import { LETTER_FONTS, narrowOf, withNarrowForms } from './theme.js';

/** Pixels above and below the baseline. */
interface Reach {
  readonly above: number;
  readonly below: number;
}

/**
 * Text on one line. Its reach is the same for all ordinary text, so that lines stay still, and more
 * where accents need it.
 */
export interface Line extends Reach {
  /** With what the first and last letters hang over their advances. */
  readonly width: number;
  /** The least width that shows it whole, which is its width in narrow letters. */
  readonly snugWidth: number;
  /** From the left of its width to the pen. */
  readonly lead: number;
  /** The reach of the lit pixels alone. */
  readonly ink: Reach;
  /** Whether it starts at its right end. */
  readonly isRightToLeft: boolean;
}

interface Metrics extends Reach {
  /** The height of capitals and digits. */
  readonly capital: number;
  /** Whether one digit measures as any other does. A clock is then measured only once. */
  readonly isEven: boolean;
  readonly lines: Map<string, Line>;
}

/** The letters that reach furthest in ordinary text. */
const SAMPLE: readonly string[] = [...'Hbdfgjlpqy0,%°'];
const MOST_KEPT_LINES: number = 256;
const ALIGNMENTS = { start: 'left', center: 'center', end: 'right' } as const;
const LINE_BREAKS: RegExp = /[\n-\r\u0085\u2028\u2029]+/g;
const DIGITS: RegExp = /[1-9]/g;
const ELLIPSIS: string = '…';
/** A number with its sign, and with a short unit if one is joined to it. */
const NUMBERS: RegExp = /[-+\u2212]?\d+(?:[.,:]\d+)*(?:[%\u00b0\p{L}]{1,3}(?!\p{L}))?/gu;
/** What is kept or cut as a whole: a number, or a letter with its marks. */
const PIECES: RegExp = new RegExp(`${NUMBERS.source}|.(?:\\p{M}|\\u200d.)*`, 'gsu');

const metricsByFont: WeakMap<Font, Metrics> = new WeakMap();

function reachOf({ y, height }: Region, { ascent }: Font): Reach {
  return height === 0
    ? { above: 0, below: 0 }
    : { above: ascent - y, below: Math.max(0, y + height - ascent) };
}

function measureHeights(font: Font): Heights {
  const letters = SAMPLE.filter((letter: string): boolean => font.has(letter));
  const { above, below } = reachOf(measureInk(letters.join(''), { font }), font);
  const capital = reachOf(measureInk(letters[0] ?? '', { font }), font).above;
  // Room above to balance the descenders, so that capitals line up with an icon beside them.
  return [Math.max(above, capital + below - 1), below, capital];
}

export function metricsOf(font: Font): Metrics {
  let metrics = metricsByFont.get(font);
  if (metrics === undefined) {
    const [above, below, capital] = faceHeightsOf(font) ?? measureHeights(font);
    metrics = { above, below, capital, isEven: isBundledFace(font), lines: new Map() };
    metricsByFont.set(font, metrics);
  }
  return metrics;
}

/** The text with a zero for each digit. */
export function zeroed(text: string): string {
  return text.replace(DIGITS, '0');
}

/** `words` has no line breaks. */
export function measureLine(words: string, font: Font): Line {
  const { lines, above, below, isEven } = metricsOf(font);
  const text = isEven ? zeroed(words) : words;
  let line = lines.get(text);
  if (line === undefined) {
    const lit = measureInk(text, { font, antialias: !isEven });
    const ink = reachOf(lit, font);
    const lead = Math.max(0, -lit.x);
    const advance = measureText(text, { font }).width;
    const width = lead + Math.max(advance, lit.x + lit.width);
    const narrow = narrowOf(font);
    const narrows = narrow !== font && measureText(text, { font: narrow }).width < advance;
    line = {
      above: Math.max(above, ink.above),
      below: Math.max(below, ink.below),
      width,
      snugWidth: narrows ? widthOf(text, narrow) : width,
      lead,
      ink,
      isRightToLeft: font.bidiLevels?.([...text]).base === 1,
    };
    if (lines.size === MOST_KEPT_LINES) lines.clear();
    lines.set(text, line);
  }
  return line;
}

/** The height of a line of ordinary text. */
export function lineHeightOf(font: Font): number {
  const { above, below } = metricsOf(font);
  return above + below;
}

export function widthOf(text: string, font: Font): number {
  return measureLine(text, font).width;
}

export function snugWidthOf(text: string, font: Font): number {
  return measureLine(text, font).snugWidth;
}

/**
 * Where to draw a line for it to be in the middle of a box. An odd pixel goes above it.
 * A low box loses descenders first.
 */
export function topIn(box: Region, { above, below }: Line, font: Font): number {
  const baseline =
    above + below <= box.height
      ? offsetIn(box.height + 1, above + below) + above
      : Math.max(box.height - below, Math.min(box.height, metricsOf(font).capital));
  return box.y + baseline - font.ascent;
}

/** How letters are drawn. */
export interface Ink {
  readonly font: Font;
  readonly fill: Color;
  readonly outline?: Color;
}

/** Draws text so that it ends up on the panel's levels. `box` holds all of it that can show. */
export function drawText(
  painter: Painter,
  box: Region,
  text: string,
  x: number,
  y: number,
  options: Omit<TextOptions<Color>, 'antialias'> & { antialias?: boolean },
): void {
  const { surface } = painter;
  // The shades of a smooth letter look blurred when it is enlarged.
  const isCrisp = painter.depth === 'mono' || options.font.bitmap || (options.scale ?? 1) > 1;
  // Every caller makes its options for this one call, so they need no copy.
  options.antialias = !isCrisp;
  if (isCrisp) surface.text(text, x, y, options);
  else painter.smoothly(box, (): void => surface.text(text, x, y, options));
}

export function alignmentOf(placement: Placement): 'left' | 'center' | 'right' {
  return ALIGNMENTS[placement];
}

export function oneLine(text: string): string {
  return text.replace(LINE_BREAKS, ' ');
}

/** The width of the widest number in some text, or 0 if it has none. */
export function numberWidthOf(text: string, font: Font): number {
  let widest = 0;
  for (const number of text.match(NUMBERS) ?? []) widest = Math.max(widest, widthOf(number, font));
  return widest;
}

/** A font and those that are smaller, largest first. */
export function fontsFrom(font: Font): Font[] {
  const { capital } = metricsOf(font);
  return [
    ...withNarrowForms([font]),
    ...LETTER_FONTS.filter(
      (other: Font) => other.lineHeight <= font.lineHeight && metricsOf(other).capital < capital,
    ),
  ];
}

/**
 * The longest start of some text that `fits` with an ellipsis. It never ends inside a number, since
 * what is left would read as another number.
 */
export function shortened(text: string, fits: (text: string) => boolean): string {
  const pieces = text.match(PIECES) ?? [];
  const upTo = (count: number): string => `${pieces.slice(0, count).join('').trimEnd()}${ELLIPSIS}`;
  let count = 0;
  for (let step = 1 << (31 - Math.clz32(pieces.length)); step > 0; step >>= 1) {
    if (count + step < pieces.length && fits(upTo(count + step))) count += step;
  }
  return upTo(count);
}

export function hasNumber(text: string): boolean {
  return /\d/.test(text);
}

/** A line with a number in it, made to fit: cut between its numbers, or else in a smaller font. */
function squeezed(text: string, wanted: Font, width: number): [string, Font] {
  for (const font of fontsFrom(wanted)) {
    const fits = (part: string): boolean => measureText(part, { font }).width <= width;
    const part = widthOf(text, font) <= width ? text : shortened(text, fits);
    if (part !== ELLIPSIS) return [part, font];
  }
  return [ELLIPSIS, wanted];
}

/** One line in the middle of a box's height. If it is too wide, its letters narrow or it is cut. */
export function drawOneLine(
  painter: Painter,
  box: Region,
  whole: string,
  ink: Ink,
  placement: Placement,
): void {
  let text = whole;
  let options: TextOptions<Color> = ink;
  let line = measureLine(text, ink.font);
  let y = topIn(box, line, ink.font);
  if (line.width > box.width && line.snugWidth <= box.width) {
    options = { ...ink, font: narrowOf(ink.font) };
    line = measureLine(text, options.font);
  } else if (line.width > box.width && hasNumber(text)) {
    const [part, font] = squeezed(text, ink.font, box.width);
    text = part;
    options = { ...ink, font };
    line = measureLine(text, font);
    y += ink.font.ascent - font.ascent;
  } else if (line.width > box.width) options = { ...ink, width: box.width, maxLines: 1 };
  const x = box.x + offsetIn(box.width, line.width, placement);
  // An outline reaches one pixel further.
  const lit = {
    x: x - 1,
    y: box.y - 1,
    width: Math.min(line.width, box.width) + 3,
    height: box.height + 2,
  };
  drawText(painter, lit, text, x + line.lead, y, options);
}
