// The compression of GIF (GIF89a, appendix F). omggif's reader is not used, because one wrong byte
// in a file can send it into an endless loop, and it prints its warnings to standard output.
import { damaged } from './picture.js';

const MOST_CODE_BITS: number = 12;

/**
 * Decompresses `count` palette indexes of `indexBits` bits each. Data after them is ignored. Some
 * writers end the data too soon, and then there are fewer indexes.
 */
export function decompress(
  data: Uint8Array,
  indexBits: number,
  count: number,
  name: string,
): Uint8Array {
  if (indexBits < 1 || indexBits >= MOST_CODE_BITS) {
    throw damaged(name, `its pixels have ${indexBits} bits`);
  }
  const indexes = new Uint8Array(count);
  const clear = 1 << indexBits;
  const end = clear + 1;
  // Each code past `end` stands for a run of indexes that has been written already.
  const starts = new Uint32Array(1 << MOST_CODE_BITS);
  const lengths = new Uint16Array(1 << MOST_CODE_BITS);
  let newest = end;
  let written = 0;
  for (let bit = 0; written < count; ) {
    const codeBits = 32 - Math.clz32(Math.min(newest, starts.length - 1));
    if (bit + codeBits > 8 * data.length) break;
    const byte = Math.floor(bit / 8);
    const bits = data[byte] | (data[byte + 1] << 8) | (data[byte + 2] << 16);
    const code = (bits >> (bit % 8)) & ((1 << codeBits) - 1);
    bit += codeBits;
    if (code === end) break;
    if (code > newest) throw damaged(name, 'its compressed pixels hold an unknown code');
    if (code === clear) {
      newest = end;
      continue;
    }
    const length = code < clear ? 1 : lengths[code];
    if (code < clear) indexes[written] = code;
    // One by one, because the newest run ends in the first index that is written here.
    else
      for (let step = 0; step < length; step++)
        indexes[written + step] = indexes[starts[code] + step];
    // The next code stands for this run and the index that follows it.
    if (++newest < starts.length) {
      starts[newest] = written;
      lengths[newest] = length + 1;
    }
    written += length;
  }
  return indexes.subarray(0, written);
}
