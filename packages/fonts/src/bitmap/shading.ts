// The two ways in which a packed face gets its smooth glyphs. Both give only multiples of 17, the
// 16 levels of a gray panel, which pass through dithering unchanged.
import type { Bitmap } from './bitmap-font.js';
import { type BitSource, CONTEXT_COUNT, litAt } from './packed-font.js';

export const LEVEL_STEP: number = 17;
export const LEVEL_BITS: number = 4;
/** A brighter corner makes a stroke of one pixel look bold and blurred. */
const CORNER_SHADE: number = 2 * LEVEL_STEP;

/** One context for each pattern of 3x3 pixels, then a few for a pixel that its model has too. */
const SURPRISE_CONTEXTS: number = CONTEXT_COUNT;
const MODELLED_CONTEXTS: number = SURPRISE_CONTEXTS + (1 << 9);
const LEVEL_CONTEXTS: number = MODELLED_CONTEXTS + 8;
export const SHADED_CONTEXT_COUNT: number = LEVEL_CONTEXTS + (18 << LEVEL_BITS);

/**
 * For a face that was drawn in pixels. It dimly lights the inside of each step of a curve or a
 * slant. Square corners and gaps of one pixel stay dark, so the letter is as sharp as before. The
 * first and last columns stay dark too: shades there make "8" look like "B", and "(" like "[".
 */
export function softCorners(bitmap: Bitmap): Uint8Array {
  const { width, left, top, pixels } = bitmap;
  return pixels.map((pixel, index): number => {
    const [x, y] = [left + (index % width), top + Math.floor(index / width)];
    const lit = (dx: number, dy: number): number => litAt(bitmap, x + dx, y + dy);
    const [dx, dy] = [lit(1, 0) - lit(-1, 0), lit(0, 1) - lit(0, -1)];
    if (pixel || dx === 0 || dy === 0 || x === left || x === left + width - 1) return pixel;
    return lit(dx, dy) && lit(dx, -dy) && lit(-dx, dy) ? 0 : CORNER_SHADE;
  });
}

/**
 * For a face that was drawn from outlines. Each pixel has one bit, which is 0 if its shade is the
 * expected one: the model's, or else that of the crisp pixel. If it is 1, the level follows.
 */
export function storedShades(
  bitmap: Bitmap,
  bit: BitSource,
  model: Bitmap | undefined,
): Uint8Array {
  const { width, height, left, top, pixels } = bitmap;
  const shades = new Uint8Array(pixels.length);
  for (let y = top, index = 0; y < top + height; y++) {
    // The 3x3 crisp pixels round this one, three bits to a column.
    let pattern = columnAt(bitmap, left, y);
    let surprises = 0;
    for (let x = left; x < left + width; x++, index++) {
      pattern = ((pattern & 0o77) << 3) | columnAt(bitmap, x + 1, y);
      const inherited = model && shadeAt(model, x, y);
      const isEdge = pattern !== 0 && pattern !== 0o777;
      const context =
        inherited === undefined
          ? SURPRISE_CONTEXTS + pattern
          : MODELLED_CONTEXTS + 2 * (surprises & 3) + Number(isEdge);
      surprises = 2 * (surprises & 1) + bit(context);
      shades[index] = surprises & 1 ? readShade(bit, pattern) : (inherited ?? pixels[index]);
    }
  }
  return shades;
}

/** The odds depend on whether the crisp pixel is lit, and on how many of its neighbours are. */
function readShade(bit: BitSource, pattern: number): number {
  let count = pattern & 0o020 ? 8 : 0;
  for (let rest = pattern; rest > 0; rest >>= 1) count += rest & 1;
  let path = 1;
  while (path < 1 << LEVEL_BITS)
    path = 2 * path + bit(LEVEL_CONTEXTS + (count << LEVEL_BITS) + path);
  return (path - (1 << LEVEL_BITS)) * LEVEL_STEP;
}

function columnAt(bitmap: Bitmap, x: number, y: number): number {
  return 4 * litAt(bitmap, x, y - 1) + 2 * litAt(bitmap, x, y) + litAt(bitmap, x, y + 1);
}

/** Undefined outside the glyph's box. */
export function shadeAt(bitmap: Bitmap, x: number, y: number): number | undefined {
  const { width, height, left, top, shades } = bitmap;
  const inside = x >= left && x < left + width && y >= top && y < top + height;
  return inside ? shades?.[(y - top) * width + x - left] : undefined;
}
