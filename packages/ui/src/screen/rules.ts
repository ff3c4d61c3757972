// What a view's arguments and options may be. Each rule is data, from which JSON is read and its
// schema is written, together with the check that the view itself makes.

import type { Color } from '@oledkit/core';
import {
  checkCallback,
  checkChoice,
  checkColor,
  checkFlag,
  checkInteger,
  checkNumber,
  checkObject,
  checkOrIgnore,
  invalid,
  optionChecker,
} from '@oledkit/core/internal';
import { LONGEST } from './size.js';
import { isRole } from './theme.js';

/** The values that a rule allows. */
export type Shape =
  /** Both limits are included, and either may be infinite. */
  | { readonly type: 'number' | 'integer'; readonly min: number; readonly max: number }
  | { readonly type: 'choice'; readonly choices: readonly (string | number)[] }
  | { readonly type: 'list'; readonly of: Rule }
  | { readonly type: 'record'; readonly fields: Rules }
  | { readonly type: 'either'; readonly rules: readonly Rule[] }
  | { readonly type: 'flag' | 'string' | 'icon' | 'color' | 'any' }
  /** `text` is a string, a number or null, and `reading` is a number or null. */
  | { readonly type: 'text' | 'reading' }
  /** A view or a menu item, or one of the values that leave its slot empty. */
  | { readonly type: 'child' | 'item' }
  /** What only a program can give. */
  | { readonly type: 'callback' | 'font' | 'surface' };

export type Rule = Shape & {
  /** Gives the value as the view keeps it, or throws an `OledError` that starts with `name`. */
  readonly check: (name: string, value: never) => unknown;
  /** As an option, a bad value gets a warning and is ignored, since a release accepted any. */
  readonly isLenient?: boolean;
};

export type Rules = Readonly<Record<string, Rule>>;

/** How a view or a menu item is asked for: `name(...arguments, options)`. */
export interface Signature {
  readonly name: string;
  /** In order. */
  readonly arguments: Rules;
  readonly options: Rules;
}

/** No panel shows more, and laying out a whole file for every frame would stall the program. */
export const MOST_CHARACTERS: number = 4096;
export const MISSING: string = '--';
export const NO_OPTIONS: Readonly<Record<string, never>> = Object.freeze({});

export function number(min: number, max: number): Rule {
  const check = (name: string, value: number): number => checkNumber(name, value, min, max);
  return { type: 'number', min, max, check };
}

export function integer(min: number, max: number): Rule {
  const check = (name: string, value: number): number => checkInteger(name, value, min, max);
  return { type: 'integer', min, max, check };
}

export function choice(...choices: readonly (string | number)[]): Rule {
  const check = (name: string, value: unknown): unknown => checkChoice(name, value, choices);
  return { type: 'choice', choices, check };
}

/** The check gives a copy, so the program may go on to change its array. */
export function listOf(of: Rule): Rule {
  function check(name: string, values: readonly never[]): unknown[] {
    if (!Array.isArray(values)) throw invalid(name, 'an array', values);
    return Array.from(values, (value: unknown) => of.check(`Each of ${name}`, value as never));
  }
  return { type: 'list', of, check };
}

export function recordOf(owner: string, fields: Rules): Rule {
  const read = optionReader(owner, fields);
  return { type: 'record', fields, check: (_: string, value: object): object => read(value) };
}

/** `second` applies to the values that `isSecond` picks, and `first` to all others. */
export function either(first: Rule, second: Rule, isSecond: (value: unknown) => boolean): Rule {
  const check = (name: string, value: never): unknown =>
    (isSecond(value) ? second : first).check(name, value);
  return { type: 'either', rules: [first, second], check };
}

export function lenient(rule: Rule): Rule {
  return { ...rule, isLenient: true };
}

/** The words that show a string, a number or a missing reading. */
export function stringOf(name: string, value: string | number | null | undefined): string {
  if (typeof value === 'string') {
    return value.length > MOST_CHARACTERS ? value.slice(0, MOST_CHARACTERS) : value;
  }
  if (value === null || value === undefined) return MISSING;
  if (typeof value !== 'number') throw invalid(name, 'a string or a number', value);
  // Twelve digits drop the noise of binary fractions, as in 0.1 + 0.2.
  return Number.isFinite(value)
    ? String(Number.isInteger(value) ? value : +value.toPrecision(12))
    : MISSING;
}

/** The reading as a number, which is NaN if it is missing. */
export function checkReading(name: string, reading: number | null | undefined): number {
  if (typeof reading === 'number') return reading;
  if (reading === null || reading === undefined) return Number.NaN;
  throw invalid(name, 'a number, or null if it is missing', reading);
}

export const ANY: Rule = { type: 'any', check: (_: string, value: unknown): unknown => value };
export const FLAG: Rule = { type: 'flag', check: checkFlag };
export const TEXT: Rule = { type: 'text', check: stringOf };
/** Text for which null means none, and not a missing reading. */
export const WORDS: Rule = { ...TEXT };
export const READING: Rule = { type: 'reading', check: checkReading };

export const STRING: Rule = {
  type: 'string',
  check(name: string, value: string): string {
    if (typeof value !== 'string') throw invalid(name, 'a string', value);
    return value;
  },
};

/** A release took any value as a unit. */
export const UNIT: Rule = {
  type: 'string',
  check: (_: string, unit: unknown): string => String(unit),
};

export const COLOR: Rule = {
  type: 'color',
  check(name: string, color: Color): Color {
    if (!isRole(color)) checkColor(name, color, true);
    return color;
  },
};

export const CALLBACK: Rule = {
  type: 'callback',
  check(name: string, value: unknown): unknown {
    checkCallback(name, value);
    return value;
  },
};

/** Pixels, which are rounded to whole ones. */
export const LENGTH: Rule = {
  ...number(0, LONGEST),
  check: (name: string, value: number): number => Math.round(checkNumber(name, value, 0, LONGEST)),
};

export const KEY: Rule = lenient(
  either(STRING, number(-Infinity, Infinity), (value: unknown) => typeof value === 'number'),
);

function namesIn(options: object, rules: Rules): object {
  const known = Object.keys(rules).filter((name: string): boolean => name in options);
  return { ...options, ...Object.fromEntries(known.map((name: string) => [name, true])) };
}

/**
 * Makes the function that checks a program's options, and gives a copy of them. Null counts as
 * absent, except where it stands for a missing reading.
 */
export function optionReader(owner: string, rules: Rules): (options?: object) => object {
  const warnOfUnknown = optionChecker(owner, Object.keys(rules).join(' '));
  const byName = new Map(Object.entries(rules));
  return (options: object = NO_OPTIONS): object => {
    if (options === NO_OPTIONS) return options;
    if (typeof options !== 'object' || options === null) {
      checkObject(`The options of ${owner}`, '{ key: "a" }', options);
    }
    const copy: Record<string, unknown> = {};
    // An instance of a class may keep its options in getters, which a loop does not find.
    const names = options.constructor === Object ? options : namesIn(options, rules);
    for (const name in names) {
      const rule = byName.get(name);
      const value = (options as Record<string, never>)[name];
      if (rule === undefined) warnOfUnknown(options);
      else if (value === undefined || (value === null && rule !== READING && rule !== TEXT)) {
        copy[name] = rule === ANY ? value : undefined;
      } else if (rule.isLenient) {
        copy[name] = checkOrIgnore<unknown>(value, () => rule.check(name, value));
      } else copy[name] = rule.check(name, value);
    }
    return copy;
  };
}
