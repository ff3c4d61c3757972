// Turns text with no line endings into glyphs, set as one line of any length.
import type { ShapedGlyph } from './font.js';
import { BLANK } from './glyph-cache.js';
import { standsAlone } from './graphemes.js';
import { missingGlyph } from './missing-glyph.js';
import { DEFAULT_TAB_SIZE, type TextSettings } from './options.js';
import type { CachedGlyph, Line, Paragraph } from './paragraph.js';
import { type Directions, type Run, runsOf, visualOrder } from './runs.js';

export const TAB: number = 9;

/** `directions` is for a line of a longer paragraph, which has settled them. */
export function paragraphOf(
  text: string,
  settings: TextSettings,
  directions?: Directions,
): Paragraph {
  const { font, cache, scale, letterSpacing, tabSize } = settings;
  const isUsual = scale === 1 && letterSpacing === 0 && tabSize === DEFAULT_TAB_SIZE && !directions;
  const key = isUsual
    ? text
    : `\n${scale} ${letterSpacing} ${tabSize} ${directions?.levels}\n${text}`;
  const known = cache.recall(key);
  if (known !== undefined) return known;
  const lookedUp = font.bitmap && directions === undefined ? lookUp(text, settings) : undefined;
  return cache.remember(key, lookedUp ?? shape(text, settings, directions));
}

export function wholeLine(paragraph: Paragraph, settings: TextSettings): Line {
  const { glyphs, pens } = paragraph;
  paragraph.whole ??= lineOf(paragraph, 0, glyphs.length, 0, pens[pens.length - 1], settings);
  return paragraph.whole;
}

/** `left` and `right` are the pens before and after the glyphs. */
export function lineOf(
  paragraph: Paragraph,
  firstGlyph: number,
  endGlyph: number,
  left: number,
  right: number,
  { letterSpacing }: TextSettings,
): Line {
  // No letter spacing follows the last letter.
  const width = right === left ? 0 : Math.max(0, right - left - letterSpacing);
  return {
    paragraph,
    firstGlyph,
    endGlyph,
    left,
    width,
    draws: 0,
    crisp: undefined,
    smooth: undefined,
  };
}

/** The distance from `pen` to the next tab stop. */
export function tabAdvance(pen: number, settings: TextSettings): number {
  const interval = Math.max(1, settings.tabSize * paragraphOf(' ', settings).pens[1]);
  return interval - (pen % interval);
}

/**
 * Sets characters that a bitmap font draws the same anywhere, ten times as fast as `shape` would.
 * Undefined if the text has any other.
 */
function lookUp(text: string, settings: TextSettings): Paragraph | undefined {
  const { cache, scale, letterSpacing } = settings;
  const { length } = text;
  const glyphs = new Array<CachedGlyph>(length);
  const pens = new Array<number>(length + 1);
  let hasTabs = false;
  let pen = 0;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    pens[index] = pen;
    if (code === TAB) {
      glyphs[index] = BLANK;
      pen += tabAdvance(pen, settings);
      hasTabs = true;
      continue;
    }
    const glyph = cache.characterAt(code) ?? learn(code, settings);
    if (glyph === BLANK) return undefined;
    glyphs[index] = glyph;
    pen += glyph.advance * scale + letterSpacing;
  }
  pens[length] = pen;
  return {
    text,
    pens,
    hasTabs,
    glyphs,
    xs: pens,
    shaping: undefined,
    whole: undefined,
    wrapping: undefined,
  };
}

/** Asks `shape` about one character, so that the two cannot disagree. `BLANK` if it needs that. */
function learn(code: number, settings: TextSettings): CachedGlyph {
  if (!standsAlone(code)) return BLANK;
  const unspaced = { ...settings, scale: 1, letterSpacing: 0 };
  const { glyphs, xs, pens, shaping } = shape(String.fromCharCode(code), unspaced, undefined);
  const isPlain = glyphs.length === 1 && xs[0] === 0 && shaping?.ys[0] === 0;
  return settings.cache.keepCharacter(code, isPlain ? glyphs[0] : undefined, pens[1]);
}

function shape(text: string, settings: TextSettings, given: Directions | undefined): Paragraph {
  const { font, cache, scale } = settings;
  const { runs, directions, continuations } = runsOf(text, font, given);
  const shaped = runs.map((run): readonly ShapedGlyph[] => shapeRun(run, settings));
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
  const shaping = { ys, clusters, directions, continuations };
  return {
    text,
    pens,
    hasTabs: text.includes('\t'),
    glyphs,
    xs,
    shaping,
    whole: undefined,
    wrapping: undefined,
  };
}

function shapeRun({ shown, level }: Run, settings: TextSettings): readonly ShapedGlyph[] {
  const { font, letterSpacing } = settings;
  if (shown === undefined) return [missingGlyph(font)];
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
