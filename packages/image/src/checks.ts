import { checkInteger, invalid, messageOf, warnOnce } from '@oledkit/core/internal';

export function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null) {
    throw invalid('options', 'an object', options);
  }
}

/** Options as they are now, for work that starts after an `await`. Inherited ones count too. */
export function copyOptions<Options extends object>(options: Options): Options {
  checkOptions(options);
  return Object.setPrototypeOf({ ...options }, options);
}

/**
 * For an option that programs have long been free to pass with any value. One that fails its check
 * counts as absent, with a warning.
 */
export function checkOrIgnore<Value>(
  value: Value | undefined,
  check: (value: Value) => Value,
): Value | undefined {
  if (value === undefined || value === null) return undefined;
  try {
    return check(value);
  } catch (error) {
    warnOnce(`${messageOf(error)} It is ignored.`);
    return undefined;
  }
}

/** GIF and WebP both count plays in 16 bits. */
export function checkLoops(loops: number): number {
  return loops === Infinity ? loops : checkInteger('loops, unless Infinity,', loops, 1, 65536);
}
