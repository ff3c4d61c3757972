// Builds small font files. A picture is rows of "#" and ".".
import { writeSfnt } from '../../src/files/sfnt.js';

/** Numbers of `size` bytes each, high byte first. */
export const numbers = (size, ...values) =>
  Buffer.from(
    values.flatMap((value) =>
      Array.from({ length: size }, (_, at) => value >> (8 * (size - 1 - at))),
    ),
  );
export const join = (...parts) => Buffer.concat(parts.flat(2).map((part) => Buffer.from(part)));

/** A picture's bits, first pixel high, with each row filled up to a multiple of `rowBits`. */
export function packed(rows, rowBits) {
  const bits = rows.map((row) => row.padEnd(Math.ceil(row.length / rowBits) * rowBits, '.'));
  const bytes = bits.join('').match(/.{1,8}/g) ?? [];
  const toByte = (byte) =>
    Number.parseInt(
      byte.padEnd(8, '.').replace(/./g, (bit) => +(bit === '#')),
      2,
    );
  return Buffer.from(bytes.map(toByte));
}

export const rectangle = (left, bottom, right, top) => [
  [left, bottom],
  [left, top],
  [right, top],
  [right, bottom],
];

/** One square of 100 units for each lit pixel, standing on the baseline. */
export const squares = (rows) =>
  rows.flatMap((row, y) =>
    [...row].flatMap((pixel, x) => {
      const bottom = 100 * (rows.length - 1 - y);
      return pixel === '#' ? [rectangle(100 * x, bottom, 100 * x + 100, bottom + 100)] : [];
    }),
  );

function glyphRecord({ contours = [], program = [] }) {
  if (contours.length === 0) return Buffer.alloc(0);
  const points = contours.flat();
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const steps = (values) => values.map((value, index) => value - (values[index - 1] ?? 0));
  const ends = contours.map((_, index) => contours.slice(0, index + 1).flat().length - 1);
  const box = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  return join(
    numbers(2, contours.length, ...box, ...ends, program.length),
    Buffer.from(program),
    Buffer.alloc(points.length, 1),
    numbers(2, ...steps(xs), ...steps(ys)),
  );
}

/**
 * A TrueType font of 1,000 units an em, 800 of them above the baseline. `glyphs` gives each
 * character's `{ contours, advance, program }`, and they are numbered from 1 in that order.
 */
export function trueType(glyphs, moreTables = {}) {
  const all = [{}, ...Object.values(glyphs)];
  const records = all.map(glyphRecord);
  const starts = [0];
  for (const record of records) starts.push(starts.at(-1) + record.length);
  const codes = Object.keys(glyphs)
    .map((character, index) => [character.codePointAt(0), index + 1])
    .sort(([first], [second]) => first - second);
  const leftOf = (record) => (record.length > 0 ? record.readInt16BE(2) : 0);
  const tables = {
    cmap: join(
      numbers(2, 0, 1, 3, 10, 0, 12, 12, 0),
      numbers(4, 16 + 12 * codes.length, 0, codes.length),
      codes.map(([code, glyph]) => numbers(4, code, code, glyph)),
    ),
    head: join(
      numbers(4, 0x10000, 0, 0, 0x5f0f3cf5),
      numbers(2, 0, 1000),
      Buffer.alloc(30),
      numbers(2, 1, 0),
    ),
    hhea: join(numbers(2, 1, 0, 800, -200), Buffer.alloc(26), numbers(2, all.length)),
    hmtx: join(all.map(({ advance = 600 }, index) => numbers(2, advance, leftOf(records[index])))),
    maxp: join(numbers(2, 1, 0, all.length), Buffer.alloc(26)),
    loca: numbers(4, ...starts),
    glyf: join(records),
    ...moreTables,
  };
  return Buffer.from(writeSfnt(new Map(Object.entries(tables).filter(([, table]) => table))));
}

/** A strike's glyph stands on the baseline, with a column to spare. */
function strikeMetrics(rows, isBig) {
  const small = numbers(1, rows.length, rows[0].length, 0, rows.length, rows[0].length + 1);
  return join(small, Buffer.alloc(isBig ? 3 : 0));
}

/** A glyph is a picture, or for image formats 8 and 9 `{ box, parts: [[glyph, x, y]] }`. */
function strikeImage(glyph, format) {
  if (format === 5) return packed(glyph, 1);
  const metrics = strikeMetrics(glyph.box ?? glyph, [6, 7, 9].includes(format));
  if (format < 8) return join(metrics, packed(glyph, [1, 6].includes(format) ? 8 : 1));
  const parts = glyph.parts.map(([part, x, y]) => join(numbers(2, part), numbers(1, x, y)));
  return join(metrics, Buffer.alloc(format === 8 ? 1 : 0), numbers(2, parts.length), parts);
}

/**
 * The two tables of embedded bitmaps. A strike is `{ size, ranges }`, and a range
 * `{ first, glyphs, index, image }`, the last two being its formats.
 */
export function strikeTables(strikes) {
  let data = numbers(2, 2, 0);
  const subtable = ({ first, glyphs, index = 1, image = 2 }) => {
    const images = glyphs.map((glyph) => strikeImage(glyph, image));
    const offsets = [0];
    for (const { length } of images) offsets.push(offsets.at(-1) + length);
    const ids = glyphs.map((_, place) => first + place);
    const equal = () => join(numbers(4, images[0].length), strikeMetrics(glyphs[0], true));
    const body = {
      1: () => numbers(4, ...offsets),
      2: equal,
      3: () => numbers(2, ...offsets),
      4: () =>
        join(
          numbers(4, ids.length),
          offsets.map((offset, at) => numbers(2, ids[at] ?? 0, offset)),
        ),
      5: () => join(equal(), numbers(4, ids.length), numbers(2, ...ids)),
    }[index]();
    const header = join(numbers(2, index, image), numbers(4, data.length));
    data = join(data, images);
    return join(header, body);
  };
  const records = [];
  let indexes = Buffer.alloc(0);
  for (const { size, ranges } of strikes) {
    const subtables = ranges.map(subtable);
    const entries = ranges.map(({ first, glyphs }, at) =>
      join(
        numbers(2, first, first + glyphs.length - 1),
        numbers(4, 8 * ranges.length + join(subtables.slice(0, at)).length),
      ),
    );
    const place = numbers(4, 8 + 48 * strikes.length + indexes.length, 0, ranges.length, 0);
    records.push(
      join(place, numbers(1, size - 1, -1), Buffer.alloc(26), numbers(1, size, size, 1, 1)),
    );
    indexes = join(indexes, entries, subtables);
  }
  return { EBLC: join(numbers(4, 0x20000, strikes.length), records, indexes), EBDT: data };
}
