import { Surface } from '@oledkit/core';

/** Keeps the last flushed picture, and gives it moved by the shift in force. */
export class PixelShift {
  readonly #picture: Surface;
  readonly #shifted: Surface;
  readonly #distance: number;
  #x: number = 0;
  #y: number = 0;
  #stepX: number = 1;
  #stepY: number = 1;

  constructor({ width, height }: Surface, distance: number) {
    this.#picture = new Surface(width, height);
    this.#shifted = new Surface(width, height);
    this.#distance = distance;
  }

  hold(pixels: Uint8Array): Uint8Array {
    this.#picture.pixels.set(pixels);
    return this.#render();
  }

  /** Moves by one pixel, to and fro along each row of the square, and so over all of it. */
  step(): Uint8Array {
    if (Math.abs(this.#x + this.#stepX) <= this.#distance) {
      this.#x += this.#stepX;
    } else {
      this.#stepX = -this.#stepX;
      if (Math.abs(this.#y + this.#stepY) > this.#distance) this.#stepY = -this.#stepY;
      this.#y += this.#stepY;
    }
    return this.#render();
  }

  #render(): Uint8Array {
    this.#shifted.clear();
    this.#shifted.draw(this.#picture, this.#x, this.#y);
    return this.#shifted.pixels;
  }
}
