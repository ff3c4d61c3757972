/** RGBA pixels, as a canvas or a decoder gives them. */
export interface Rgba {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

/** Whole numbers below a limit, the same ones on every run (the Park-Miller generator). */
export function seededIntegers(): (limit: number) => number {
  let state = 1306;
  return (limit: number): number => {
    state = (state * 48271) % 0x7fffffff;
    return state % limit;
  };
}

/** Stands in for a photo: smooth colour with grain, so that no dither can predict its pixels. */
export function syntheticPhoto(width: number, height: number): Rgba {
  const random = seededIntegers();
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const across = (pixel % width) / width;
    const down = Math.floor(pixel / width) / height;
    for (let channel = 0; channel < 3; channel++) {
      const wave = Math.sin(7 * across + channel) * Math.cos(5 * down - 3 * across);
      data[pixel * 4 + channel] = 116 + 100 * wave + random(24);
    }
  }
  return { width, height, data };
}
