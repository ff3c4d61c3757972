const GREEN: number = 256;
const BLUE: number = 512;

export function layOver(light: number, alpha: number, background: number): number {
  // For a product of two bytes, (n + 128) * 257 / 65536 is n / 255 rounded.
  return ((light * alpha + background * (255 - alpha) + 128) * 257) >> 16;
}

export function toLight(
  bytes: Uint8Array,
  words: Int32Array,
  rgba: number,
  count: number,
  target: number,
  tables: number,
  _linear: boolean,
  invert: boolean,
  background: number,
): void {
  const shares = words.subarray(tables >> 2, (tables >> 2) + 3 * 256);
  const flip = invert ? 255 : 0;
  for (let index = 0, from = rgba; index < count; index++, from += 4) {
    const sum =
      shares[bytes[from]] + shares[GREEN + bytes[from + 1]] + shares[BLUE + bytes[from + 2]];
    const light = ((sum + (1 << 14)) >> 15) ^ flip;
    const alpha = bytes[from + 3];
    bytes[target + index] = alpha === 255 ? light : layOver(light, alpha, background);
  }
}
