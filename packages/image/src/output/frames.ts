import { OledError, type Surface } from '@oledkit/core';
import { checkNumber, checkSurface } from '@oledkit/core/internal';
import type { AnimationFrame } from '../animation/frame.js';

/** Milliseconds, for a bare surface. */
export const DEFAULT_DELAY: number = 100;
/** Milliseconds: the most that a GIF can hold. */
const LONGEST_DELAY: number = 655_350;

export function checkDelay(delay: number): number {
  return checkNumber('delay', delay, 0, LONGEST_DELAY);
}

/** `earlier` is the surface of a frame before this one, if there is any. */
export function checkFrame(
  frame: Surface | AnimationFrame,
  earlier: Surface | undefined,
  defaultDelay: number = DEFAULT_DELAY,
): AnimationFrame {
  const { surface, delay = defaultDelay }: Partial<AnimationFrame> = Object(frame);
  const checked = checkSurface('A picture to export', surface ?? frame);
  if (earlier && (checked.width !== earlier.width || checked.height !== earlier.height)) {
    throw new OledError(
      'INVALID_ARGUMENT',
      `Every frame must be ${earlier.width}x${earlier.height} like the first, ` +
        `not ${checked.width}x${checked.height}.`,
    );
  }
  return { surface: checked, delay: checkDelay(delay) };
}

export function noFrames(): OledError {
  return new OledError('INVALID_ARGUMENT', 'There are no frames to save. Give at least one.');
}
