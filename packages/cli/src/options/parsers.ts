import { checkColor } from '@oledkit/core/internal';
import { InvalidArgumentError, Option } from 'commander';

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

/** Decimal, or hexadecimal after 0x. The library that takes the number checks its range. */
export function parseNumber(text: string): number {
  const value = Number(text);
  if (text.trim() !== '' && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('It must be a number, such as 18, 0x12 or 1.5.');
}

/** A light, or a CSS colour, whose # may be left out since a shell takes it for a comment. */
export function parseColor(text: string): number | string {
  const isLight = /^[\d\s.+-]/.test(text);
  const color = /^[\da-f]{6}$/i.test(text) ? `#${text}` : isLight ? parseNumber(text) : text;
  checkColor('--color or --background', color, true);
  return color;
}

export function parseGamma(text: string): 'srgb' | number {
  return text.toLowerCase() === 'srgb' ? 'srgb' : parseNumber(text);
}

export function parseLoops(text: string): number {
  return text.toLowerCase() === 'forever' ? Infinity : parseNumber(text);
}

/** Commands in hexadecimal, as datasheets print them: "D5 F0, DB 30". */
export function parseCommands(text: string): number[][] {
  return text.split(/[,;]/).map((command: string): number[] =>
    command
      .trim()
      .split(/\s+/)
      .map((byte: string): number => {
        if (/^(0x)?[\da-f]{1,2}$/i.test(byte)) return Number.parseInt(byte, 16);
        throw new InvalidArgumentError(
          'It must be hexadecimal bytes, with a comma between commands, such as "D5 F0, DB 30".',
        );
      }),
  );
}
