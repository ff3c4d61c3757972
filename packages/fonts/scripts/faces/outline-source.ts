// Draws glyphs from an outline font, crisp and smooth alike, with their strokes on whole pixels.
import { readFileSync } from 'node:fs';
import type { GlyphMask } from '@oledkit/core';
import * as harfBuzz from 'harfbuzzjs';
import type { Bitmap } from '../../src/bitmap/bitmap-font.js';
import { GridFitter } from '../../src/outline/fitting/grid-fitter.js';
import { extentOf, type Outline, type Point, toOutline } from '../../src/outline/outline.js';
import { rasterise } from '../../src/outline/rasterise.js';
import { glyphOf, pointsOf } from '../bundled/pictures.js';
import { FONTS } from '../bundled/sources.js';

/** `narrowing` scales the glyph across, from 1 downwards. */
export type OutlineSource = (character: string, narrowing: number) => Bitmap | undefined;

/** A pixel at the rim that is no brighter than this is dropped, and so takes no column of its own. */
const FAINTEST_RIM: number = 2 * 17;
/** Small text on a panel is set tighter than print, since no two letters can touch anyway. */
const BEARING_SHARE: number = 0.8;

/** `capital` is the height of "H" in pixels. `features` names OpenType features to turn on. */
export function outlineSource(
  file: string,
  capital: number,
  features: (character: string) => readonly string[] = (): string[] => [],
): OutlineSource {
  const face = new harfBuzz.Face(new harfBuzz.Blob(readFileSync(`${FONTS}/${file}`)));
  const font = new harfBuzz.Font(face);
  const designed = (glyph: number): Outline => toOutline(font.glyphToJson(glyph));
  const scale = capital / extentOf(designed(font.nominalGlyph(0x48) as number), 'y')[1];
  const outlineOf = (glyph: number, narrowing: number): Outline =>
    designed(glyph).map((contour) =>
      contour.map(
        ({ x, y, onCurve }): Point => ({ x: x * scale * narrowing, y: y * scale, onCurve }),
      ),
    );
  const glyphFor = (character: string): number => {
    const buffer = new harfBuzz.Buffer();
    buffer.addText(character);
    buffer.guessSegmentProperties();
    const turnedOn = features(character).map((tag) => new harfBuzz.Feature(tag, 1));
    harfBuzz.shape(font, buffer, turnedOn);
    const glyphs = buffer.getGlyphInfos();
    return glyphs.length === 1 ? glyphs[0].codepoint : 0;
  };
  const fitter = new GridFitter(scale * face.upem, (letter) => outlineOf(glyphFor(letter), 1));
  return (character, narrowing): Bitmap | undefined => {
    const glyph = glyphFor(character);
    const outline = glyph === 0 ? [] : outlineOf(glyph, narrowing);
    if (outline.length === 0) return undefined;
    const advance = font.glyphHAdvance(glyph) * scale * narrowing;
    const [start, end] = extentOf(outline, 'x');
    const fitted = fitter.fit(outline, advance);
    const ink = inkOf(rasterise(fitted, false), rasterise(fitted, true));
    const left = Math.max(0, Math.round(BEARING_SHARE * start));
    const right = Math.max(1, Math.round(BEARING_SHARE * (advance - end)));
    return { ...ink, left, advance: left + ink.width + right };
  };
}

/** Both masks, in the tightest box round all that shows. */
function inkOf(crisp: GlyphMask, smooth: GlyphMask): Bitmap {
  const isBright = (shade: number, index: number): number =>
    Number(shade > FAINTEST_RIM) | crisp.pixels[index];
  const box = glyphOf(pointsOf({ ...smooth, pixels: smooth.pixels.map(isBright), advance: 0 }), 0);
  const cut = ({ pixels, left, top, width }: GlyphMask): Uint8Array =>
    box.pixels.map((_, index): number => {
      const [x, y] = [box.left + (index % box.width), box.top + Math.floor(index / box.width)];
      return pixels[(y - top) * width + x - left];
    });
  return { ...box, pixels: cut(crisp), shades: cut(smooth) };
}
