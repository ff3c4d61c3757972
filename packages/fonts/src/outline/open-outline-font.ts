// Applies the caller's choices to a typeface, with a warning for each that the font cannot meet.
import type { Font } from '@oledkit/core';
import { quote, warnOnce } from '@oledkit/core/internal';
import type * as HarfBuzz from 'harfbuzzjs';
import type { StrikeGlyphs } from '../bitmap/strikes.js';
import type { FontChoices } from '../options.js';
import { GlyphMaker } from './glyph-maker.js';
import { OutlineFont } from './outline-font.js';
import { Shaper } from './shaper.js';
import type { Typeface } from './typeface.js';

/** `strike` holds the font's own bitmaps for the chosen size, if it has any. */
export async function openOutlineFont(
  typeface: Typeface,
  name: string,
  { size, isHinted, variations, features }: FontChoices,
  strike: StrikeGlyphs | undefined,
): Promise<Font> {
  const { harfBuzz, face } = typeface;
  const font = new harfBuzz.Font(face);
  const changed = changedAxes(face, variations, name);
  font.setVariations(changed.map(([tag, value]) => new harfBuzz.Variation(tag, value)));
  warnOfAbsentFeatures(font, features, name);
  // Bitmaps and instructions are made for the font's default shapes.
  const takesOwnHints = isHinted && changed.length === 0;
  const maker = new GlyphMaker(font, size, {
    isHinted,
    strike: takesOwnHints ? strike : undefined,
    instructions: takesOwnHints && !strike ? await typeface.instructions() : undefined,
  });
  const shaper = new Shaper(typeface, font, features);
  return new OutlineFont(typeface, font, shaper, maker);
}

/** The axes that leave their default. */
function changedAxes(
  face: HarfBuzz.Face,
  variations: ReadonlyMap<string, number>,
  name: string,
): [tag: string, value: number][] {
  const axes = face.getAxisInfos();
  return [...variations].filter(([tag, value]): boolean => {
    const axis = axes[tag];
    if (axis === undefined) {
      const known = Object.keys(axes).map(quote).join(', ');
      const advice = known ? `It has ${known}.` : 'It is not a variable font.';
      warnOnce(`The axis "${tag}" is ignored, as ${name} lacks it. ${advice}`);
    } else if (value < axis.min || value > axis.max) {
      const range = `from ${axis.min} to ${axis.max}`;
      warnOnce(`The axis "${tag}" of ${name} runs ${range}, so its end stands in for ${value}.`);
    }
    return axis !== undefined && value !== axis.default;
  });
}

function warnOfAbsentFeatures(
  font: HarfBuzz.Font,
  features: ReadonlyMap<string, number>,
  name: string,
): void {
  if (features.size === 0) return;
  const { face } = font;
  const met = [...face.getTableFeatureTags('GSUB'), ...face.getTableFeatureTags('GPOS'), 'kern'];
  const digitWidths = [...'0123456789'].map((digit: string): number =>
    font.glyphHAdvance(font.nominalGlyph(digit.charCodeAt(0)) ?? 0),
  );
  if (new Set(digitWidths).size === 1) met.push('tnum');
  for (const [tag, value] of features) {
    if (value > 0 && !met.includes(tag)) {
      warnOnce(`The feature "${tag}" is ignored, as ${name} lacks it.`);
    }
  }
}
