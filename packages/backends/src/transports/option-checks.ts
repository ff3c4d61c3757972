import { OledError } from '@oledkit/core';
import { invalid } from '@oledkit/core/internal';

/** The options that every transport on GPIO lines shares. */
export interface GpioOptions {
  /** The GPIO line on the panel's RES pin: a BCM number on a Raspberry Pi. Default: not wired. */
  readonly reset?: number;
  /**
   * The chip that the lines belong to: its number, name (`gpiochip1`), path or label.
   * Default: the one behind a Raspberry Pi's header, or else the only one.
   */
  readonly gpioChip?: number | string;
}

/** The kernel counts a chip's lines, and the buses, in 16 bits. */
const LARGEST_NUMBER: number = 0xffff;

export function isPath(value: unknown): value is string {
  return typeof value === 'string' && /^\/[^\0]+$/.test(value);
}

function isNumber(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= LARGEST_NUMBER;
}

export function checkI2cBus(bus: number | string): number | string {
  if (isNumber(bus) || isPath(bus)) return bus;
  throw invalid('bus', 'a number such as 1, or a path such as "/dev/i2c-1"', bus);
}

export function checkGpioChip(chip: number | string | undefined): void {
  if (chip === undefined || isNumber(chip)) return;
  if (typeof chip === 'string' && /^[^\0]+$/.test(chip)) return;
  throw invalid('gpioChip', "a chip's number, name, path or label", chip);
}

/** Checks line numbers by option name: each is there unless it is optional, and none is shared. */
export function checkLines(
  needed: Readonly<Record<string, number | undefined>>,
  optional: Readonly<Record<string, number | undefined>>,
): void {
  const names = new Map<number, string>();
  for (const [name, line] of Object.entries({ ...needed, ...optional })) {
    if (line === undefined) {
      if (name in optional) continue;
      throw new OledError(
        'INVALID_ARGUMENT',
        `${name} is missing: give the number of the GPIO line that is wired to that pin.`,
      );
    }
    if (!isNumber(line)) throw invalid(name, 'the number of a GPIO line, such as 25', line);
    if (names.has(line)) {
      throw new OledError(
        'INVALID_ARGUMENT',
        `${names.get(line)} and ${name} are both GPIO ${line}. Each needs a line of its own.`,
      );
    }
    names.set(line, name);
  }
}
