import { checkInteger, invalid } from '@oledkit/core/internal';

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

/** GIF and WebP both count plays in 16 bits. */
export function checkLoops(loops: number): number {
  return loops === Infinity ? loops : checkInteger('loops, unless Infinity,', loops, 1, 65536);
}
