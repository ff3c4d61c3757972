import { type Color, type Font, measureText, type Region } from '@oledkit/core';
import { offsetIn, type Placement } from '../screen/boxes.js';
import {
  alignmentOf,
  drawText,
  hasNumber,
  measureLine,
  metricsOf,
  shortened,
} from '../screen/lettering.js';
import type { Painter } from '../screen/painter.js';
import { DIGIT_FONTS, LETTER_FONTS } from '../screen/theme.js';

export interface Fitting {
  readonly fill: Color;
  readonly outline?: Color;
  /** The only font to use, at a whole scale. Default: the bundled ones. */
  readonly font?: Font;
  /** Other text that must fit too, so that all of it has one size. */
  readonly peers?: readonly string[];
  /** Default 1. */
  readonly maxLines?: number;
  /** Default `'center'`. */
  readonly placement?: Placement;
}

/** Figures, with at most a short unit (U+00B0 is the degree sign), in the characters that the digit fonts have. */
const FIGURES: RegExp = /^[-+\d:.,/ ]+[%\u00b0]?[A-Z]{0,2}$/;
const LARGEST_SCALE: number = 256;
/** Where a line may break, near enough: between words, and between Han characters or kana. */
const BREAK: RegExp = /\s+|(?<=[\p{Ideographic}\u3040-\u30ff])/u;

/** Text in the largest font that fits with no word broken. The very largest may be enlarged. */
export function drawFitted(painter: Painter, box: Region, words: string, fitting: Fitting): void {
  const { fill, outline, maxLines = 1, placement = 'center' } = fitting;
  const flat = words.replace(/\s/g, ' ');
  const isFigures = FIGURES.test(words);
  const fonts = fitting.font ? [fitting.font] : isFigures ? DIGIT_FONTS : LETTER_FONTS;
  const pieces =
    maxLines > 1 && !isFigures
      ? [...new Set(words.split(BREAK))]
      : [flat, ...(fitting.peers ?? [])];
  for (const [index, font] of fonts.entries()) {
    // By ink, so that digits, which have no descenders, fill the box.
    const { ink } = measureLine(flat, font);
    const above = Math.max(ink.above, metricsOf(font).capital, 1);
    const widest = Math.max(
      1,
      ...pieces.map((piece: string): number => measureLine(piece, font).width),
    );
    const most = Math.floor(Math.min(box.width / widest, box.height / (above + ink.below)));
    const isLast = index === fonts.length - 1;
    const largest = Math.min(most, index === 0 ? LARGEST_SCALE : 1);
    for (let scale = Math.max(largest, Number(isLast)); scale >= 1; scale--) {
      const room = 1 + Math.floor((box.height / scale - above - ink.below) / font.lineHeight);
      const allowed = Math.max(1, Math.min(room, maxLines));
      const layout = { font, scale, width: box.width, align: alignmentOf(placement) };
      const needed =
        measureText(words, { ...layout, maxLines: allowed + 1 }).height / (scale * font.lineHeight);
      if (needed > allowed && !(isLast && scale === 1)) continue;
      const lines = Math.min(needed, allowed);
      const height = scale * ((lines - 1) * font.lineHeight + above + ink.below);
      const y = box.y + offsetIn(box.height, height) + scale * (above - font.ascent);
      const fits = (part: string): boolean =>
        measureText(part, { ...layout, maxLines: lines + 1 }).height <= lines * font.lineHeight;
      const shown = needed > allowed && hasNumber(words) ? shortened(words, fits) : words;
      drawText(painter, box, shown, box.x, y, { ...layout, maxLines: lines, fill, outline });
      return;
    }
  }
}
