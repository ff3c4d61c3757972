// Turns text with no line endings into glyphs, and learns how wide single characters are.
import { type Directions, PIECE } from './directions.js';
import { ellipsisGlyph } from './ellipsis-glyph.js';
import { type Glyph, isPlainFont, type ShapedGlyph } from './font.js';
import { LINE_ENDING, SPACE, standsAlone, TAB } from './graphemes.js';
import type { CachedGlyph, Character, Line, Shaping } from './line.js';
import { missingGlyph } from './missing-glyph.js';
import { DEFAULT_TAB_SIZE, type TextSettings } from './options.js';
import { type Run, runsOf, visualOrder } from './runs.js';

const BLANK: Glyph = {
  mask: () => ({ width: 0, height: 0, left: 0, top: 0, pixels: new Uint8Array(0) }),
};

export function shapedLine(text: string, settings: TextSettings, directions?: Directions): Line {
  const { shapedLines } = settings.cache;
  const key = keyOf(text, settings, directions);
  const known = shapedLines.recall(key);
  if (known !== undefined) return known;
  const shaping = shape(text, settings, directions);
  return shapedLines.remember(key, newLine(text, shaping.pens[text.length], shaping, settings));
}

export function newLine(
  text: string,
  advance: number,
  shaping: Shaping | undefined,
  { letterSpacing }: TextSettings,
): Line {
  const width = advance === 0 ? 0 : Math.max(0, advance - letterSpacing);
  return { text, advance, width, shaping };
}

/** The text, and all else that decides how it is set. */
export function keyOf(text: string, settings: TextSettings, directions?: Directions): string {
  if (directions === undefined && isUsual(settings)) return text;
  const { scale, letterSpacing, tabSize } = settings;
  return `\n${scale} ${letterSpacing} ${tabSize} ${directions?.levels}\n${text}`;
}

function isUsual({ scale, letterSpacing, tabSize }: TextSettings): boolean {
  return scale === 1 && letterSpacing === 0 && tabSize === DEFAULT_TAB_SIZE;
}

/** A slice keeps its whole text alive, so a piece of a long text that may be cached is a copy. */
export function pieceOf(text: string, start: number, end: number): string {
  const piece = text.slice(start, end);
  return text.length > PIECE && piece.length <= PIECE ? ` ${piece}`.slice(1) : piece;
}

export function characterOf(code: number, settings: TextSettings): Character {
  return settings.cache.characters[code] ?? learn(code, settings);
}

/** `advance` is that of the character whose code is given. */
export function penAfter(
  pen: number,
  code: number,
  advance: number,
  settings: TextSettings,
): number {
  if (code === TAB) return pen + tabAdvance(pen, settings);
  return pen + advance * settings.scale + settings.letterSpacing;
}

/** The distance from `pen` to the next tab stop. */
function tabAdvance(pen: number, settings: TextSettings): number {
  const space = penAfter(0, SPACE, characterOf(SPACE, settings).advance, settings);
  const interval = Math.max(1, settings.tabSize * space);
  return interval - (pen % interval);
}

/** Asks `shape` about one character, so that the two cannot disagree. */
function learn(code: number, settings: TextSettings): Character {
  const { font, cache } = settings;
  // A tab is not kept, since its advance depends on its place.
  if (code === TAB) return { advance: 0, glyph: cache.glyphOf(BLANK) };
  const text = String.fromCharCode(code);
  const unspaced = { ...settings, scale: 1, letterSpacing: 0 };
  const { glyphs, xs, ys, pens } = shape(text, unspaced, undefined);
  const isOneGlyph = glyphs.length === 1 && xs[0] === 0 && ys[0] === 0 && pens[1] >= 0;
  const isPlain = isPlainFont(font) && isOneGlyph && standsAlone(code) && !LINE_ENDING.test(text);
  return cache.keepCharacter(code, pens[1], isPlain ? glyphs[0] : undefined);
}

function shape(text: string, settings: TextSettings, given: Directions | undefined): Shaping {
  const { font, cache, scale } = settings;
  const { runs, continuations } = runsOf(text, font, given);
  const shaped = runs.map((run): readonly ShapedGlyph[] => shapeRun(text, run, settings));
  // Tab stops count from where reading starts, so widths are settled before the order.
  const pens = new Array<number>(text.length + 1).fill(0);
  let read = 0;
  const widths = runs.map((run, index): number => {
    const before = read;
    if (text.charCodeAt(run.start) === TAB) {
      pens[run.start + 1] = tabAdvance(read, settings);
      read += pens[run.start + 1];
    }
    for (let at = 0; at < shaped[index].length; at++) {
      const advance = spacedAdvance(shaped[index], at, settings);
      pens[sourceOf(run, shaped[index][at]) + 1] += advance;
      read += advance;
    }
    return read - before;
  });
  for (let index = 1; index < pens.length; index++) pens[index] += pens[index - 1];
  const count = shaped.reduce((sum, { length }): number => sum + length, 0);
  const glyphs = new Array<CachedGlyph>(count);
  const xs = new Array<number>(count);
  const ys = new Array<number>(count);
  const clusters = new Array<number>(count);
  let placed = 0;
  let left = 0;
  for (const index of visualOrder(runs)) {
    for (let at = 0, pen = left; at < shaped[index].length; at++, placed++) {
      const glyph = shaped[index][at];
      glyphs[placed] = cache.glyphOf(glyph.glyph);
      xs[placed] = pen + glyph.offsetX * scale;
      ys[placed] = glyph.offsetY * scale;
      clusters[placed] = sourceOf(runs[index], glyph);
      pen += spacedAdvance(shaped[index], at, settings);
    }
    left += widths[index];
  }
  return { glyphs, xs, ys, clusters, pens, continuations, wrapped: undefined };
}

function shapeRun(
  text: string,
  { start, shown, level }: Run,
  settings: TextSettings,
): readonly ShapedGlyph[] {
  const { font, letterSpacing } = settings;
  if (shown === undefined) return [text[start] === '…' ? ellipsisGlyph(font) : missingGlyph(font)];
  if (shown === '') return [];
  return font.shape(shown, { rightToLeft: level % 2 === 1, ligatures: letterSpacing === 0 });
}

function sourceOf({ start, sources }: Run, { cluster }: ShapedGlyph): number {
  return sources === undefined ? start + cluster : (sources[cluster] ?? start);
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
