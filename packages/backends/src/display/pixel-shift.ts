import { Surface } from '@oledkit/core';

/** Keeps the last flushed picture, and gives it moved by the shift in force. */
export class PixelShift {
  readonly #picture: Surface;
  readonly #shifted: Surface;
  readonly #distance: number;
  #hasPicture: boolean = false;
  #x: number = 0;
  #y: number = 0;
  #stepX: number = 1;
  #stepY: number = 1;

  constructor({ width, height, color }: Surface, distance: number) {
    this.#picture = new Surface(width, height, { color });
    this.#shifted = new Surface(width, height, { color });
    this.#distance = distance;
  }

  hold(pixels: Uint8Array): Uint8Array {
    this.#picture.pixels.set(pixels);
    this.#hasPicture = true;
    return this.#render();
  }

  /**
   * Moves by one pixel, to and fro along each row of the square, and so over all of it. Undefined
   * before the first picture.
   */
  step(): Uint8Array | undefined {
    if (Math.abs(this.#x + this.#stepX) <= this.#distance) {
      this.#x += this.#stepX;
    } else {
      this.#stepX = -this.#stepX;
      if (Math.abs(this.#y + this.#stepY) > this.#distance) this.#stepY = -this.#stepY;
      this.#y += this.#stepY;
    }
    return this.#hasPicture ? this.#render() : undefined;
  }

  #render(): Uint8Array {
    this.#shifted.clear();
    this.#shifted.draw(this.#picture, this.#x, this.#y);
    return this.#shifted.pixels;
  }
}
