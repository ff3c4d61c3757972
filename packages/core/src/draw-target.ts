/**
 * What drawing code sees of one plane of a surface: its memory, and the clip and translation in
 * force. A gray surface is one plane. A colour surface is its red plane, and `next` leads on.
 */
export interface DrawTarget {
  readonly pixels: Uint8Array;
  /** The same memory, for writing four pixels at once from any offset. */
  readonly words: DataView;
  /** All of the buffer, for writing eight pixels at once, and where the plane starts in it. */
  readonly wideWords: Float64Array;
  readonly byteOffset: number;
  readonly width: number;
  readonly height: number;
  /** Whether to antialias when a style does not say. */
  readonly antialias: boolean;
  /** Whether this is a plane of a colour surface. */
  readonly color: boolean;
  /** Where this plane's light lies in an ink, in bits. */
  readonly inkShift: number;
  /** Green after red, and blue after green. All planes have the same clip and translation. */
  readonly next: DrawTarget | undefined;
  /** Whole pixels, added to every coordinate. */
  originX: number;
  originY: number;
  /** The clip in surface pixels, inside the surface. Right and bottom are excluded. */
  clipLeft: number;
  clipTop: number;
  clipRight: number;
  clipBottom: number;
}

/** A target with no clip and no translation, on one plane of pixels or on three. */
export function targetOf(
  pixels: Uint8Array,
  width: number,
  height: number,
  antialias: boolean,
  plane: number = 0,
): DrawTarget {
  const size = width * height;
  const color = pixels.length === 3 * size;
  const { buffer } = pixels;
  const byteOffset = pixels.byteOffset + plane * size;
  return {
    pixels: color ? pixels.subarray(plane * size, (plane + 1) * size) : pixels,
    words: new DataView(buffer, byteOffset, size),
    wideWords: new Float64Array(buffer, 0, buffer.byteLength >> 3),
    byteOffset,
    width,
    height,
    antialias,
    color,
    inkShift: 8 * plane,
    next: color && plane < 2 ? targetOf(pixels, width, height, antialias, plane + 1) : undefined,
    originX: 0,
    originY: 0,
    clipLeft: 0,
    clipTop: 0,
    clipRight: width,
    clipBottom: height,
  };
}

/** A step in the walk over a surface's planes. */
export type Plane = DrawTarget | undefined;
