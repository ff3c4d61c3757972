import type { Cell } from './cells.js';
import type { Glyph, ShapedGlyph } from './font.js';
import { missingGlyph } from './missing-glyph.js';
import type { TextSettings } from './options.js';

/** A glyph, in surface pixels from the left end of its line's baseline. */
export interface PlacedGlyph {
  readonly glyph: Glyph;
  readonly x: number;
  readonly y: number;
}

export interface Line {
  readonly glyphs: readonly PlacedGlyph[];
  readonly width: number;
}

/** Cells that are shaped together: a tab, a missing grapheme, or text of one direction. */
interface Run {
  readonly start: number;
  readonly end: number;
  readonly level: number;
  readonly glyphs: readonly ShapedGlyph[];
}

/** Shapes cells as one line, and puts its runs in the order in which they are seen. */
export function placeLine(cells: readonly Cell[], settings: TextSettings): Line {
  const runs = shapeRuns(cells, settings);
  // Tab stops count from where reading starts, so widths are settled before the order.
  let pen = 0;
  const sized = runs.map((run): { run: Run; width: number } => {
    const isTab = cells[run.start].grapheme === '\t';
    const width = isTab ? tabAdvance(pen, settings) : placeGlyphs(run.glyphs, 0, settings);
    pen += width;
    return { run, width };
  });
  const glyphs: PlacedGlyph[] = [];
  let x = 0;
  for (const { run, width } of inVisualOrder(sized)) {
    placeGlyphs(run.glyphs, x, settings, glyphs);
    x += width;
  }
  return { glyphs, width: x === 0 ? 0 : Math.max(0, x - settings.letterSpacing) };
}

/**
 * Each cell's advance with its letter spacing, were the cells one line. A ligature counts for its
 * first cell. A tab counts for nothing: see `tabAdvance`.
 */
export function cellAdvances(cells: readonly Cell[], settings: TextSettings): Int32Array {
  const advances = new Int32Array(cells.length);
  for (const { start, end, glyphs } of shapeRuns(cells, settings)) {
    const cellAt: number[] = [];
    for (let index = start; index < end; index++) {
      for (let units = cells[index].shown?.length ?? 1; units > 0; units--) cellAt.push(index);
    }
    for (let index = 0; index < glyphs.length; index++) {
      advances[cellAt[glyphs[index].cluster]] += spacedAdvance(glyphs, index, settings);
    }
  }
  return advances;
}

/** The distance from `pen` to the next tab stop. */
export function tabAdvance(pen: number, settings: TextSettings): number {
  const { font, tabSize } = settings;
  const space = font.has(' ') ? shape(' ', 0, settings) : [missingGlyph(font)];
  const interval = Math.max(1, tabSize * placeGlyphs(space, 0, settings));
  return interval - (pen % interval);
}

/** Returns the glyphs' advance and, given `placed`, adds them to it from `start` on. */
export function placeGlyphs(
  glyphs: readonly ShapedGlyph[],
  start: number,
  settings: TextSettings,
  placed?: PlacedGlyph[],
): number {
  const { scale } = settings;
  let pen = start;
  for (let index = 0; index < glyphs.length; index++) {
    const { glyph, offsetX, offsetY } = glyphs[index];
    placed?.push({ glyph, x: pen + offsetX * scale, y: offsetY * scale });
    pen += spacedAdvance(glyphs, index, settings);
  }
  return pen - start;
}

/** Letter spacing follows a cluster's last glyph, so that marks stay on their letter. */
function spacedAdvance(
  glyphs: readonly ShapedGlyph[],
  index: number,
  settings: TextSettings,
): number {
  const { cluster, advance } = glyphs[index];
  const endsCluster = index + 1 === glyphs.length || glyphs[index + 1].cluster !== cluster;
  return advance * settings.scale + (endsCluster ? settings.letterSpacing : 0);
}

function shape(text: string, level: number, settings: TextSettings): readonly ShapedGlyph[] {
  if (text === '') return [];
  const ligatures = settings.letterSpacing === 0;
  return settings.font.shape(text, { rightToLeft: level % 2 === 1, ligatures });
}

function isShaped(cell: Cell): boolean {
  return cell.shown !== undefined && cell.grapheme !== '\t';
}

function shapeRuns(cells: readonly Cell[], settings: TextSettings): Run[] {
  const runs: Run[] = [];
  for (let start = 0, end = 1; start < cells.length; start = end++) {
    const { level } = cells[start];
    let text = cells[start].shown;
    if (text !== undefined && isShaped(cells[start])) {
      while (end < cells.length && isShaped(cells[end]) && cells[end].level === level) {
        text += cells[end++].shown as string;
      }
    }
    const glyphs =
      text === undefined ? [missingGlyph(settings.font)] : shape(text, level, settings);
    runs.push({ start, end, level, glyphs });
  }
  return runs;
}

/** Rule L2 of UAX #9: from the highest level down to 1, reverse every stretch at or above it. */
function inVisualOrder<Item extends { run: Run }>(items: Item[]): Item[] {
  const highest = items.reduce((most, { run }): number => Math.max(most, run.level), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0, end = 0; start < items.length; start = ++end) {
      while (end < items.length && items[end].run.level >= level) end++;
      for (let left = start, right = end - 1; left < right; left++, right--) {
        [items[left], items[right]] = [items[right], items[left]];
      }
    }
  }
  return items;
}
