// Text in a view is as tall as its letters, not as its font's line, which keeps room for accents
// that a small screen cannot spare.
import { type Color, type Font, measureInk, measureText, type Region } from '@oledkit/core';
import { type Frame, offsetIn, type Placement } from './frame.js';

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
  /** From the left of that width to the pen. */
  readonly lead: number;
  /** The reach of the lit pixels alone. */
  readonly ink: Reach;
  /** Whether it starts at its right end. */
  readonly isRightToLeft: boolean;
}

interface Metrics extends Reach {
  /** The height of capitals and digits. */
  readonly capital: number;
  readonly lines: Map<string, Line>;
}

/** The letters that reach furthest in ordinary text. */
const SAMPLE: readonly string[] = [...'Hbdfgjlpqy0,%°'];
const MOST_KEPT_LINES: number = 256;
const ALIGNMENTS = { start: 'left', center: 'center', end: 'right' } as const;

const metricsByFont: WeakMap<Font, Metrics> = new WeakMap();

function reachOf({ y, height }: Region, { ascent }: Font): Reach {
  return height === 0
    ? { above: 0, below: 0 }
    : { above: ascent - y, below: Math.max(0, y + height - ascent) };
}

export function metricsOf(font: Font): Metrics {
  let metrics = metricsByFont.get(font);
  if (metrics === undefined) {
    const letters = SAMPLE.filter((letter: string): boolean => font.has(letter));
    const { above, below } = reachOf(measureInk(letters.join(''), { font }), font);
    const capital = reachOf(measureInk(letters[0] ?? '', { font }), font).above;
    // Room above to balance the descenders, so that capitals line up with an icon beside them.
    metrics = { above: Math.max(above, capital + below - 1), below, capital, lines: new Map() };
    metricsByFont.set(font, metrics);
  }
  return metrics;
}

/** `text` has no line breaks. */
export function lineOf(text: string, font: Font): Line {
  const { lines, above, below } = metricsOf(font);
  let line = lines.get(text);
  if (line === undefined) {
    const lit = measureInk(text, { font, antialias: true });
    const ink = reachOf(lit, font);
    const lead = Math.max(0, -lit.x);
    const width = lead + Math.max(measureText(text, { font }).width, lit.x + lit.width);
    line = {
      above: Math.max(above, ink.above),
      below: Math.max(below, ink.below),
      width,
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
  return lineOf(text, font).width;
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

/** Runs `draw` so that the letters of this font end up on the panel's levels. */
export function withLetters(
  frame: Frame,
  box: Region,
  font: Font,
  draw: (antialias: boolean) => void,
): void {
  if (font.bitmap) draw(false);
  else frame.smoothly(box, draw);
}

export function alignmentOf(placement: Placement): 'left' | 'center' | 'right' {
  return ALIGNMENTS[placement];
}

/** One line in the middle of a box's height, cut with an ellipsis if it is too wide. */
export function drawLine(
  frame: Frame,
  box: Region,
  text: string,
  font: Font,
  fill: Color,
  placement: Placement,
): void {
  const line = lineOf(text, font);
  const x = box.x + offsetIn(box.width, line.width, placement) + line.lead;
  const y = topIn(box, line, font);
  withLetters(frame, box, font, (antialias: boolean): void => {
    if (line.width <= box.width) frame.surface.text(text, x, y, { font, fill, antialias });
    else frame.surface.text(text, x, y, { font, fill, antialias, width: box.width, maxLines: 1 });
  });
}
