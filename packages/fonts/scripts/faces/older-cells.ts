// Holds each face to the room that its older font takes, so that what fits in one fits in the other.
import type { Bitmap } from '../../src/bitmap/bitmap-font.js';
import { accented } from '../bundled/accents.js';
import type { BundledFont } from '../bundled/families.js';
import { heightened } from '../bundled/pictures.js';
import { readSheet } from '../bundled/sheets.js';
import type { GlyphSource, SourceFont } from '../bundled/sources.js';
import { inCell, noTallerThan } from '../bundled/squeeze.js';
import { twinOf } from './drawn-faces.js';

/**
 * Released themes set `sans8` with wider cells for these characters, by 1, 2, 3 and 4 pixels, so
 * that they did not touch. `clear7` may use that room.
 */
const SPACED_IN_SANS8: readonly string[] = [
  `"#*+,/;FW[\\]^_afjrtyª°²´¶¸¹º¼½¾ÌÍàáâäåìíýÿāăąĕĮįĴĺļőŕŗřţŧũŭŴŷƝƠơƯưǎǟǡǤǩǻȃȇȍȗțȧȳɐɟɹʇʈʎˆˇˊˏ˘˚˜˝ˮ\u037e΄\
ḁḛḝḞḟḧṙṛṝṫṭṯṱṳṵṹṻẀẂẄẆẈẏẙạảấầẩẫậắằẳẵặẽễỈỚớỜờỞởỠỡỢợỨứỪừỬửỮữỰựỳỵỷỹ‒–—―‚“”„‟₁₂₩℉Ⅎ`,
  '{}¤¯³ÎÏãîïĪīĵłűƗƚǏǐǰȁȅȓȕˉˍΪḮḯḹḻḽṟẗỉ⁄₃∕',
  '¨øĨĩĬĭǿȊȋȑ΅Ḭḭ',
  'Ȉȉ',
];
/** A view's line always has room for these. */
const ORDINARY: string = 'Hbdfgjlpqy0,%°';
const TWO_ACCENTS_ABOVE: RegExp = /[\u0300-\u0314]{2}/;

/** The pixels by which released themes widened a character of `sans8`. */
export function spacingInSans8(character: string): number {
  return 1 + SPACED_IN_SANS8.findIndex((spaced): boolean => spaced.includes(character));
}

export function spacedAsInThemes(sans8: SourceFont): SourceFont {
  const find: GlyphSource = (character): Bitmap | undefined => {
    const glyph = sans8.find(character);
    return glyph && { ...glyph, advance: glyph.advance + spacingInSans8(character) };
  };
  return { ...sans8, find };
}

/**
 * A line of a view grows for a tall accent. This gives the rows above the baseline that a character
 * may take: those of ordinary text in `model`, or those that it has there.
 */
function ceilingsOf(model: SourceFont): (character: string) => number {
  const ordinary = [...ORDINARY].flatMap((character): Bitmap | [] => model.find(character) ?? []);
  const below = Math.max(...ordinary.map(({ top, height }): number => top + height));
  const above = Math.max(ordinary[0].height + below - 1, ...ordinary.map(({ top }) => -top));
  return (character): number => {
    // Two accents on one letter need their room, to be told apart.
    const isFree =
      !/^\p{L}\p{M}/u.test(character.normalize('NFD')) ||
      TWO_ACCENTS_ABOVE.test(character.normalize('NFD'));
    return isFree ? Infinity : Math.max(above, -(model.find(character) as Bitmap).top);
  };
}

function under(ceiling: number, glyph: Bitmap): Bitmap {
  return noTallerThan(ceiling + glyph.top + glyph.height, glyph);
}

/** The face with no accent higher than in `model`. */
export function withLowAccents(face: BundledFont, model: SourceFont): BundledFont {
  const ceilingOf = ceilingsOf(model);
  const glyphs = [...face.glyphs].map(([code, glyph]): [number, Bitmap] => [
    code,
    under(ceilingOf(String.fromCharCode(code)), glyph),
  ]);
  return { ...face, glyphs: new Map(glyphs) };
}

/**
 * The face with a narrow form for each glyph that takes more room than in `model`. Those of common
 * letters are drawn in the sheet. The others are built from those, taken from the model, or squeezed.
 */
export function withNarrowForms(face: BundledFont, model: SourceFont, sheet?: string): BundledFont {
  const drawings = sheet ? readSheet(sheet) : new Map<string, Bitmap>();
  const drawn: GlyphSource = (character) =>
    drawings.get(character) ?? drawings.get(twinOf(character));
  const ceilingOf = ceilingsOf(model);
  const capital = face.glyphs.get('H'.charCodeAt(0)) as Bitmap;
  const missingRows = capital.height - (model.find('H') as Bitmap).height;
  const narrow = [...face.glyphs].flatMap(([code, usual]): [number, Bitmap][] => {
    const character = String.fromCharCode(code);
    const old = model.find(character) as Bitmap;
    const advance = Math.min(usual.advance, old.advance);
    const isSmall = usual.advance === advance && -usual.top <= ceilingOf(character);
    if (isSmall && !drawings.has(character)) return [];
    // A view measures its height in the usual glyphs.
    const ceiling = Math.min(ceilingOf(character), Math.max(-usual.top, capital.height));
    const fits = (glyph?: Bitmap): boolean =>
      glyph !== undefined && glyph.width < advance && -glyph.top <= ceiling;
    const others = [
      usual,
      accented(character, drawn, ceiling),
      /\p{Lu}/u.test(character) ? heightened(old, missingRows) : old,
    ];
    const glyph = drawn(character) ?? others.find(fits) ?? under(ceiling, usual);
    return [[code, inCell(advance, { ...glyph, shades: undefined })]];
  });
  return { ...face, narrow: new Map(narrow) };
}
