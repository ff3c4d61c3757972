import type * as HarfBuzz from 'harfbuzzjs';
import { type Directions, loadDirections } from '../directions.js';
import { unlessCutOff, viewOf } from '../files/bytes.js';
import { readCharacterMap } from '../files/character-map.js';
import { countGlyphs, readTables, type Tables, writeSfnt } from '../files/sfnt.js';
import { damaged } from '../font-error.js';
import { wasmLibrary } from '../libraries.js';
import { type Instructions, readInstructions } from './instructions.js';

/** An outline font at no size in particular. */
export interface Typeface {
  readonly harfBuzz: typeof HarfBuzz;
  readonly file: Uint8Array;
  /** Parts of `file`. */
  readonly tables: Tables;
  readonly face: HarfBuzz.Face;
  readonly directions: Directions;
  /** Reads them on the first call. */
  instructions(): Promise<Instructions | undefined>;
}

const REQUIRED_TABLES: readonly string[] = ['cmap', 'head', 'hhea', 'hmtx', 'maxp'];
const COLOR_TABLES: readonly string[] = ['CBDT', 'COLR', 'SVG ', 'sbix'];
const BITMAP_TABLES: readonly string[] = ['CBDT', 'CBLC', 'EBDT', 'EBLC', 'bdat', 'bloc'];
/** A glyph's record in "glyf" starts with its count of contours and its box. */
const GLYPH_HEADER_BYTES: number = 10;

const loadHarfBuzz: () => Promise<typeof HarfBuzz> = wasmLibrary(
  'harfbuzzjs',
  'Loading an outline font',
);

/** HarfBuzz copies a file into WebAssembly memory, so all sizes of a font share one typeface. */
const inUse: Set<WeakRef<Typeface>> = new Set();

export function isColored(tables: Tables): boolean {
  return COLOR_TABLES.some((tag): boolean => tables.has(tag));
}

/** Undefined for a font with no outlines to draw. If it `hasBitmaps`, that needs no library. */
export async function openTypeface(
  tables: Tables,
  name: string,
  hasBitmaps: boolean,
): Promise<Typeface | undefined> {
  const hasCff = tables.has('CFF ') || tables.has('CFF2');
  if (hasBitmaps && !hasCff && !hasTrueTypeOutlines(tables)) return undefined;
  const required = tables.get('glyf')?.length ? [...REQUIRED_TABLES, 'loca'] : REQUIRED_TABLES;
  const absent = required.find((tag): boolean => !tables.get(tag)?.length);
  if (absent) throw damaged(name, `it has no "${absent}" table`);
  if (!hasCff && !tables.has('glyf')) return undefined;
  const [harfBuzz, directions] = await Promise.all([loadHarfBuzz(), loadDirections()]);
  // Finalizers free the memory of dropped fonts, and only run between turns of the event loop.
  await new Promise((resolve): unknown => setTimeout(resolve));
  const file = writeSfnt(new Map([...tables].filter(([tag]) => !BITMAP_TABLES.includes(tag))));
  const typeface = findInUse(file) ?? makeTypeface(harfBuzz, directions, file, name);
  return drawsAnything(typeface) ? typeface : undefined;
}

function makeTypeface(
  harfBuzz: typeof HarfBuzz,
  directions: Directions,
  file: Uint8Array,
  name: string,
): Typeface {
  const tables = readTables(file, 0, name);
  let reading: Promise<Instructions | undefined> | undefined;
  const instructions = (): Promise<Instructions | undefined> => {
    reading ??= readInstructions(tables);
    return reading;
  };
  const face = new harfBuzz.Face(new harfBuzz.Blob(file));
  const typeface = { harfBuzz, file, tables, face, directions, instructions };
  inUse.add(new WeakRef(typeface));
  return typeface;
}

function findInUse(file: Uint8Array): Typeface | undefined {
  for (const reference of inUse) {
    const typeface = reference.deref();
    if (typeface === undefined) inUse.delete(reference);
    else if (Buffer.compare(typeface.file, file) === 0) return typeface;
  }
  return undefined;
}

/** Whether "glyf" has more than a header for any character. */
function hasTrueTypeOutlines(tables: Tables): boolean {
  const starts = viewOf(tables.get('loca'));
  const startOf = (glyph: number): number =>
    viewOf(tables.get('head')).getUint16(50)
      ? starts.getUint32(4 * glyph)
      : 2 * starts.getUint16(2 * glyph);
  const lengthOf = (glyph: number): number =>
    unlessCutOff(() => startOf(glyph + 1) - startOf(glyph)) ?? 0;
  if (!tables.get('glyf')?.length) return false;
  const glyphs = [...readCharacterMap(tables).values()];
  // HarfBuzz reads maps that we do not.
  return glyphs.length === 0 || glyphs.some((glyph) => lengthOf(glyph) > GLYPH_HEADER_BYTES + 2);
}

/**
 * A glyph with no character may still be reached as a ligature, so it counts too, but not in a
 * colour font: there such glyphs are the layers of its pictures. Glyph 0 is never drawn.
 */
function drawsAnything({ harfBuzz, face, tables }: Typeface): boolean {
  const font = new harfBuzz.Font(face);
  const hasOutline = (glyph: number = 0): boolean =>
    glyph > 0 && font.glyphToJson(glyph).length > 0;
  if (isColored(tables)) {
    return Array.from(face.collectUnicodes()).some((code) => hasOutline(font.nominalGlyph(code)));
  }
  const count = countGlyphs(tables);
  for (let glyph = 1; glyph < count; glyph++) if (hasOutline(glyph)) return true;
  return false;
}
