// A likely slip must not break a program that works, so it gets a warning, and only one.
import { messageOf, quote } from './checks.js';

/** Past this many different warnings a program is making them up as it runs, and hears no more. */
const MOST_WARNINGS: number = 100;
/** Comparing a longer name with every known one would be slow, and it is no slip of the finger. */
const LONGEST_NAME: number = 40;

const given: Set<string> = new Set();

/** Gives a process warning of type `OledWarning`, or in a browser one on the console. */
export function warn(message: string): void {
  const { process } = globalThis as Partial<typeof globalThis>;
  if (process?.emitWarning) process.emitWarning(message, 'OledWarning');
  else console.warn(message);
}

/** Warns, unless this very message has been given. */
export function warnOnce(message: string): void {
  if (given.has(message) || given.size >= MOST_WARNINGS) return;
  given.add(message);
  warn(message);
}

/** Warns once that an option is wrong and is ignored. `problem` is the error that its check makes. */
export function warnIgnored(problem: unknown): void {
  warnOnce(`${messageOf(problem)} It is ignored.`);
}

/** What a check gives, or undefined with a warning if it fails. */
export function checkOrWarn<Value, Checked>(
  value: Value,
  check: (value: Value) => Checked,
): Checked | undefined {
  try {
    return check(value);
  } catch (error) {
    warnIgnored(error);
    return undefined;
  }
}

/**
 * For an option that released programs may pass with any value, since it meant nothing to them.
 * One that fails its check counts as absent, with a warning.
 */
export function checkOrIgnore<Value>(
  value: Value | undefined,
  check: (value: Value) => Value,
): Value | undefined {
  return value === undefined || value === null ? undefined : checkOrWarn(value, check);
}

/** What else an `optionChecker` knows. */
export interface OptionAdvice {
  /** Names that pass in silence and are never suggested, with spaces between. */
  readonly tolerated?: string;
  /** For a name that other libraries use, the sentence that says what to write here. */
  readonly hints?: Readonly<Record<string, string>>;
}

/**
 * Makes a function that warns once of each key that is not among `names`, which have spaces
 * between. `owner` starts the sentence, as in "loadImage has no option…". Making one does no work,
 * and a call costs a few nanoseconds a key.
 */
export function optionChecker(
  owner: string,
  names: string,
  { tolerated = '', hints = {} }: OptionAdvice = {},
): (options: object | undefined) => void {
  let passed: Set<string> | undefined;
  // Calls repeat their keys in order, and comparing with the last call's is faster than a set.
  const recent: string[] = ['', '', '', ''];
  const examine = (key: string): void => {
    passed ??= new Set(`${names} ${tolerated}`.split(' '));
    if (passed.has(key) || given.size >= MOST_WARNINGS) return;
    passed.add(key);
    const advice = Object.hasOwn(hints, key) ? hints[key] : suggestion(key, names.split(' '));
    warnOnce(`${owner} has no option ${quote(key)}, so it is ignored. ${advice}`);
  };
  return (options: object | undefined): void => {
    let place = 0;
    for (const key in options) {
      if (recent[place] !== key) {
        examine(key);
        recent[place] = key;
      }
      place = (place + 1) & 15;
    }
  };
}

function suggestion(key: string, names: readonly string[]): string {
  const nearest = nearestName(key, names);
  return nearest ? `Did you mean "${nearest}"?` : `The options are ${names.join(', ')}.`;
}

/** The name that fewest slips turn into `word`, if any is near enough to be what was meant. */
export function nearestName(word: string, names: readonly string[]): string | undefined {
  if (word.length > LONGEST_NAME) return undefined;
  let nearest: string | undefined;
  let fewest = Infinity;
  for (const name of names) {
    const slips = editDistance(word.toLowerCase(), name.toLowerCase());
    if (slips < fewest && 2 * slips <= Math.max(word.length, name.length)) {
      nearest = name;
      fewest = slips;
    }
  }
  return nearest;
}

/** How many letters must be added, dropped or changed (Levenshtein). */
export function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_: unknown, index: number): number => index);
  for (let done = 0; done < from.length; done++) {
    const row = [done + 1];
    for (let index = 0; index < to.length; index++) {
      const changed = above[index] + (from[done] === to[index] ? 0 : 1);
      row.push(Math.min(changed, above[index + 1] + 1, row[index] + 1));
    }
    above = row;
  }
  return above[to.length];
}
