/** What drawing code sees of a surface: its memory, and the clip and translation in force. */
export interface DrawTarget {
  readonly pixels: Uint8Array;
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
