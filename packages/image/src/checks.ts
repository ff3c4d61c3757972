import { checkInteger, invalid } from '@oledkit/core/internal';

export function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null) {
    throw invalid('options', 'an object', options);
  }
}

/** GIF and WebP both count plays in 16 bits. */
export function checkLoops(loops: number): number {
  return loops === Infinity ? loops : checkInteger('loops, unless Infinity,', loops, 1, 65536);
}
