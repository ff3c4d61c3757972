import { OledError } from '../errors.js';

const LONGEST_QUOTE: number = 200;
const LONGEST_SIDE: number = 32768;
const MOST_PIXELS: number = 100_000_000;

/** Makes control characters visible, so that a user's text cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Shows a user's value in a message: short, and safe to print. */
export function quote(value: unknown): string {
  if (typeof value === 'string') {
    const shown = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
    return `"${printable(shown)}"`;
  }
  if (typeof value === 'function') return 'a function';
  if (value instanceof Promise) return 'a promise (is an await missing?)';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The message of anything that was thrown, on one printable line. */
export function messageOf(error: unknown): string {
  return printable((error instanceof Error ? error.message : String(error)).replace(/\s+/g, ' '));
}

/** Whether what was thrown says that memory ran out, as V8, libvips, libjpeg and glib put it. */
export function isOutOfMemory(error: unknown): boolean {
  return /allocation failed|(out of|insufficient|not enough|no) memory|(not|to) allocate/i.test(
    messageOf(error),
  );
}

/** The error for a bad argument, as in "radius must be a finite number, not NaN." */
export function invalid(name: string, expected: string, value: unknown): OledError {
  return new OledError('INVALID_ARGUMENT', `${name} must be ${expected}, not ${quote(value)}.`);
}

export function checkFinite(name: string, value: number): number {
  if (!Number.isFinite(value)) throw invalid(name, 'a finite number', value);
  return value;
}

/** Both limits are included. */
export function checkNumber(name: string, value: number, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  throw invalid(name, `a number from ${least} to ${most}`, value);
}

/** Both limits are included. */
export function checkInteger(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw invalid(name, `a whole number from ${least} to ${most}`, value);
}

export function checkChoice<Choice>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw invalid(name, `one of ${choices.map(quote).join(', ')}`, value);
}

export function checkFlag(name: string, flag: boolean): boolean {
  if (typeof flag !== 'boolean') throw invalid(name, 'true or false', flag);
  return flag;
}

export function checkCallback(name: string, callback: unknown): void {
  if (typeof callback !== 'function') throw invalid(name, 'a function', callback);
}

/** Whether a value is what JSON calls an object, which neither null nor an array is. */
export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function checkObject(name: string, example: string, value: unknown): void {
  if (typeof value !== 'object' || value === null) {
    throw invalid(name, `an object such as ${example}`, value);
  }
}

export function checkSurfaceSize(width: number, height: number): void {
  if (!Number.isInteger(width) || width < 1) throw invalid('width', 'a whole number from 1', width);
  if (!Number.isInteger(height) || height < 1) {
    throw invalid('height', 'a whole number from 1', height);
  }
  if (Math.max(width, height) > LONGEST_SIDE || width * height > MOST_PIXELS) {
    throw new OledError(
      'TOO_LARGE',
      `A surface of ${width}x${height} is past the limit of ${LONGEST_SIDE} pixels a side and ` +
        `${MOST_PIXELS / 1e6} million in all. Use a smaller width or height.`,
    );
  }
}
