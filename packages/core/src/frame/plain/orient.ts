export function orient(
  bytes: Uint8Array,
  origin: number,
  stepX: number,
  stepY: number,
  width: number,
  height: number,
  target: number,
  stride: number,
): void {
  for (let y = 0; y < height; y++) {
    const end = target + y * stride + width;
    for (let from = origin + y * stepY, to = end - width; to < end; to++, from += stepX) {
      bytes[to] = bytes[from];
    }
  }
}
