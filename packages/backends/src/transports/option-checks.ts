import { OledError } from '@oledkit/core';
import { invalid, printable } from '@oledkit/core/internal';
import type { ChipChoice, GpioLine } from '../linux/index.js';

/** The options that every transport on GPIO lines shares. `Line` is how a line is written. */
export interface GpioOptions<Line extends number | string = number> {
  /**
   * The GPIO line on the panel's RES pin: its number, which is the BCM number on a Raspberry Pi, or
   * a chip and a number, as in `'gpiochip3:17'`. Default: not wired.
   */
  readonly reset?: Line;
  /**
   * The chip of the lines that name none: its number, name (`gpiochip1`), path or label.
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

/**
 * Reads a line such as 25 or `'gpiochip3:17'`. A bare number is on `defaultChip`.
 * @internal Its types would bring those of linux/, and so Node's, into the published declarations.
 */
export function gpioLineOf(pin: number | string, defaultChip: ChipChoice): GpioLine {
  if (typeof pin !== 'string') return { chip: defaultChip, line: pin };
  const [, chip, line] = /^([^\0]+):(\d+)$/.exec(pin) ?? [];
  return { chip: /^\d+$/.test(chip) ? Number(chip) : chip, line: Number(line) };
}

type Pins = Readonly<Record<string, number | string | undefined>>;

/** Checks lines by option name: each is there unless it is optional, and no two are the same. */
export function checkLines(needed: Pins, optional: Pins): void {
  const names = new Map<number | string, string>();
  for (const [name, pin] of Object.entries({ ...needed, ...optional })) {
    if (pin === undefined) {
      if (name in optional) continue;
      throw new OledError(
        'INVALID_ARGUMENT',
        `${name} is missing: give the number of the GPIO line that is wired to that pin.`,
      );
    }
    if (!isNumber(gpioLineOf(pin, undefined).line)) {
      throw invalid(name, 'the number of a GPIO line, such as 25 or "gpiochip3:17"', pin);
    }
    if (names.has(pin)) {
      throw new OledError(
        'INVALID_ARGUMENT',
        `${names.get(pin)} and ${name} are both GPIO ${printable(`${pin}`)}. Each needs a line of its own.`,
      );
    }
    names.set(pin, name);
  }
}
