// What the readers of XBM, of C arrays and of oledkit's own exports share.
import { quote } from '@oledkit/core/internal';
import { damaged } from './picture.js';

const C_COMMENT: RegExp = /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*/g;

/** C source with a space in place of each comment. */
export function withoutComments(text: string): string {
  return text.replace(C_COMMENT, ' ');
}

/** The numbers of a C array or a Python tuple, each of at most `bits` bits. */
export function numbersOf(list: string, bits: 8 | 16 | 32, name: string): Uint8Array | Uint32Array {
  // A number and its comma take two characters at least.
  const numbers = new (bits === 8 ? Uint8Array : Uint32Array)(Math.ceil(list.length / 2));
  let count = 0;
  for (const [token] of list.matchAll(/[^\s,{}]+/g)) {
    const value = integerOf(token, name);
    if (value >= 2 ** bits) {
      throw damaged(name, `its value ${quote(token)} does not fit in ${bits} bits`);
    }
    numbers[count++] = value;
  }
  return numbers.subarray(0, count);
}

/** A C literal: hexadecimal, binary, octal or decimal. */
export function integerOf(token: string, name: string): number {
  const value = Number(token.replace(/u$/i, '').replace(/^0(?=\d)/, '0o'));
  if (/^\d/.test(token) && Number.isInteger(value)) return value;
  throw damaged(name, `it has ${quote(token)} where a number should be`);
}
