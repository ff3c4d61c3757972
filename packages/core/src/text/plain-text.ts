// The short route: one line of single characters, in a bitmap font.
// Once a character has been seen, drawing it allocates nothing.
import type { DrawTarget } from '../draw-target.js';
import type { Font } from './font.js';
import { standsAlone } from './graphemes.js';
import { textSettings } from './options.js';
import { shortLine } from './short-line.js';
import { type Stamp, stampOf } from './stamp.js';

interface PlainGlyph {
  readonly stamp: Stamp;
  readonly advance: number;
}

interface GlyphTable {
  /** By UTF-16 code: UNSEEN, NOT_PLAIN, or an index into `glyphs` plus FIRST_GLYPH. */
  readonly slots: Uint16Array;
  readonly glyphs: PlainGlyph[];
}

const UNSEEN: number = 0;
const NOT_PLAIN: number = 1;
const FIRST_GLYPH: number = 2;
const tables: WeakMap<Font, GlyphTable> = new WeakMap();

/** Draws at surface pixel `left`, `top`. Returns false, having drawn nothing, for other text. */
export function drawPlainText(
  target: DrawTarget,
  text: string,
  left: number,
  top: number,
  font: Font,
  light: number,
): boolean {
  const table = tables.get(font) ?? newTable(font);
  const { slots, glyphs } = table;
  const { length } = text;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (slots[code] === UNSEEN) learn(table, font, code);
    if (slots[code] === NOT_PLAIN) return false;
  }
  const baseline = top + font.ascent;
  let pen = left;
  for (let index = 0; index < length; index++) {
    const glyph = glyphs[slots[text.charCodeAt(index)] - FIRST_GLYPH];
    glyph.stamp.draw(target, pen, baseline, light);
    pen += glyph.advance;
  }
  return true;
}

function newTable(font: Font): GlyphTable {
  const table: GlyphTable = { slots: new Uint16Array(0x10000), glyphs: [] };
  tables.set(font, table);
  return table;
}

/** Asks the full layout about one character, so that the two routes cannot disagree. */
function learn(table: GlyphTable, font: Font, code: number): void {
  const character = String.fromCharCode(code);
  const line = standsAlone(code) ? shortLine(character, textSettings({ font })) : undefined;
  const only = line?.glyphs.length === 1 ? line.glyphs[0] : undefined;
  if (line === undefined || only === undefined || only.x !== 0 || only.y !== 0) {
    table.slots[code] = NOT_PLAIN;
    return;
  }
  table.slots[code] = FIRST_GLYPH + table.glyphs.length;
  table.glyphs.push({ stamp: stampOf(only.glyph.mask(false)), advance: line.width });
}
