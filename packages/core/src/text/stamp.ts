import type { DrawTarget } from '../draw-target.js';
import { blendPixel, blitMask } from '../drawing/blitter.js';
import type { GlyphMask } from './font.js';

const PIXELS_A_WORD: number = 4;
const stamps: WeakMap<GlyphMask, Stamp> = new WeakMap();

/** A glyph made ready to draw: only its lit parts, each with its offset in the surface's memory. */
export class Stamp {
  readonly #mask: GlyphMask;
  readonly #crisp: boolean;
  /**
   * Pairs of an offset and what goes there. For a crisp glyph that is a bit mask of four pixels,
   * the left one in the low byte; otherwise it is one pixel's coverage.
   */
  readonly #parts: Int32Array;
  /** Each part's index in the mask, from which offsets follow for any width of surface. */
  readonly #places: Int32Array;
  /** The width of surface for which the offsets hold. */
  #stride: number = 0;

  constructor(mask: GlyphMask) {
    const { width, height, pixels } = mask;
    const crisp = pixels.every((coverage): boolean => coverage === 0 || coverage === 255);
    const step = crisp ? PIXELS_A_WORD : 1;
    const parts: number[] = [];
    const places: number[] = [];
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        const place = row * width + column;
        if (pixels[place] === 0) continue;
        let value = 0;
        for (let lane = 0; lane < step && column + lane < width; lane++) {
          value |= pixels[place + lane] << (8 * lane);
        }
        parts.push(0, value);
        places.push(place);
        column += step - 1;
      }
    }
    this.#mask = mask;
    this.#crisp = crisp;
    this.#parts = new Int32Array(parts);
    this.#places = new Int32Array(places);
  }

  /** Draws over the target with the pen at surface pixel `x`, on the baseline `y`. */
  draw(target: DrawTarget, x: number, y: number, light: number): void {
    const mask = this.#mask;
    const left = x + mask.left;
    const top = y + mask.top;
    const right = left + mask.width;
    const bottom = top + mask.height;
    const stride = target.width;
    if (
      left < target.clipLeft ||
      top < target.clipTop ||
      right > target.clipRight ||
      bottom > target.clipBottom ||
      // A word may reach past its glyph, changing nothing there, but not past the surface's end.
      (bottom - 1) * stride + right + PIXELS_A_WORD > target.height * stride
    ) {
      blitMask(target, mask, left, top, light, 'over');
      return;
    }
    if (stride !== this.#stride) this.#aim(stride);
    const start = (Math.imul(top, stride) + left) | 0;
    if (this.#crisp) writeWords(target.words, start, this.#parts, light);
    else blendPixels(target.pixels, start, this.#parts, light);
  }

  #aim(stride: number): void {
    const { width } = this.#mask;
    const places = this.#places;
    for (let index = 0; index < places.length; index++) {
      const row = (places[index] / width) | 0;
      this.#parts[2 * index] = places[index] + row * (stride - width);
    }
    this.#stride = stride;
  }
}

/** A mask's stamp, which lives as long as its font keeps the mask. */
export function stampOf(mask: GlyphMask): Stamp {
  let stamp = stamps.get(mask);
  if (stamp === undefined) {
    stamp = new Stamp(mask);
    stamps.set(mask, stamp);
  }
  return stamp;
}

function writeWords(view: DataView, start: number, parts: Int32Array, light: number): void {
  const lights = Math.imul(light, 0x01010101);
  for (let index = 0, end = parts.length; index < end; index += 2) {
    const offset = (start + parts[index]) | 0;
    const old = view.getInt32(offset, true);
    view.setInt32(offset, old ^ ((old ^ lights) & parts[index + 1]), true);
  }
}

function blendPixels(pixels: Uint8Array, start: number, parts: Int32Array, light: number): void {
  for (let index = 0, end = parts.length; index < end; index += 2) {
    blendPixel(pixels, (start + parts[index]) | 0, light, parts[index + 1], 'over');
  }
}
