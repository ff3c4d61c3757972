import { lazyLibrary } from '@oledkit/core/internal';
import type * as HarfBuzz from 'harfbuzzjs';
import { type Directions, loadDirections } from '../directions.js';
import { type Tables, writeSfnt } from '../files/sfnt.js';
import { damaged, fontError } from '../font-error.js';
import { type Instructions, readInstructions } from './instructions.js';
import { Shaper } from './shaper.js';

/** An outline font at no size in particular. */
export interface Typeface {
  readonly file: Uint8Array;
  /** Its lengths are in the font's own units. */
  readonly font: HarfBuzz.Font;
  readonly shaper: Shaper;
  readonly directions: Directions;
  readonly instructions: Instructions | undefined;
}

const REQUIRED_TABLES: readonly string[] = ['cmap', 'head', 'hhea', 'hmtx', 'maxp'];
const OUTLINE_TABLES: readonly string[] = ['glyf', 'CFF ', 'CFF2'];

const loadHarfBuzz: () => Promise<typeof HarfBuzz> = lazyLibrary(
  'harfbuzzjs',
  'Loading an outline font',
  () => import('harfbuzzjs'),
);

/** HarfBuzz copies a file into WebAssembly memory, so all sizes of a font share one typeface. */
const inUse: Set<WeakRef<Typeface>> = new Set();

export async function openTypeface(tables: Tables, name: string): Promise<Typeface> {
  checkTables(tables, name);
  const [harfBuzz, directions, instructions] = await Promise.all([
    loadHarfBuzz(),
    loadDirections(),
    readInstructions(tables),
  ]);
  // Finalizers free the memory of dropped fonts, and only run between turns of the event loop.
  await new Promise((resolve): unknown => setTimeout(resolve));
  const file = writeSfnt(tables);
  const known = findInUse(file);
  if (known) return known;
  const font = new harfBuzz.Font(new harfBuzz.Face(new harfBuzz.Blob(file)));
  const typeface = { file, font, directions, instructions, shaper: new Shaper(harfBuzz, font) };
  inUse.add(new WeakRef(typeface));
  return typeface;
}

function checkTables(tables: Tables, name: string): void {
  const required = tables.has('glyf') ? [...REQUIRED_TABLES, 'loca'] : REQUIRED_TABLES;
  const absent = required.find((tag): boolean => !tables.get(tag)?.length);
  if (absent) throw damaged(name, `it has no "${absent}" table`);
  if (!OUTLINE_TABLES.some((tag): boolean => tables.has(tag))) {
    const reason = 'it holds pictures and no outlines, as colour emoji do. Use an outline font.';
    throw fontError('UNSUPPORTED', name, reason);
  }
}

function findInUse(file: Uint8Array): Typeface | undefined {
  for (const reference of inUse) {
    const typeface = reference.deref();
    if (typeface === undefined) inUse.delete(reference);
    else if (Buffer.compare(typeface.file, file) === 0) return typeface;
  }
  return undefined;
}
