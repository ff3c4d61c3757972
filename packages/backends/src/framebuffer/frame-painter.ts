import { type DitherMethod, dither, encode, Surface } from '@oledkit/core';
import { lightToSrgb, RGB565_LEVELS } from '@oledkit/core/internal';
import type { FramebufferLayout } from '../linux/index.js';
import type { Glass } from './glass.js';

function tableOf(convert: (value: number) => number): Uint32Array {
  return Uint32Array.from({ length: 256 }, (_: unknown, value: number) => convert(value));
}

/** Turns pictures into the bytes of one framebuffer. */
export class FramePainter {
  readonly #layout: FramebufferLayout;
  readonly #glass: Glass;
  readonly #method: DitherMethod;
  /** The picture in the values that the glass expects, before it is dithered. */
  readonly #values: Surface;
  /** For red, green and blue: the bits that each value from 0 to 255 sets in a pixel. */
  readonly #channelBits: readonly Uint32Array[];
  /** From light to the glass's values, at one gain. */
  #curve: { readonly gain: number; readonly table: Uint32Array } | undefined;

  constructor(layout: FramebufferLayout, glass: Glass, method: DitherMethod) {
    this.#layout = layout;
    this.#glass = glass;
    this.#method = method;
    this.#values = new Surface(layout.width, layout.height, { color: glass.levels.length > 1 });
    this.#channelBits = layout.channels.map(({ shift, bits }) =>
      tableOf((value) => Math.round((value * (2 ** bits - 1)) / 255) << shift),
    );
  }

  /**
   * Writes the pixels of a picture into a frame, and leaves the padding of the rows as it is.
   * `gain` scales the light, from 0 to 1.
   */
  paint(lights: Uint8Array, gain: number, frame: Buffer): void {
    this.#applyCurve(lights, gain);
    this.#pack(frame);
  }

  paintBlack(frame: Buffer): void {
    this.#values.clear();
    this.#pack(frame);
  }

  #pack(frame: Buffer): void {
    if (this.#layout.depth === 1) this.#packBits(frame);
    else this.#packColors(this.#ditheredPlanes(), frame);
  }

  #applyCurve(lights: Uint8Array, gain: number): void {
    if (this.#curve?.gain !== gain) {
      // However low the gain, full light stays lit on the lowest level of the glass.
      const [levels] = this.#glass.levels;
      const toValue = this.#glass.isSrgb ? lightToSrgb : Math.round;
      const lowest = Math.ceil(255 / (levels - 1)) / 255;
      const scale = Math.max(gain, this.#glass.isSrgb ? 1 / 255 : lowest);
      this.#curve = { gain, table: tableOf((light) => toValue(light * scale)) };
    }
    const { table } = this.#curve;
    const { pixels } = this.#values;
    for (let index = 0; index < pixels.length; index++) pixels[index] = table[lights[index]];
  }

  /** Red, green and blue, each on the exact levels of the glass. Gray gives one plane three times. */
  #ditheredPlanes(): Uint8Array[] {
    const { width, height, pixels } = this.#values;
    const { levels } = this.#glass;
    if (levels.join() === RGB565_LEVELS.join()) return this.#ditheredRgb565();
    const planes = levels.map((count: number, index: number): Uint8Array => {
      const values = pixels.subarray(index * width * height, (index + 1) * width * height);
      if (count === 256) return values;
      const plane = new Surface(width, height);
      plane.pixels.set(values);
      return dither(plane, { levels: count, method: this.#method }).pixels;
    });
    return planes.length === 1 ? [planes[0], planes[0], planes[0]] : planes;
  }

  /** Most LCDs have these levels, for which `encode` is many times faster than `dither`. */
  #ditheredRgb565(): Uint8Array[] {
    const packed = encode(this.#values, { format: 'rgb565', dither: this.#method });
    const planes = RGB565_LEVELS.map(() => new Uint8Array(packed.length / 2));
    const [red, green, blue] = planes;
    for (let index = 0; index < red.length; index++) {
      const pixel = (packed[2 * index] << 8) | packed[2 * index + 1];
      red[index] = ((pixel >> 11) * 255) / 31;
      green[index] = (((pixel >> 5) & 63) * 255) / 63;
      blue[index] = ((pixel & 31) * 255) / 31;
    }
    return planes;
  }

  /** A pixel's lowest byte comes first. */
  #packColors([red, green, blue]: readonly Uint8Array[], frame: Buffer): void {
    const { width, height, depth, stride, left } = this.#layout;
    const [redBits, greenBits, blueBits] = this.#channelBits;
    const pixelBytes = depth / 8;
    for (let y = 0, index = 0; y < height; y++) {
      for (let x = 0, at = y * stride + left * pixelBytes; x < width; x++, index++) {
        const pixel = redBits[red[index]] | greenBits[green[index]] | blueBits[blue[index]];
        for (let shift = 0; shift < depth; shift += 8) frame[at++] = pixel >> shift;
      }
    }
  }

  /** Bit 0 of a byte is its leftmost pixel. */
  #packBits(frame: Buffer): void {
    const { width, height, stride, left, isInverted } = this.#layout;
    const { pixels } = dither(this.#values, { levels: 2, method: this.#method });
    for (let y = 0, index = 0; y < height; y++) {
      for (let x = left; x < left + width; x++, index++) {
        const [at, bit] = [y * stride + (x >> 3), 1 << (x & 7)];
        const isSet = pixels[index] > 0 !== isInverted;
        frame[at] = isSet ? frame[at] | bit : frame[at] & ~bit;
      }
    }
  }
}
