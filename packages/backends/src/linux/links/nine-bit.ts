// 3-wire SPI has no D/C line: each word is the D/C bit and then the byte. A Raspberry Pi sends only
// 8-bit words, so eight of ours go into nine bytes, highest bit first, with no gaps.
import type { LinkWrite } from './link.js';

const BLOCK_WORDS: number = 8;
export const BLOCK_BYTES: number = 9;

/** All off, all on, normal and inverted, on the chips that take arguments with D/C high. */
const DISPLAY_MODES: readonly number[] = [0xa4, 0xa5, 0xa6, 0xa7];
const MODE_AFTER_RESET: number = 0xa6;

export interface NineBitFacts {
  /** The controller's `threeWireFiller`. */
  readonly filler: number | 'mode';
}

/** Packs the words for one chip. */
export class NineBitPacker {
  readonly #modes: readonly number[];
  #filler: number;

  constructor({ filler }: NineBitFacts) {
    this.#modes = filler === 'mode' ? DISPLAY_MODES : [];
    this.#filler = filler === 'mode' ? MODE_AFTER_RESET : filler;
  }

  /**
   * Joins the writes, and fills the last block with a command that changes nothing. Anywhere but at
   * the end, the chip could take that for an argument, or end a run of pixels at it.
   */
  pack(writes: readonly LinkWrite[]): Uint8Array {
    const words = writes.reduce((sum, { bytes }) => sum + bytes.length, 0);
    const packed = new Uint8Array(Math.ceil(words / BLOCK_WORDS) * BLOCK_BYTES);
    let bit = 0;
    const put = (word: number): void => {
      // Nine bits that start anywhere in a byte end in the next.
      const shifted = word << (7 - (bit & 7));
      packed[bit >> 3] |= shifted >> 8;
      packed[(bit >> 3) + 1] = shifted;
      bit += 9;
    };
    for (const { dc, bytes } of writes) {
      for (let index = 0; index < bytes.length; index++) {
        put((dc << 8) | bytes[index]);
        if (dc === 0 && this.#modes.includes(bytes[index])) this.#filler = bytes[index];
      }
    }
    while (bit < 8 * packed.length) put(this.#filler);
    return packed;
  }
}
