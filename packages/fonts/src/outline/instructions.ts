// TrueType fonts carry a small program for each glyph that bends it to the pixel grid.
import { lazyLibrary } from '@oledkit/core/internal';
import { type Tables, writeSfnt } from '../files/sfnt.js';
import { type Outline, type PathCommand, toOutline } from './outline.js';

/** The part of opentype.js that runs those programs. The package has no types. */
interface OpenType {
  parse(file: ArrayBuffer, options: { lowMemory: boolean }): OpenTypeFont;
}

interface OpenTypeFont {
  readonly glyphs: { get(index: number): { readonly points?: readonly unknown[] } };
  readonly hinting: {
    exec(glyph: unknown, size: number): readonly unknown[] | undefined;
    getCommands(points: readonly unknown[]): readonly OpenTypeCommand[];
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
const NEEDED_TABLES: readonly string[] =
  'cmap,cvt ,fpgm,glyf,head,hhea,hmtx,loca,maxp,name,post,prep'.split(',');

const loadOpenType: () => Promise<{ default: OpenType }> = lazyLibrary(
  'opentype.js',
  'Hinting a TrueType font',
  // @ts-expect-error The package has no types.
  () => import('opentype.js'),
);

export async function readInstructions(tables: Tables): Promise<Instructions | undefined> {
  if (!tables.has('fpgm') || !tables.has('glyf')) return undefined;
  const { default: openType } = await loadOpenType();
  const file = writeSfnt(new Map([...tables].filter(([tag]) => NEEDED_TABLES.includes(tag))));
  const font = attempt(() => openType.parse(file.buffer, { lowMemory: true }));
  return font && ((glyph, size) => attempt(() => run(font, glyph, size)));
}

function run(font: OpenTypeFont, index: number, size: number): Outline | undefined {
  const glyph = font.glyphs.get(index);
  const points = glyph.points && font.hinting.exec(glyph, size);
  return points && toOutline(font.hinting.getCommands(points).map(toCommand));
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
