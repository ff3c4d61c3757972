import type { BidiLevels } from '@oledkit/core';
import { lazyLibrary } from '@oledkit/core/internal';
import type { Bidi } from 'bidi-js';

/** What a font with right-to-left letters needs. */
export interface Directions {
  readonly levels: (graphemes: readonly string[]) => BidiLevels;
  /** The character that faces the other way, as ")" does for "(". */
  readonly mirrored: (character: string) => string | null;
}

/** The blocks that Unicode keeps for right-to-left scripts. */
const RIGHT_TO_LEFT_RANGES: readonly (readonly [first: number, last: number])[] = [
  [0x0590, 0x08ff],
  [0xfb1d, 0xfdff],
  [0xfe70, 0xfefc],
  [0x10800, 0x10fff],
  [0x1e800, 0x1efff],
];
/** bidi-js looks at UTF-16 units, so one of each class stands in for a character of two. */
const UNIT_OF_CLASS: Readonly<Record<string, string>> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
};
const NEUTRAL_UNIT: string = '!';

export const loadDirections: () => Promise<Directions> = lazyLibrary(
  'bidi-js',
  'Right-to-left text',
  async (): Promise<Directions> => {
    // Its types describe an ES module, but Node loads the CommonJS build.
    const bidi = ((await import('bidi-js')).default as unknown as () => Bidi)();
    return {
      levels: (graphemes) => levelsOf(bidi, graphemes),
      mirrored: (character) => bidi.getMirroredCharacter(character),
    };
  },
);

export function readsRightToLeft(codePoint: number): boolean {
  return RIGHT_TO_LEFT_RANGES.some(
    ([first, last]): boolean => codePoint >= first && codePoint <= last,
  );
}

function levelsOf(bidi: Bidi, graphemes: readonly string[]): BidiLevels {
  const units = graphemes.map(([first]): string => {
    if (first.length === 2) return UNIT_OF_CLASS[bidi.getBidiCharTypeName(first)] ?? NEUTRAL_UNIT;
    // A control character is drawn as a box, and must not start a paragraph of its own.
    return first < ' ' && first !== '\t' ? NEUTRAL_UNIT : first;
  });
  const { levels, paragraphs } = bidi.getEmbeddingLevels(units.join(''));
  return { base: paragraphs[0]?.level ?? 0, levels };
}
