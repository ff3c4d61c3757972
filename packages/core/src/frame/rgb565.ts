// A 5-bit channel's step is (249 * light + 8 * offset) >> 11, and a 6-bit channel's is
// (253 * light + 4 * offset) >> 10. Both stand for (light * steps + offset) / 255, and fit in 16
// bits. The offset 127 gives the nearest step.

/** The levels of red, green and blue. */
export const RGB565_LEVELS: readonly number[] = [32, 64, 32];

/**
 * A step's light is rounded to a whole number, so it lies up to an eighth of a step off its true
 * place. Offsets within these limits leave every such light on its step.
 */
export const LEAST_RGB565_OFFSET: number = 30;
export const MOST_RGB565_OFFSET: number = 225;

/** One pixel as a 16-bit number, red in its top bits. */
export function joinChannels(red: number, green: number, blue: number, offset: number): number {
  return (
    ((249 * red + 8 * offset) & 0xf800) |
    (((253 * green + 4 * offset) >> 10) << 5) |
    ((249 * blue + 8 * offset) >> 11)
  );
}

/** The steps of red, green and blue in a pixel. */
export function splitChannels(pixel: number): number[] {
  return [pixel >> 11, (pixel >> 5) & 0x3f, pixel & 0x1f];
}
