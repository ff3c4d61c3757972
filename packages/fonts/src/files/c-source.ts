// As much of C as the font headers of Arduino libraries use: arrays and structs of constants.

/** A number, a name, or a list in braces. */
export type Value = number | string | readonly Value[];

/** A variable with a list in braces for its value. */
export interface Declaration {
  /** The names before the equals sign: its type, its own name, and words such as PROGMEM. */
  readonly words: readonly string[];
  /** Undefined if the file ends inside the list. */
  readonly values: readonly Value[] | undefined;
}

const COMMENT_OR_LITERAL: RegExp =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"[^"\r\n]*"?|'(?:\\.\w{0,3}|[^\\\n])'/g;
const TOKEN: RegExp = /\w+|[-{}=;,[\]]/g;
const DEEPEST_LIST: number = 8;

export function readDeclarations(source: string): Declaration[] {
  const macros = new Map<string, string>();
  const code = preprocess(source.replace(COMMENT_OR_LITERAL, withoutText), macros);
  const tokens = (code.match(TOKEN) ?? []).map((token): string => macros.get(token) ?? token);
  const rest = tokens.values();
  const declarations: Declaration[] = [];
  let words: string[] = [];
  for (const token of rest) {
    if (token === '{' && words.at(-1) === '=') declarations.push({ words, values: readList(rest) });
    if (';{}'.includes(token)) words = [];
    else words.push(token);
  }
  return declarations;
}

/** A character in quotes becomes its code. Comments and strings go. */
function withoutText(text: string): string {
  if (text[0] !== "'") return ' ';
  const hexadecimal = /^'\\x(\w+)'$/.exec(text);
  return ` ${hexadecimal ? `0x${hexadecimal[1]}` : text.charCodeAt(text.length - 2)} `;
}

/** Keeps the lines that `#if` and its kin leave, and notes the macros that stand for one word. */
function preprocess(source: string, macros: Map<string, string>): string {
  const holds = (directive: string, condition: string): boolean => {
    const word = condition.replace(/\bdefined\b/, '').match(/\w+/)?.[0] ?? '';
    const asksIfDefined = directive.endsWith('def') || /\bdefined\b/.test(condition);
    const isTrue = asksIfDefined ? macros.has(word) : Boolean(numberOf(macros.get(word) ?? word));
    return isTrue !== (directive === 'ifndef' || condition.startsWith('!'));
  };
  // For each open condition, whether its lines count, and whether an earlier branch of it did.
  const open: { counts: boolean; taken: boolean }[] = [];
  const isKept = (line: string): boolean => {
    const counts = open.at(-1)?.counts ?? true;
    const [, directive, rest] = /^\s*#\s*(\w+)\s*(.*)/.exec(line) ?? [];
    if (directive === undefined) return counts;
    if (directive.startsWith('if')) open.push({ counts: false, taken: !counts });
    const branch = open.at(-1);
    if (branch && /^(if|elif|else)/.test(directive)) {
      branch.counts = !branch.taken && (directive === 'else' || holds(directive, rest));
      branch.taken ||= branch.counts;
    } else if (directive === 'endif') open.pop();
    else if (directive === 'define' && counts) {
      const [macro = '', value = ''] = rest.match(/-?\w+/g) ?? [];
      macros.set(macro, value || macro);
    }
    return false;
  };
  return source
    .split(/[\r\n]+/)
    .filter(isKept)
    .join('\n');
}

/** Reads up to the closing brace. Of several words in one item the last counts, which skips casts. */
function readList(tokens: IterableIterator<string>, depth: number = 1): Value[] | undefined {
  const values: Value[] = [];
  let item: Value | undefined;
  let sign = 1;
  for (const token of tokens) {
    if (token === '{') {
      item = depth < DEEPEST_LIST ? readList(tokens, depth + 1) : undefined;
      if (item === undefined) return undefined;
    } else if (token === ',' || token === '}') {
      if (item !== undefined) values.push(item);
      if (token === '}') return values;
      [item, sign] = [undefined, 1];
    } else if (token === '-') sign = -sign;
    else if (token === '[') while (tokens.next().value?.match(/^[^\]]/));
    else {
      const number = numberOf(token);
      item = number === undefined ? token : sign * number;
    }
  }
  return undefined;
}

/** Decimal, octal, hexadecimal or binary, the last also as Arduino's `B0101`. */
function numberOf(word: string): number | undefined {
  const digits = word
    .replace(/^(\d.*?)[ul]{1,3}$/i, '$1')
    .replace(/^B(?=[01]+$)/, '0b')
    .replace(/^0(?=[0-7]+$)/, '0o');
  const number = Number(digits);
  return Number.isInteger(number) ? number : undefined;
}
