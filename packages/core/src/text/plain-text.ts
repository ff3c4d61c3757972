// The short route: one line of single characters, in a bitmap font.
// Once a character has been seen, drawing it allocates nothing.
import type { DrawTarget } from '../draw-target.js';
import { blitMask } from '../drawing/blitter.js';
import type { Font, GlyphMask } from './font.js';
import { standsAlone } from './graphemes.js';
import { textSettings } from './options.js';
import { shortLine } from './short-line.js';
import { canStamp, hasStamp, stampCrisp, stampOf } from './stamp.js';

/** In `slots`: a character that needs the full layout. 0 is one that has not been seen. */
const NOT_PLAIN: number = 1;

/** A glyph's record: where its parts start and end, and its advance. */
const RECORD_LENGTH: number = 3;

/** The glyphs of one font that have been drawn, side by side in flat arrays. */
class GlyphTable {
  /** By UTF-16 code, the number of the glyph's record. */
  readonly slots: Uint16Array = new Uint16Array(0x10000);
  records: Int32Array = new Int32Array(128 * RECORD_LENGTH);
  parts: Int32Array = new Int32Array(2048);
  /** By record. */
  readonly masks: GlyphMask[] = [];
  /** How far any glyph reaches from its pen, and past the next one's. */
  left: number = 0;
  top: number = 0;
  bottom: number = 0;
  overhang: number = 0;
  #recordCount: number = NOT_PLAIN + 1;
  #partsEnd: number = 0;

  /** Asks the full layout about one character, so that the two routes cannot disagree. */
  learn(font: Font, code: number): number {
    const character = String.fromCharCode(code);
    const line = standsAlone(code) ? shortLine(character, textSettings({ font })) : undefined;
    const only = line?.glyphs.length === 1 ? line.glyphs[0] : undefined;
    const mask = only?.x === 0 && only.y === 0 ? only.glyph.mask(false) : undefined;
    if (line === undefined || mask === undefined || !hasStamp(mask)) {
      this.slots[code] = NOT_PLAIN;
      return NOT_PLAIN;
    }
    const { left, top, width, height } = mask;
    const stamp = stampOf(mask);
    const first = this.#partsEnd;
    this.#partsEnd += stamp.length;
    this.parts = withValues(this.parts, stamp, first);
    this.left = Math.min(this.left, left);
    this.top = Math.min(this.top, top);
    this.bottom = Math.max(this.bottom, top + height);
    this.overhang = Math.max(this.overhang, left + width - line.width);
    this.masks[this.#recordCount] = mask;
    const record = [first, this.#partsEnd, line.width];
    this.records = withValues(this.records, record, this.#recordCount * RECORD_LENGTH);
    this.slots[code] = this.#recordCount;
    return this.#recordCount++;
  }
}

function withValues(array: Int32Array, values: ArrayLike<number>, offset: number): Int32Array {
  const end = offset + values.length;
  const result = end <= array.length ? array : new Int32Array(2 * end);
  if (result !== array) result.set(array);
  result.set(values, offset);
  return result;
}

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
  const { slots } = table;
  const { length } = text;
  let width = 0;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    const slot = slots[code] || table.learn(font, code);
    if (slot === NOT_PLAIN) return false;
    width += table.records[slot * RECORD_LENGTH + 2];
  }
  const baseline = top + font.ascent;
  if (!fits(target, table, left, baseline, width)) {
    drawClipped(target, table, text, left, baseline, light);
    return true;
  }
  const { records, parts } = table;
  let pen = (baseline * target.width + left) | 0;
  for (let index = 0; index < length; index++) {
    const record = Math.imul(slots[text.charCodeAt(index)], RECORD_LENGTH);
    stampCrisp(target, pen, parts, records[record], records[record + 1], light);
    pen = (pen + records[record + 2]) | 0;
  }
  return true;
}

function fits(
  target: DrawTarget,
  table: GlyphTable,
  x: number,
  baseline: number,
  width: number,
): boolean {
  return canStamp(
    target,
    x + table.left,
    baseline + table.top,
    x + width + table.overhang,
    baseline + table.bottom,
  );
}

function drawClipped(
  target: DrawTarget,
  table: GlyphTable,
  text: string,
  left: number,
  baseline: number,
  light: number,
): void {
  const { slots, records, parts, masks } = table;
  for (let index = 0, x = left; index < text.length && x + table.left < target.clipRight; index++) {
    const slot = slots[text.charCodeAt(index)];
    const record = slot * RECORD_LENGTH;
    const advance = records[record + 2];
    if (fits(target, table, x, baseline, advance)) {
      stampCrisp(
        target,
        (baseline * target.width + x) | 0,
        parts,
        records[record],
        records[record + 1],
        light,
      );
    } else {
      blitMask(
        target,
        masks[slot],
        x + masks[slot].left,
        baseline + masks[slot].top,
        light,
        'over',
      );
    }
    x += advance;
  }
}

function newTable(font: Font): GlyphTable {
  const table = new GlyphTable();
  tables.set(font, table);
  return table;
}
