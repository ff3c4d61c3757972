// Where a line may end, by the Unicode line breaking algorithm (UAX #14), whose names for classes
// and rules these are. The classes are those of version 15.0; rules marked 16 are from version 16.
import { countBelow } from './count-below.js';
import { LINE_BREAK_RANGES } from './line-break-classes.generated.js';

const CLASS_NAMES: string =
  'AL HL SA NU ID PR PO OP OW CL CP QU QI QF EX IS SY IN NS HY BA BB BT CB GL WJ SP ZW CM ZWJ';
// One bit for each, in that order, so that a rule can name several.
const AL: number = 1 << 0; // letters and most symbols
const HL: number = 1 << 1; // Hebrew letters
const SA: number = 1 << 2; // Thai and other scripts that put no spaces between words
const NU: number = 1 << 3; // digits
const ID: number = 1 << 4; // ideographs, Hangul and emoji
const PR: number = 1 << 5; // prefixes of a number: $ +
const PO: number = 1 << 6; // its suffixes: % °
const OP: number = 1 << 7; // opening brackets
const OW: number = 1 << 8; // the East Asian ones
const CL: number = 1 << 9; // closing punctuation
const CP: number = 1 << 10; // ) ]
const QU: number = 1 << 11; // straight quotes
const QI: number = 1 << 12; // initial quotes: «
const QF: number = 1 << 13; // final quotes: »
const EX: number = 1 << 14; // ! ?
const IS: number = 1 << 15; // , . : ;
const SY: number = 1 << 16; // /
const IN: number = 1 << 17; // …
const NS: number = 1 << 18; // small kana, and others that start no line
const HY: number = 1 << 19; // -
const BA: number = 1 << 20; // a break may follow: tabs, dashes, soft hyphens
const BB: number = 1 << 21; // a break may go before
const BT: number = 1 << 22; // or either (B2): —
const CB: number = 1 << 23; // stands for an object
const GL: number = 1 << 24; // no-break spaces
const WJ: number = 1 << 25; // word joiners
const SP: number = 1 << 26; // the space
const ZW: number = 1 << 27; // the zero-width space
const CM: number = 1 << 28; // marks and control characters
const ZWJ: number = 1 << 29;
/** Before the text and after it. */
const EDGE: number = 0;

const LETTER: number = AL | HL | SA;
const OPEN: number = OP | OW;
const QUOTE: number = QU | QI | QF;
/** Text that the word segmenter sees on each side of a place: several words, but not all. */
const WORD_CONTEXT: number = 64;
/** A longer run of marks or control characters counts as a letter, so that it is not read again and again. */
const MOST_MARKS: number = 32;

const RANGE: RegExp = /([\da-z]+)([A-Z]+)/y;
/** The table, as far as any text has needed it. */
const rangeEnds: number[] = [0];
const rangeClasses: number[] = [EDGE];
const asciiClasses: Int32Array = new Int32Array(128);
let words: Intl.Segmenter | undefined;

/** Whether a line may start at `index`, which lies between two graphemes of a paragraph. */
export function canBreakAt(text: string, index: number): boolean {
  const next = classAt(text, index);
  const unspaced = classAt(text, previous(text, index));
  // Most breaks lie at one space between two words, where no rule but LB18 applies.
  if (unspaced === SP && next & (AL | NU) && classAt(text, index - 2) & (AL | NU)) return true;
  if (next & (SP | ZW) || unspaced === ZWJ) return false; // LB7, LB8a
  let spaces = index;
  while (spaces > 0 && text[spaces - 1] === ' ') spaces--;
  const start = baseBefore(text, spaces);
  const before = baseClassAt(text, start);
  if (before === ZW) return true; // LB8
  if (spaces === index && next & (CM | ZWJ)) return false; // LB9
  const after = next & (CM | ZWJ) ? AL : next; // LB10
  if (holdsAcrossSpaces(text, start, index, before, after)) return false;
  if (spaces < index) return true; // LB18
  if (before === SA && after === SA) return startsWord(text, index);
  if (before & (WJ | GL | QUOTE) || after & QUOTE) return false; // LB11, LB12, LB19
  if (after === GL && !(before & (BA | HY))) return false; // LB12a
  if ((before | after) & CB) return true; // LB20
  return !(
    holdsAtHyphen(text, start, before, after) ||
    holdsInWord(before, after) ||
    holdsInNumber(text, start, index, before, after)
  );
}

/** `start` is where the character of class `before` is, and `index` where that of `after` is. */
function holdsAcrossSpaces(
  text: string,
  start: number,
  index: number,
  before: number,
  after: number,
): boolean {
  if (before & OPEN || after & (WJ | CL | CP | EX | SY)) return true; // LB11, LB13, LB14
  if (before === QI && isEdgeOr(classBefore(text, start), OPEN | QUOTE | GL | SP | ZW)) return true; // LB15a (16)
  if (after === QF) {
    const ending = SP | GL | WJ | CL | QUOTE | CP | EX | IS | SY | ZW;
    if (isEdgeOr(classAt(text, index + 1), ending)) return true; // LB15b (16)
  }
  if (after === IS) return !(text[index - 1] === ' ' && classAt(text, index + 1) === NU); // LB15c, d (16)
  return before & (CL | CP) ? after === NS : before === BT && after === BT; // LB16, LB17
}

function holdsAtHyphen(text: string, start: number, before: number, after: number): boolean {
  if (after & (BA | HY | NS | IN) || before === BB) return true; // LB21, LB22
  if (!(before & (HY | BA))) return false;
  if (classBefore(text, start) === HL) return true; // LB21a
  // LB20a (16) keeps a hyphen that starts a word. So we do two, as in "--help".
  const first = text[start - 1] === '-' ? start - 1 : start;
  const isHyphen = before === HY || text[start] === '\u2010';
  return isHyphen && (after & LETTER) !== 0 && isEdgeOr(classBefore(text, first), SP | ZW | GL);
}

function holdsInWord(before: number, after: number): boolean {
  if (before & LETTER) return (after & (LETTER | NU | PR | PO | OP)) !== 0; // LB23, LB24, LB28, LB30
  if (after & LETTER && before & (NU | PR | PO | IS | CP)) return true; // LB23, LB24, LB29, LB30
  if (before === SY) return after === HL; // LB21b
  if (before === ID) return after === PO; // LB23a
  return (before === PR && after === ID) || (before === NU && after === OP); // LB23a, LB30
}

/** LB25 (16), and the part of LB30 on digits after a bracket. */
function holdsInNumber(
  text: string,
  start: number,
  index: number,
  before: number,
  after: number,
): boolean {
  if (after === NU && before & (NU | PR | PO | HY | IS | CP)) return true;
  if (after & OPEN) return (before & (PR | PO)) !== 0 && classAt(text, index + 1) === NU;
  if (!(after & (PR | PO) || (after === NU && before === SY))) return false;
  let digit = before & (CL | CP) ? baseBefore(text, start) : start;
  while (classAt(text, digit) & (SY | IS)) digit = baseBefore(text, digit);
  return classAt(text, digit) === NU;
}

/** These scripts need a dictionary, which the engine has. */
function startsWord(text: string, index: number): boolean {
  words ??= new Intl.Segmenter('th', { granularity: 'word' });
  const from = Math.max(0, index - WORD_CONTEXT);
  const place = index - from;
  return words.segment(text.slice(from, index + WORD_CONTEXT)).containing(place)?.index === place;
}

function isEdgeOr(found: number, classes: number): boolean {
  return found === EDGE || (found & classes) !== 0;
}

function previous(text: string, index: number): number {
  return index >= 2 && (text.codePointAt(index - 2) as number) > 0xffff ? index - 2 : index - 1;
}

/** The last character before `index`, less the marks that belong to it (LB9). -1 if none. */
function baseBefore(text: string, index: number): number {
  let start = previous(text, index);
  for (let marks = 0; marks < MOST_MARKS && classAt(text, start) & (CM | ZWJ); marks++) {
    const earlier = previous(text, start);
    if (isEdgeOr(classAt(text, earlier), SP | ZW)) break;
    start = earlier;
  }
  return start;
}

/** A mark that belongs to nothing counts as a letter (LB10). */
function baseClassAt(text: string, index: number): number {
  const found = classAt(text, index);
  return found & (CM | ZWJ) ? AL : found;
}

function classBefore(text: string, index: number): number {
  return baseClassAt(text, baseBefore(text, index));
}

function classAt(text: string, index: number): number {
  if (index < 0 || index >= text.length) return EDGE;
  const code = text.charCodeAt(index);
  if (code >= asciiClasses.length) return classOf(text.codePointAt(index) as number);
  asciiClasses[code] ||= classOf(code);
  return asciiClasses[code];
}

function classOf(codePoint: number): number {
  while (rangeEnds[rangeEnds.length - 1] <= codePoint) {
    const [, length, name] = RANGE.exec(LINE_BREAK_RANGES) as RegExpExecArray;
    rangeEnds.push(rangeEnds[rangeEnds.length - 1] + Number.parseInt(length, 36));
    rangeClasses.push(1 << (CLASS_NAMES.indexOf(name) / 'AL '.length));
  }
  return rangeClasses[countBelow(rangeEnds, codePoint + 1)];
}
