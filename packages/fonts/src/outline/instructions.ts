// TrueType fonts carry a small program for each glyph that bends it to the pixel grid.

import { lazyLibrary } from '@oledkit/core/internal';
import { type Tables, writeSfnt } from '../files/sfnt.js';
import { importUnbundled } from '../libraries.js';
import { type Outline, type PathCommand, type Point, toOutline } from './outline.js';

/** The part of opentype.js that runs those programs. The package has no types. */
interface OpenType {
  parse(file: ArrayBuffer, options: { lowMemory: boolean }): OpenTypeFont;
}

interface OpenTypeFont {
  readonly unitsPerEm: number;
  readonly glyphs: {
    /** Every glyph that has been parsed, by its number. */
    glyphs: object;
    get(index: number): { readonly points?: readonly Point[] };
  };
  readonly hinting: {
    exec(glyph: unknown, size: number): readonly Point[] | undefined;
    getCommands(points: readonly Point[]): readonly OpenTypeCommand[];
  };
}

interface OpenTypeCommand {
  readonly type: string;
  readonly x: number;
  readonly y: number;
  readonly x1: number;
  readonly y1: number;
}

/** A glyph in pixels, as its program leaves it. Undefined if it has none that runs. */
export type Instructions = (glyph: number, size: number) => Outline | undefined;

/** It gets no other tables, as it throws on layout tables that are perfectly valid. */
const NEEDED_TABLES: readonly string[] = 'cvt ,fpgm,glyf,head,hhea,hmtx,loca,maxp,prep'.split(',');
/** It insists on these too, and would make an object for each character. So they are empty. */
const EMPTY_TABLES: readonly (readonly [tag: string, hexadecimal: string])[] = [
  ['cmap', '000000010003000a0000000c000c0000000000100000000000000000'],
  ['name', '000000000006'],
  ['post', '0003'.padEnd(64, '0')],
];
/** It runs some programs wrongly without failing, which throws points further than this. */
const LARGEST_MOVE_PIXELS: number = 3;

const loadOpenType: () => Promise<{ default: OpenType }> = lazyLibrary(
  'opentype.js',
  'Hinting a TrueType font',
  importUnbundled<{ default: OpenType }>,
);

export async function readInstructions(tables: Tables): Promise<Instructions | undefined> {
  if (!tables.has('fpgm') || !tables.has('glyf')) return undefined;
  const { default: openType } = await loadOpenType();
  const given = new Map([...tables].filter(([tag]) => NEEDED_TABLES.includes(tag)));
  for (const [tag, bytes] of EMPTY_TABLES) given.set(tag, Buffer.from(bytes, 'hex'));
  const file = writeSfnt(given);
  const font = attempt(() => openType.parse(file.buffer, { lowMemory: true }));
  return font && ((glyph, size) => attempt(() => run(font, glyph, size)));
}

function run(font: OpenTypeFont, index: number, size: number): Outline | undefined {
  // It would keep each glyph for good, at some 30 kB for a Han character.
  font.glyphs.glyphs = {};
  const glyph = font.glyphs.get(index);
  const designed = glyph.points;
  const points = designed && font.hinting.exec(glyph, size);
  if (!points || points.length !== designed.length) return undefined;
  const scale = size / font.unitsPerEm;
  const staysNear = ({ x, y }: Point, place: number): boolean =>
    Math.hypot(x - designed[place].x * scale, y - designed[place].y * scale) <= LARGEST_MOVE_PIXELS;
  if (!points.every(staysNear)) return undefined;
  return toOutline(font.hinting.getCommands(points).map(toCommand));
}

function toCommand({ type, x, y, x1, y1 }: OpenTypeCommand): PathCommand {
  if (type === 'Z') return { type, values: [] };
  return { type, values: type === 'Q' ? [x1, y1, x, y] : [x, y] };
}

/**
 * Hinting is optional, so a failure only means doing without. opentype.js reports its failures
 * with console.log, which would land in a program's output, perhaps in the middle of a PNG.
 */
function attempt<Result>(action: () => Result): Result | undefined {
  const { log } = console;
  console.log = (): void => {};
  try {
    return action();
  } catch {
    return undefined;
  } finally {
    console.log = log;
  }
}
