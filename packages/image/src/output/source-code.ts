import { invalid } from '@oledkit/core/internal';

/** C compilers must tell names apart by their first 63 characters, suffix included. */
const LONGEST_PREFIX: number = 48;
const VALUES_IN_LINE: number = 16;

/**
 * Turns any text into the start of a name in C, C++ and Python. Every name that we write adds a
 * suffix such as `_width`, so none can be a keyword. C reserves leading and doubled underscores.
 */
export function prefixOf(name: string = 'image'): string {
  if (typeof name !== 'string') throw invalid('name', 'a string', name);
  const withoutAccents = name.normalize('NFKD').replace(/\p{M}/gu, '');
  const words: string[] = withoutAccents.match(/[A-Za-z\d]+/g) ?? [];
  if (!/^[A-Za-z]/.test(words[0] ?? '')) words.unshift('image');
  return words.join('_').slice(0, LONGEST_PREFIX).replace(/_$/, '');
}

/** What goes between the braces of a C array. */
export function cBytes(bytes: Uint8Array, indent: string): string {
  return inLines(bytes, (line: number[]): string => `${indent}0x${line.map(hex).join(', 0x')},`);
}

/** The same for an array of 16-bit values, each made of a high and then a low byte. */
export function cWords(bytes: Uint8Array, indent: string): string {
  const spell = (byte: number, index: number): string =>
    index % 2 === 0 ? `0x${hex(byte)}` : `${hex(byte)}, `;
  return inLines(bytes, (line: number[]): string => indent + line.map(spell).join('').trimEnd());
}

/** Literals that Python joins into one. */
export function pythonBytes(bytes: Uint8Array): string {
  return inLines(bytes, (line: number[]): string => `    b'\\x${line.map(hex).join('\\x')}'`);
}

/** The items of a C array or a Python tuple. */
export function numberLines(numbers: readonly number[], indent: string): string {
  return inLines(numbers, (line: number[]): string => `${indent}${line.join(', ')},`);
}

function inLines(
  values: Uint8Array | readonly number[],
  spell: (line: number[]) => string,
): string {
  const lines: string[] = [];
  for (let start = 0; start < values.length; start += VALUES_IN_LINE) {
    lines.push(spell([...values.slice(start, start + VALUES_IN_LINE)]));
  }
  return lines.join('\n');
}

function hex(byte: number): string {
  return byte.toString(16).padStart(2, '0');
}
