// What a view tells its container about the room that it wants. Lengths are pixels.

/** What a view wants along one axis. */
export interface Extent {
  readonly natural: number;
  /** For text, the least that shows it whole, in narrow letters. Default `natural`. */
  readonly snug?: number;
  /** With less than this, it is better left out. */
  readonly least: number;
  /** Its share of spare room. */
  readonly grow: number;
}

export interface Size {
  readonly across: Extent;
  readonly down: Extent;
  /** For text, the distance from its top to its first baseline. */
  readonly baseline?: number;
  /** For text, what each further line adds to its height. */
  readonly lineHeight?: number;
  /** For fitted text, its width divided by its height. */
  readonly aspect?: number;
  /** For a row of texts, how many steps smaller its fonts are, so that it fits. */
  readonly compaction?: number;
  /** For a view that keeps its proportions, the width that suits a height. */
  readonly widthAt?: (height: number) => number;
}

export const LONGEST: number = 32768;
export const NO_SIZE: Size = { across: rigid(0), down: rigid(0) };

/** Exactly that long. */
export function rigid(length: number): Extent {
  return { natural: length, least: length, grow: 0 };
}

/** At least that long, and longer where there is room. */
export function growing(natural: number, least: number = natural): Extent {
  return { natural, least, grow: 1 };
}

/** What is left of the natural length when letters are narrow. */
export function narrowedOf({ natural, snug = natural }: Extent): number {
  return Math.min(natural, snug);
}

/** The extent that holds each of some others. */
export function widest(extents: readonly Extent[]): Extent {
  const all = { natural: 0, snug: 0, least: 0, grow: 0 };
  for (const extent of extents) {
    all.natural = Math.max(all.natural, extent.natural);
    all.snug = Math.max(all.snug, narrowedOf(extent));
    all.least = Math.max(all.least, extent.least);
    if (extent.grow > 0) all.grow = 1;
  }
  return all;
}

/** The height that a view takes in some room. Text that is too tall keeps its whole lines. */
export function heightIn(room: number, { down, lineHeight }: Size): number {
  if (down.natural <= room || !lineHeight || down.least > room) return Math.min(room, down.natural);
  return room - ((room - down.least) % lineHeight);
}

function padded(extent: Extent, inset: number, fixed: number | undefined): Extent {
  if (fixed !== undefined) return rigid(fixed);
  return {
    natural: extent.natural + 2 * inset,
    snug: (extent.snug ?? extent.natural) + 2 * inset,
    least: extent.least + 2 * inset,
    grow: extent.grow,
  };
}

/** The size of some content with margins round it, unless a `width` or a `height` is fixed. */
export function paddedSize(
  inner: Size,
  insetX: number,
  insetY: number,
  { width, height }: { readonly width?: number; readonly height?: number },
): Size {
  if (insetX === 0 && insetY === 0 && width === undefined && height === undefined) return inner;
  const { baseline, widthAt } = inner;
  return {
    ...inner,
    across: padded(inner.across, insetX, width),
    down: padded(inner.down, insetY, height),
    baseline: baseline === undefined ? undefined : baseline + insetY,
    widthAt:
      widthAt && width === undefined
        ? (outer: number): number => widthAt(outer - 2 * insetY) + 2 * insetX
        : undefined,
  };
}

function isSameExtent(one: Extent, other: Extent): boolean {
  return (
    one.natural === other.natural &&
    one.snug === other.snug &&
    one.least === other.least &&
    one.grow === other.grow
  );
}

export function isSameSize(one: Size, other: Size): boolean {
  return (
    isSameExtent(one.across, other.across) &&
    isSameExtent(one.down, other.down) &&
    one.baseline === other.baseline &&
    one.lineHeight === other.lineHeight &&
    one.compaction === other.compaction &&
    one.aspect === other.aspect &&
    one.widthAt === other.widthAt
  );
}
