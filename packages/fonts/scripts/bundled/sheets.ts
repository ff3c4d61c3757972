// Reads the glyphs that are drawn in ../sheets. A sheet is blocks of lines: first the characters,
// each above the first column of its picture, then the rows. ">" marks the row on the baseline.
import { existsSync, readFileSync } from 'node:fs';
import type { Bitmap } from '../../src/bitmap/bitmap-font.js';
import { glyphOf, type Point } from './pictures.js';

function fileOf(name: string): URL {
  return new URL(`../sheets/${name}.txt`, import.meta.url);
}

export function hasSheet(name: string): boolean {
  return existsSync(fileOf(name));
}

/** Each glyph's advance is the width of its picture, and one more. */
export function readSheet(name: string): Map<string, Bitmap> {
  const text = readFileSync(fileOf(name), 'utf8');
  const glyphs = new Map<string, Bitmap>();
  for (const block of text.trimEnd().split('\n\n')) {
    const [names, ...rows] = block.split('\n');
    const baseline = rows.findIndex((row): boolean => row.startsWith('>')) + 1;
    for (const { 0: character, index } of names.matchAll(/\S/g)) {
      const picture = rows.map((row): string => row.slice(index).split(' ')[0]);
      const points = picture.flatMap((row, y): Point[] =>
        [...row].flatMap((pixel, x): Point[] => (pixel === '#' ? [[x, y - baseline]] : [])),
      );
      glyphs.set(character, glyphOf(points, picture[0].length + 1));
    }
  }
  return glyphs;
}
