export const TAB: number = 9;
export const SPACE: number = 0x20;
export const LINE_ENDING: RegExp = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/;

/**
 * First and last codes of the ranges whose characters are graphemes by themselves next to one
 * another, and never read from right to left: the alphabets, symbols and CJK of most text.
 */
const STANDALONE_RANGES: readonly (readonly [number, number])[] = [
  [0x0370, 0x0482],
  [0x048a, 0x052f],
  [0x1e00, 0x200b],
  [0x2010, 0x2027],
  [0x202f, 0x205f],
  [0x2070, 0x20cf],
  [0x2100, 0x2bff],
  [0x3000, 0x3029],
  [0x3030, 0x3096],
  [0x309b, 0x30ff],
  [0x3400, 0x9fff],
  [0xac00, 0xd7a3],
  [0xe000, 0xf8ff],
  [0xff01, 0xff9d],
];
const FIRST_COMBINING_MARK: number = 0x300;
/** Intl.Segmenter is quadratic in the length of its input on Node 20, so it gets this much. */
const PIECE_LENGTH: number = 128;

let segmenter: Intl.Segmenter | undefined;

export function standsAlone(code: number): boolean {
  if (code < FIRST_COMBINING_MARK) return true;
  for (const range of STANDALONE_RANGES) {
    if (code <= range[1]) return code >= range[0];
  }
  return false;
}

/** Whether a character only steers layout and has no picture, like a joiner or a soft hyphen. */
export function isIgnorable(character: string): boolean {
  const code = character.charCodeAt(0);
  if (standsAlone(code)) return code === 0xad || code === 0x200b;
  return /^\p{Default_Ignorable_Code_Point}+$/u.test(character);
}

/** Cuts a grapheme longer than any language has, as normalising is quadratic in a run of marks. */
export function bounded(grapheme: string): string {
  return pieceAt(grapheme, 0);
}

/** Splits one line into graphemes in linear time. */
export function splitGraphemes(text: string): string[] {
  const graphemes: string[] = [];
  let index = 0;
  while (index < text.length) {
    const last = index + 1 === text.length;
    if (standsAlone(text.charCodeAt(index)) && (last || standsAlone(text.charCodeAt(index + 1)))) {
      graphemes.push(text[index++]);
    } else {
      index = segmentFrom(text, index, graphemes);
    }
  }
  return graphemes;
}

/** Adds at least one grapheme, and returns the index after the last that it added. */
function segmentFrom(text: string, start: number, graphemes: string[]): number {
  let piece = segmentPiece(text, start);
  const end = start + piece.join('').length;
  if (end === text.length || piece.length > 1) {
    // The last grapheme may go on in the next piece.
    const unfinished = end < text.length ? (piece.pop() as string) : '';
    graphemes.push(...piece);
    return end - unfinished.length;
  }
  let index = end;
  while (piece.length === 1 && index < text.length) {
    // Starting on the last character seen tells whether the next still belongs to it.
    index -= splitsPair(text, index - 1) ? 2 : 1;
    piece = segmentPiece(text, index);
    index += piece[0].length;
  }
  graphemes.push(text.slice(start, index));
  return index;
}

function segmentPiece(text: string, start: number): string[] {
  segmenter ??= new Intl.Segmenter('en');
  return Array.from(segmenter.segment(pieceAt(text, start)), (part): string => part.segment);
}

function pieceAt(text: string, start: number): string {
  const end = start + PIECE_LENGTH;
  return text.slice(start, splitsPair(text, end) ? end + 1 : end);
}

function splitsPair(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff;
}
