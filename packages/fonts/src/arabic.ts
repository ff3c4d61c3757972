// Joins Arabic in a font that has no shaping tables, by Unicode's presentation forms.

/** Text to draw, and for each of its UTF-16 units the index in the text that it came from. */
export interface JoinedText {
  readonly text: string;
  readonly clusters: readonly number[];
}

/** The letters that may have forms. */
export const ARABIC: RegExp = /[\u0621-\u06d3]/;
/** A letter's forms lie side by side: isolated, final and, if it joins onwards, initial and medial. */
const FORM_BLOCKS: readonly (readonly [first: number, last: number])[] = [
  [0xfb50, 0xfbb1],
  [0xfbd3, 0xfbe7],
  [0xfbfc, 0xfbff],
  [0xfe80, 0xfefc],
];
const FINAL: number = 1;
const INITIAL: number = 2;
const LAM: string = '\u0644';
/** The tatweel and the zero-width joiner join both ways, and keep their shape. */
const JOINERS: string = '\u0640\u200d';

let formsByLetters: Map<string, string[]> | undefined;

/** The forms of a letter, or of lam and an alef. Normalising a form tells whose it is. */
export function formsOf(letters: string): readonly string[] {
  if (!ARABIC.test(letters)) return [];
  if (formsByLetters === undefined) {
    formsByLetters = new Map();
    for (const [first, last] of FORM_BLOCKS) {
      for (let code = first; code <= last; code++) {
        const form = String.fromCharCode(code);
        const owner = form.normalize('NFKC');
        formsByLetters.set(owner, [...(formsByLetters.get(owner) ?? []), form]);
      }
    }
  }
  return formsByLetters.get(letters) ?? [];
}

/** Gives each letter the form that its neighbours call for, where `has` finds it in the font. */
export function joinArabic(text: string, has: (form: string) => boolean): JoinedText {
  const units = text.split('');
  if (!ARABIC.test(text)) return { text, clusters: [...units.keys()] };
  // Vowel marks stand between letters without parting them.
  const letters = [...units.keys()].filter((at): boolean => !/\p{Mn}/u.test(text[at]));
  let joinedToLast = false;
  for (let place = 0; place < letters.length; place++) {
    const at = letters[place];
    const next = text[letters[place + 1]] ?? '';
    const backwards = joinedToLast ? FINAL : 0;
    const ligature = text[at] === LAM && next !== '' ? formsOf(LAM + next)[backwards] : undefined;
    if (ligature !== undefined && has(ligature)) {
      units[at] = ligature;
      units[letters[++place]] = '';
      joinedToLast = false;
      continue;
    }
    joinedToLast = hasForm(text[at], INITIAL) && hasForm(next, FINAL);
    const form = formsOf(text[at])[backwards + (joinedToLast ? INITIAL : 0)];
    if (form !== undefined && has(form)) units[at] = form;
  }
  const clusters = [...units.keys()].filter((at): boolean => units[at] !== '');
  return { text: units.join(''), clusters };
}

function hasForm(letter: string, form: number): boolean {
  return letter !== '' && (JOINERS.includes(letter) || form < formsOf(letter).length);
}
