// Small operations on glyphs, for fitting one font's glyph into another.
import type { Bitmap } from '../../src/bitmap/bitmap-font.js';

/** A lit pixel, from the pen. */
export type Point = readonly [x: number, y: number];

/** The glyph with just these pixels lit, in the tightest box. */
export function glyphOf(points: readonly Point[], advance: number): Bitmap {
  const span = (axis: number): [start: number, length: number] => {
    const values = points.map((point): number => point[axis]);
    if (values.length === 0) return [0, 0];
    return [Math.min(...values), Math.max(...values) - Math.min(...values) + 1];
  };
  const [[left, width], [top, height]] = [span(0), span(1)];
  const pixels = new Uint8Array(width * height);
  for (const [x, y] of points) pixels[(y - top) * width + x - left] = 255;
  return { width, height, left, top, pixels, advance };
}

/** The glyph's lit pixels, moved right by `dx` and down by `dy`. */
export function pointsOf(glyph: Bitmap, dx: number = 0, dy: number = 0): Point[] {
  const { width, left, top, pixels } = glyph;
  return [...pixels.keys()]
    .filter((index): boolean => pixels[index] !== 0)
    .map((index): Point => [left + dx + (index % width), top + dy + Math.floor(index / width)]);
}

/** Reads rows of "#" and ".", with spaces between them, as a glyph that stands on the baseline. */
export function drawn(picture: string): Bitmap {
  const rows = picture.split(' ');
  const points = rows.flatMap((row, y): Point[] =>
    [...row].flatMap((pixel, x): Point[] => (pixel === '#' ? [[x, y - rows.length]] : [])),
  );
  return glyphOf(points, rows[0].length + 1);
}

/** Centres the ink in a cell. A spare odd pixel goes to the right. */
export function centered(glyph: Bitmap, advance: number): Bitmap {
  return { ...glyph, advance, left: Math.floor((advance - glyph.width) / 2) };
}

/**
 * Changes the height by `rows`, keeping the bottom edge, by dropping or repeating the row that is
 * most like the one below it. That keeps strokes one pixel thick, as scaling would not.
 */
export function heightened(glyph: Bitmap, rows: number): Bitmap {
  if (rows === 0) return glyph;
  const { width, height, pixels } = glyph;
  const unlikeness = (row: number): number =>
    pixels
      .subarray(row * width, (row + 1) * width)
      .filter((pixel, x): boolean => pixel !== pixels[(row + 1) * width + x]).length;
  const scores = Array.from({ length: height - 1 }, (_, row): number => unlikeness(row));
  const row = scores.lastIndexOf(Math.min(...scores));
  const step = Math.sign(rows);
  const above = pixels.subarray(0, (row + 1) * width);
  const below = pixels.subarray((row + 1 - step) * width);
  const changed = { height: height + step, top: glyph.top - step };
  const joined = new Uint8Array([...above, ...below]);
  return heightened({ ...glyph, ...changed, pixels: joined }, rows - step);
}

/** The glyph with its ink at the pen, and one dark column after it. */
export function tight(glyph: Bitmap): Bitmap {
  return { ...glyph, left: 0, advance: glyph.width + 1 };
}

/** The same ink, moved no further than it must be to leave the cell's last column dark. */
export function keptApart(glyph: Bitmap): Bitmap {
  if (glyph.width === 0) return glyph;
  const advance = Math.max(glyph.advance, glyph.width + 1);
  return { ...glyph, advance, left: Math.max(0, Math.min(glyph.left, advance - 1 - glyph.width)) };
}
