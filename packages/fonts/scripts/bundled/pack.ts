// Writes what src/bitmap/packed-font.ts reads.
import type { Bitmap } from '../../src/bitmap/bitmap-font.js';
import {
  BASE,
  CONTEXT_COUNT,
  digitCharacter,
  FIRST_RELATIVE_MODEL,
  litAt,
  type Measures,
  MODEL_BITS,
  measuresOf,
  modelCodePoint,
  PAGE_SIZE,
  pageMark,
  readGlyph,
  SMALLEST_RANGE,
  zeroPart,
} from '../../src/bitmap/packed-font.js';
import {
  LEVEL_BITS,
  LEVEL_STEP,
  SHADED_CONTEXT_COUNT,
  shadeAt,
  storedShades,
} from '../../src/bitmap/shading.js';

export type Glyphs = ReadonlyMap<number, Bitmap>;

/** A glyph's bits, each with its context. */
type Bits = readonly (readonly [context: number, bit: number])[];

export interface Packing {
  readonly odds: string;
  readonly fonts: readonly { readonly usual: Measures; readonly glyphs: string }[];
}

/** Choosing models changes the odds, and the odds the choice. More rounds gain under 1%. */
const ROUNDS: number = 3;
/** The models nearest in pixels, which are then tried in earnest. */
const SHORTLIST: number = 5;

export function packFonts(fonts: readonly Glyphs[]): Packing {
  const usuals = fonts.map(usualMeasures);
  const choices = fonts.map((glyphs, index): Bits[][] =>
    [...glyphs.keys()].map((code): Bits[] =>
      [...likelyModels(glyphs, code), 0].map(
        (model): Bits => bitsOf(glyphs, code, model, usuals[index]),
      ),
    ),
  );
  const contexts = fonts.some(hasShades) ? SHADED_CONTEXT_COUNT : CONTEXT_COUNT;
  let odds = oddsOf(choices.flat(2), contexts);
  let chosen: Bits[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    chosen = choices.map((font): Bits[] => font.map((ways): Bits => cheapest(ways, odds)));
    odds = oddsOf(chosen.flat(), contexts);
  }
  return {
    odds: odds.map(digitCharacter).join(''),
    fonts: fonts.map((glyphs, index): Packing['fonts'][number] => {
      const records = chosen[index].map((bits): string => rangeCode(bits, odds));
      return { usual: usuals[index], glyphs: paged([...glyphs.keys()], records) };
    }),
  };
}

/** In a font, every glyph has them or none has. */
export function hasShades(glyphs: Glyphs): boolean {
  return glyphs.values().next().value?.shades !== undefined;
}

function usualMeasures(glyphs: Glyphs): Measures {
  const all = [...glyphs.values()].map(measuresOf);
  return all[0].map(
    (_, field): number =>
      all.map((measures): number => measures[field]).sort((a, b): number => a - b)[all.length >> 1],
  );
}

/** ASCII takes no models, so that the commonest text unpacks no more than it shows. */
function likelyModels(glyphs: Glyphs, code: number): number[] {
  if (code < FIRST_RELATIVE_MODEL) return [];
  const glyph = glyphs.get(code) as Bitmap;
  const distances: [model: number, distance: number][] = [];
  for (let model = 1; model < 1 << MODEL_BITS; model++) {
    const other = glyphs.get(modelCodePoint(model, code));
    if (other) distances.push([model, pixelsNotIn(glyph, other) + pixelsNotIn(other, glyph)]);
  }
  distances.sort((a, b): number => a[1] - b[1]);
  return distances.slice(0, SHORTLIST).map(([model]): number => model);
}

function pixelsNotIn({ width, left, top, pixels }: Bitmap, other: Bitmap): number {
  let count = 0;
  for (let index = 0; index < pixels.length; index++) {
    const [x, y] = [left + (index % width), top + Math.floor(index / width)];
    if (pixels[index] && !litAt(other, x, y)) count++;
  }
  return count;
}

function bitsOf(glyphs: Glyphs, code: number, model: number, usual: Measures): Bits {
  const glyph = glyphs.get(code) as Bitmap;
  const like = model === 0 ? undefined : glyphs.get(modelCodePoint(model, code));
  const from = like ? measuresOf(like) : usual;
  const steps = measuresOf(glyph).map((measure, field): string => {
    const step = measure - from[field];
    return step === 0 ? '0' : `1${step < 0 ? 1 : 0}${'1'.repeat(Math.abs(step) - 1)}0`;
  });
  const pixels = Array.from(glyph.pixels, (pixel): number => pixel & 1);
  const shades = Array.from(glyph.shades ?? [], (shade, index): string => {
    const [x, y] = [
      glyph.left + (index % glyph.width),
      glyph.top + Math.floor(index / glyph.width),
    ];
    const expected = (like && shadeAt(like, x, y)) ?? glyph.pixels[index];
    return shade === expected ? '0' : `1${binary(shade / LEVEL_STEP, LEVEL_BITS)}`;
  });
  const script = [binary(model, MODEL_BITS), ...steps, ...pixels, ...shades].join('');
  const bits: [number, number][] = [];
  const next = (context: number): number => {
    const bit = Number(script[bits.length]);
    bits.push([context, bit]);
    return bit;
  };
  // Asking for the shades is what reads their bits.
  void readGlyph(
    next,
    code,
    usual,
    (other): Bitmap | undefined => glyphs.get(other),
    glyph.shades && storedShades,
  ).shades;
  return bits;
}

function binary(value: number, digits: number): string {
  return value.toString(2).padStart(digits, '0');
}

/** For each context, the digit whose odds are nearest to what the bits show. */
function oddsOf(glyphs: readonly Bits[], contexts: number): number[] {
  const counts = Array.from({ length: contexts }, (): number[] => [0.2, 0.2]);
  for (const bits of glyphs) for (const [context, bit] of bits) counts[context][bit]++;
  return counts.map(([zeros, ones]): number => {
    const share = Math.sqrt(zeros) / (Math.sqrt(zeros) + Math.sqrt(ones));
    return Math.min(BASE - 1, Math.max(0, Math.round(share * (BASE + 1)) - 1));
  });
}

function cheapest(ways: readonly Bits[], odds: readonly number[]): Bits {
  const costs = ways.map((bits): number =>
    bits.reduce((sum, [context, bit]): number => {
      const zero = zeroPart(SMALLEST_RANGE, odds[context]) / SMALLEST_RANGE;
      return sum - Math.log2(bit ? 1 - zero : zero);
    }, 0),
  );
  return ways[costs.indexOf(Math.min(...costs))];
}

/** The fewest digits, and at least one, that read back as the bits. */
function rangeCode(bits: Bits, odds: readonly number[]): string {
  const base = BigInt(BASE);
  let [low, range, length] = [0n, 1, 0];
  for (const [context, bit] of bits) {
    for (; range < SMALLEST_RANGE; range *= BASE, length++) low *= base;
    const split = zeroPart(range, odds[context]);
    if (bit) low += BigInt(split);
    range = bit ? range - split : split;
  }
  for (let count = 1; ; count++) {
    const unit = base ** BigInt(length - count);
    const value = (low + unit - 1n) / unit;
    if (value * unit >= low + BigInt(range)) continue;
    return Array.from({ length: count }, (_, index): string =>
      digitCharacter(Number((value / base ** BigInt(count - 1 - index)) % base)),
    ).join('');
  }
}

function paged(codes: readonly number[], records: readonly string[]): string {
  const pages = new Map<number, string[]>();
  for (const [index, code] of codes.entries()) {
    const number = Math.floor(code / PAGE_SIZE);
    const page = pages.get(number) ?? [];
    page[code % PAGE_SIZE] = records[index];
    pages.set(number, page);
  }
  const texts = [...pages].map(([number, page]): string => ` ${pageMark(number)}${page.join(' ')}`);
  return `${texts.join('')} !`;
}
