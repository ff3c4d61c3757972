// Takes columns or rows out of a glyph, so that it fits a smaller cell.
import type { Bitmap } from '../../src/bitmap/bitmap-font.js';

/** The glyph with no more than this many rows. Its bottom edge stays where it is. */
export function noTallerThan(height: number, glyph: Bitmap): Bitmap {
  return glyph.height > height ? noTallerThan(height, withRowsMerged(glyph)) : glyph;
}

/** The glyph in a cell of this width, whose last column is dark. It moves before it is squeezed. */
export function inCell(advance: number, glyph: Bitmap): Bitmap {
  const squeezed = transposed(noTallerThan(advance - 1, transposed(glyph)));
  const left = Math.max(0, Math.min(glyph.left, advance - 1 - squeezed.width));
  return { ...squeezed, top: glyph.top, left, advance };
}

/** Merges the first two rows that are most alike, which keeps strokes whole as scaling would not. */
function withRowsMerged(glyph: Bitmap): Bitmap {
  const { width, height, pixels } = glyph;
  const unlikeness = Array.from(
    { length: height - 1 },
    (_, y): number =>
      pixels
        .subarray(y * width, (y + 1) * width)
        .filter((pixel, x): boolean => pixel !== pixels[(y + 1) * width + x]).length,
  );
  const start = width * unlikeness.indexOf(Math.min(...unlikeness));
  const merged = (mask: Uint8Array): Uint8Array =>
    mask
      .subarray(width)
      .map((below, index): number =>
        index < start ? mask[index] : Math.max(below, index < start + width ? mask[index] : 0),
      );
  return { ...withMasks(glyph, merged), height: height - 1, top: glyph.top + 1 };
}

function transposed(glyph: Bitmap): Bitmap {
  const { width, height } = glyph;
  const turned = (mask: Uint8Array): Uint8Array =>
    mask.map((_, index): number => mask[(index % height) * width + Math.floor(index / height)]);
  return { ...withMasks(glyph, turned), width: height, height: width };
}

function withMasks(glyph: Bitmap, change: (mask: Uint8Array) => Uint8Array): Bitmap {
  return { ...glyph, pixels: change(glyph.pixels), shades: glyph.shades && change(glyph.shades) };
}
