import type { Surface } from '@oledkit/core';

/** One picture of an animation. */
export interface AnimationFrame {
  /** The whole picture, with the frames before it painted underneath. */
  readonly surface: Surface;
  /** How long it shows, in milliseconds. 0 for a still picture. */
  readonly delay: number;
}

/** A picture's frames. Each `for await` goes through them once, decoding as it goes. */
export interface Animation extends AsyncIterable<AnimationFrame> {
  /** The width of every frame, in pixels. */
  readonly width: number;
  /** The height of every frame, in pixels. */
  readonly height: number;
  /** 1 for a still picture. */
  readonly frameCount: number;
  /** How many times the file asks to be played. It may be `Infinity`. */
  readonly loops: number;
}
