import { checkFont } from './check-font.js';
import { type Font, isPlainFont, type ShapedGlyph, type ShapeOptions } from './font.js';
import { splitGraphemes } from './graphemes.js';

/**
 * Joins fonts into one that takes each grapheme from the first that has it. They share a baseline,
 * and a line is tall enough for all of them.
 */
export function chainFonts(first: Font, ...fallbacks: readonly Font[]): Font {
  const fonts = [first, ...fallbacks].map((font): Font => checkFont('Each font of a chain', font));
  const ascent = Math.max(...fonts.map((font): number => font.ascent));
  const descent = Math.max(...fonts.map((font): number => font.lineHeight - font.ascent));
  return {
    ascent,
    lineHeight: ascent + descent,
    bitmap: fonts.every((font): boolean => font.bitmap),
    plain: fonts.every(isPlainFont),
    bidiLevels: fonts.find((font): boolean => font.bidiLevels !== undefined)?.bidiLevels,
    has: (grapheme: string): boolean => fonts.some((font): boolean => font.has(grapheme)),
    shape: (text: string, options: ShapeOptions): ShapedGlyph[] => shape(fonts, text, options),
  };
}

function shape(fonts: readonly Font[], text: string, options: ShapeOptions): ShapedGlyph[] {
  const runs: { font: Font; start: number; end: number }[] = [];
  let start = 0;
  for (const grapheme of splitGraphemes(text)) {
    const font = fonts.find((candidate): boolean => candidate.has(grapheme)) ?? fonts[0];
    const end = start + grapheme.length;
    const last = runs.at(-1);
    if (last?.font === font) last.end = end;
    else runs.push({ font, start, end });
    start = end;
  }
  if (options.rightToLeft) runs.reverse();
  const glyphs: ShapedGlyph[] = [];
  for (const run of runs) {
    for (const shaped of run.font.shape(text.slice(run.start, run.end), options)) {
      glyphs.push({ ...shaped, cluster: run.start + shaped.cluster });
    }
  }
  return glyphs;
}
