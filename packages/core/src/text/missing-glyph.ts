import type { Font, GlyphMask, ShapedGlyph } from './font.js';

const SMALLEST_BOX: number = 3;
const boxes: WeakMap<Font, ShapedGlyph> = new WeakMap();

/** The hollow box for a grapheme that the font lacks. It is as large as a digit, so columns hold. */
export function missingGlyph(font: Font): ShapedGlyph {
  let box = boxes.get(font);
  if (box === undefined) {
    box = makeBox(font);
    boxes.set(font, box);
  }
  return box;
}

function makeBox(font: Font): ShapedGlyph {
  const digit = font.has('0') ? font.shape('0', { rightToLeft: false, ligatures: false }) : [];
  const advance = Math.max(SMALLEST_BOX + 1, digit[0]?.advance ?? font.lineHeight >> 1);
  const rise = -(digit[0]?.glyph.mask(false).top ?? 0) || Math.round(font.ascent * 0.8);
  const height = Math.max(SMALLEST_BOX, rise);
  const margin = Math.floor(advance / 8);
  const width = advance - 1 - margin;
  const pixels = new Uint8Array(width * height).fill(255);
  for (let row = 1; row < height - 1; row++) {
    pixels.fill(0, row * width + 1, (row + 1) * width - 1);
  }
  const mask: GlyphMask = { width, height, left: margin, top: -height, pixels };
  return { glyph: { mask: (): GlyphMask => mask }, cluster: 0, advance, offsetX: 0, offsetY: 0 };
}
