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

/** From this light on, half a step is too small a share of a colour to tint it. */
const LEAST_UNTINTED_LIGHT: number = 64;
const NEAREST_OFFSET: number = 127;

/**
 * Green has twice the steps of red and blue, so rounding each alone tints a dark gray: the light 4
 * would become pure green. This gives such a pixel 8 times its red step in all three planes, which
 * start at `red` and lie `planeBytes` apart. That packs as the same step of red and blue, and twice
 * that step of green. A pixel on exact steps keeps them.
 */
export function evenOutDarkGrays(
  bytes: Uint8Array,
  red: number,
  planeBytes: number,
  count: number,
): void {
  for (let pixel = red; pixel < red + count; pixel++) {
    const green = bytes[pixel + planeBytes];
    if (green === 0 || green >= LEAST_UNTINTED_LIGHT) continue;
    const blue = bytes[pixel + 2 * planeBytes];
    if (Math.max(bytes[pixel], green, blue) - Math.min(bytes[pixel], green, blue) > 1) continue;
    const light = 8 * (joinChannels(bytes[pixel], 0, 0, NEAREST_OFFSET) >> 11);
    bytes[pixel] = bytes[pixel + planeBytes] = bytes[pixel + 2 * planeBytes] = light;
  }
}
