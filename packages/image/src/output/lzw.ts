/** Bits in a palette index. The two codes after the indexes clear the table and end the data. */
const INDEX_BITS: number = 8;
const CLEAR: number = 256;
const END: number = 257;
/** Codes grow to 12 bits. */
const MOST_CODES: number = 4096;
const BLOCK_BYTES: number = 255;

/**
 * Compresses the palette indexes of GIF frames (GIF89a, appendix F). It is ours because sharp and
 * the GifEncoder of @napi-rs/canvas both hold every frame as RGBA until the end: ten seconds of a
 * 320x132 panel with its look, at 30 frames a second, would take 1.8 GB.
 */
export class LzwEncoder {
  /** The code that extends a code by an index, at `code * 256 + index`; 0 for none. */
  readonly #extensions: Uint16Array = new Uint16Array(MOST_CODES << INDEX_BITS);
  /** The places set in that table, which is too large to wipe whole. */
  readonly #used: number[] = [];

  /** The image data of one frame: the code size, the sub-blocks and their terminator. */
  encode(indexes: Uint8Array): Uint8Array {
    const extensions = this.#extensions;
    const used = this.#used;
    // At worst each index takes a code of 12 bits, and a few more clear the table.
    const packed = new Uint8Array(2 * indexes.length + 8);
    let length = 0;
    let pending = 0;
    let pendingBits = 0;
    const put = (code: number): void => {
      pending |= code << pendingBits;
      // A code is as wide as the newest one in the table.
      pendingBits += 32 - Math.clz32(END + used.length);
      for (; pendingBits >= 8; pendingBits -= 8, pending >>= 8) packed[length++] = pending;
    };

    put(CLEAR);
    let prefix = indexes[0];
    // The step past the end finds no extension, which writes the last prefix.
    for (let position = 1; position <= indexes.length; position++) {
      const place = (prefix << INDEX_BITS) | indexes[position];
      if (position < indexes.length && extensions[place] !== 0) {
        prefix = extensions[place];
        continue;
      }
      put(prefix);
      prefix = indexes[position];
      if (END + used.length < MOST_CODES - 1) {
        used.push(place);
        extensions[place] = END + used.length;
      } else {
        put(CLEAR);
        this.#clear();
      }
    }
    put(END);
    if (pendingBits > 0) packed[length++] = pending;
    this.#clear();
    return inBlocks(packed.subarray(0, length));
  }

  #clear(): void {
    for (const place of this.#used) this.#extensions[place] = 0;
    this.#used.length = 0;
  }
}

function inBlocks(packed: Uint8Array): Uint8Array {
  const data = new Uint8Array(packed.length + Math.ceil(packed.length / BLOCK_BYTES) + 2);
  data[0] = INDEX_BITS;
  for (let start = 0, next = 1; start < packed.length; start += BLOCK_BYTES) {
    const block = packed.subarray(start, start + BLOCK_BYTES);
    data[next] = block.length;
    data.set(block, next + 1);
    next += block.length + 1;
  }
  return data;
}
