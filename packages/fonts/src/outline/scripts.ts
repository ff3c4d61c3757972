// HarfBuzz shapes one script at a time, and takes a text's script from its first letter.

/** Scripts whose letters join, reorder, stack or kern by rules that fonts keep apart. */
const SCRIPTS: readonly string[] = (
  'Latn Grek Cyrl Armn Geor Hebr Arab Syrc Thaa Nkoo Adlm Deva Beng Guru Gujr Orya Taml Telu ' +
  'Knda Mlym Sinh Thai Laoo Tibt Mymr Khmr Mong Ethi Hang Hani'
).split(' ');
/** Past Latin, and not punctuation, a unit or a symbol. */
const OTHER_SCRIPT: RegExp = /[\u0370-\u1dff\u1f00-\u1fff\u2c00-\uffff]/;

let letters: RegExp | undefined;

/** Where each script's stretch starts. Digits, spaces and marks stay with the letters before. */
export function scriptStarts(text: string): number[] {
  const starts = [0];
  if (!OTHER_SCRIPT.test(text)) return starts;
  letters ??= new RegExp(SCRIPTS.map((script) => `(\\p{Script=${script}}+)`).join('|'), 'gu');
  let current: number | undefined;
  for (const match of text.matchAll(letters)) {
    const script = match.indexOf(match[0], 1);
    if (current !== undefined && script !== current) starts.push(match.index);
    current = script;
  }
  return starts;
}
