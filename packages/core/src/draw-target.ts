/** What drawing code sees of a surface: its memory, and the clip and translation in force. */
export interface DrawTarget {
  readonly pixels: Uint8Array;
  /** The same memory, for writing four pixels at once from any offset. */
  readonly words: DataView;
  readonly width: number;
  readonly height: number;
  /** Whether to antialias when a style does not say. */
  readonly antialias: boolean;
  /** Whole pixels, added to every coordinate. */
  originX: number;
  originY: number;
  /** The clip in surface pixels, inside the surface. Right and bottom are excluded. */
  clipLeft: number;
  clipTop: number;
  clipRight: number;
  clipBottom: number;
}

/** A target with no clip and no translation. `pixels` fills its buffer. */
export function targetOf(
  pixels: Uint8Array,
  width: number,
  height: number,
  antialias: boolean,
): DrawTarget {
  return {
    pixels,
    words: new DataView(pixels.buffer),
    width,
    height,
    antialias,
    originX: 0,
    originY: 0,
    clipLeft: 0,
    clipTop: 0,
    clipRight: width,
    clipBottom: height,
  };
}
