// biome-ignore-all lint/suspicious/noTsIgnore: the error is expected only without the package
import { type Color, fromImageData, type ImageDataOptions, type Surface } from '@oledkit/core';
import { checkSurfaceSize } from '@oledkit/core/internal';
import { loadCanvasLibrary } from './libraries.js';

/** Brings in '@types/node', which the types of `@napi-rs/canvas` use but do not ask for.
 * @ts-ignore */
export type NodeTypes = typeof import('node');

/** A drawing area with the browser's 2D API. It starts transparent, with black as its ink. */
export interface Canvas {
  // The directive stays in the declarations, which must compile where the optional package is not.
  /** The 2D context of `@napi-rs/canvas`.
   * @ts-ignore */
  readonly context: import('@napi-rs/canvas').SKRSContext2D;
  /**
   * Converts what has been drawn into a surface, as `fromImageData` does. With `color` it keeps its
   * colours.
   */
  toSurface(options?: ImageDataOptions<Color>): Surface;
}

/** Makes a canvas of `width` by `height` pixels, loading `@napi-rs/canvas` on first use. */
export async function openCanvas(width: number, height: number): Promise<Canvas> {
  checkSurfaceSize(width, height);
  const context = (await loadCanvasLibrary()).createCanvas(width, height).getContext('2d');
  return {
    context,
    toSurface: (options?: ImageDataOptions<Color>): Surface =>
      fromImageData(context.getImageData(0, 0, width, height), options),
  };
}
