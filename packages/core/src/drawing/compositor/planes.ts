/** The memory of a picture: one plane of bytes, row by row, or three for red, green and blue. */
export class Planes {
  readonly pixels: Uint8Array;
  /** The same memory, to read and write four pixels at once from any offset. */
  readonly words: DataView;
  readonly width: number;
  readonly height: number;
  /** The pixels of one plane, and of all. */
  readonly size: number;
  readonly end: number;
  readonly color: boolean;

  constructor(width: number, height: number, pixels: Uint8Array) {
    this.pixels = pixels;
    this.words = new DataView(pixels.buffer, pixels.byteOffset, pixels.length);
    this.width = width | 0;
    this.height = height | 0;
    this.size = Math.imul(width, height);
    this.end = pixels.length | 0;
    this.color = this.end > this.size;
  }
}

/** Below this many pixels, writing words beats the call into the engine's `fill` or `set`. */
const SHORTEST_NATIVE_RUN: number = 160;

/** Sets the pixels from `start` up to `end` to a quad of one light. */
export function fillRun(planes: Planes, start: number, end: number, lights: number): void {
  const count = (end - start) | 0;
  if (count < 4) {
    // These are all of one, two or three pixels.
    planes.pixels[start] = lights;
    planes.pixels[(start + (count >> 1)) | 0] = lights;
    planes.pixels[(end - 1) | 0] = lights;
  } else if (count < SHORTEST_NATIVE_RUN) {
    const { words } = planes;
    // Words from both ends meet or overlap in the middle.
    let left = start;
    let right = (end - 4) | 0;
    do {
      words.setInt32(left, lights, true);
      words.setInt32(right, lights, true);
      left = (left + 4) | 0;
      right = (right - 4) | 0;
    } while (left < ((right + 4) | 0));
  } else {
    planes.pixels.fill(lights & 255, start, end);
  }
}

/** Copies `count` pixels, four or more, from one picture to another. */
export function copyRun(
  target: Planes,
  to: number,
  source: Planes,
  from: number,
  count: number,
): void {
  if (count >= SHORTEST_NATIVE_RUN) {
    target.pixels.set(source.pixels.subarray(from, from + count), to);
    return;
  }
  const last = (count - 4) | 0;
  for (let at = 0; at < last; at = (at + 4) | 0) {
    target.words.setInt32((to + at) | 0, source.words.getInt32((from + at) | 0, true), true);
  }
  target.words.setInt32((to + last) | 0, source.words.getInt32((from + last) | 0, true), true);
}
