import type { Surface } from '@oledkit/core';

/** One picture of an animation. */
export interface AnimationFrame {
  /** The whole picture, with the frames before it painted underneath. */
  readonly surface: Surface;
  /** How long it shows, in milliseconds. 0 for a still picture. */
  readonly delay: number;
}
