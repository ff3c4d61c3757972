import type { Surface } from '@oledkit/core';
import { invalid, optionChecker } from '@oledkit/core/internal';
import { checkLoops, checkOptions } from '../checks.js';
import type { Animation } from './frame.js';
import { checkSignal, waitUntil } from './wait.js';

/** How an animation is played. */
export interface PlayOptions {
  /** How many times to play it, or `Infinity`. Default: what the file asks for. */
  readonly loops?: number;
  /** Ends the playing at once, with no error. */
  readonly signal?: AbortSignal;
}

/** Milliseconds. If dropping frames has not caught up by then, decoding itself is too slow. */
const LONGEST_CATCH_UP: number = 250;

const checkKeys: (options: object) => void = optionChecker('playAnimation', 'loops signal');

/**
 * Yields each frame when it is due, and ends when the last has had its time. A frame whose time
 * has passed is dropped, except the very last. A still picture is yielded once.
 */
export async function* playAnimation(
  animation: Animation,
  options: PlayOptions = {},
): AsyncIterable<Surface> {
  if (typeof animation?.[Symbol.asyncIterator] !== 'function') {
    throw invalid('animation', 'the result of loadAnimation', animation);
  }
  checkOptions(options);
  checkKeys(options);
  const { signal } = options;
  checkSignal(signal);
  const loops = checkLoops(options.loops ?? animation.loops);
  let framesLeft = animation.frameCount === 1 ? 1 : animation.frameCount * loops;
  // The first frame counts as late beyond catching up, which starts the clock.
  let due = -Infinity;
  let lastShown = -Infinity;
  while (framesLeft > 0) {
    for await (const { surface, delay } of animation) {
      if (signal?.aborted) return;
      framesLeft--;
      const now = performance.now();
      const isPast = now >= due + delay;
      if (!isPast || framesLeft === 0 || now - lastShown > LONGEST_CATCH_UP) {
        if (isPast) due = now;
        if (!(await waitUntil(due, signal))) return;
        yield surface;
        lastShown = performance.now();
      }
      due += delay;
    }
  }
  await waitUntil(due, signal);
}
