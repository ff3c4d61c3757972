// Draws pixels as glass shows them: lit squares with gaps between, a little light scattered by the
// polariser into the gaps and the pixels next door, and unlit squares just visible.

/** One row or column of the square of file pixels that stands for a panel's pixel. */
interface Step {
  /** How much of it is lit area, from 0 to 1. */
  readonly coverage: number;
  /** The side, -1 or 1, of the nearer neighbour. */
  readonly side: number;
  /** That neighbour's share of the glow here: none at our centre, and half midway. */
  readonly spill: number;
}

/** A pixel's steps, which are the same across and down. */
export type Cell = readonly Step[];

/** The shade of an unlit square. The dimmest of 16 grays is 73. */
const UNLIT: number = 12;
/** The shade in a gap, as a share of the shade about it. */
const GLOW: number = 0.3;

export function cellOf(scale: number, litShare: number): Cell {
  const litWidth = Math.max(1, scale * litShare);
  return Array.from({ length: scale }, (_: unknown, step: number): Step => {
    const offset = (step + 0.5 - litWidth / 2) / scale;
    return {
      coverage: Math.min(1, Math.max(0, litWidth - step)),
      side: offset < 0 ? -1 : 1,
      spill: Math.abs(offset),
    };
  });
}

/** Enlarges one shade a panel pixel into one shade a file pixel. */
export function glassShades(pixels: Uint8Array, width: number, cell: Cell): Uint8Array {
  const shades = new Uint8Array(pixels.length * cell.length ** 2);
  // The glow along one file row, with a dark pixel beyond each end.
  const glows = new Float32Array(width + 2);
  let next = 0;
  for (let rowStart = 0; rowStart < pixels.length; rowStart += width) {
    for (const down of cell) {
      for (let x = 0; x < width; x++) {
        const neighbor = pixels[rowStart + x + down.side * width] ?? 0;
        glows[x + 1] = GLOW * mix(pixels[rowStart + x], neighbor, down.spill);
      }
      for (let x = 0; x < width; x++) {
        const own = Math.max(UNLIT, pixels[rowStart + x]);
        for (const across of cell) {
          const glow = mix(glows[x + 1], glows[x + 1 + across.side], across.spill);
          shades[next++] = mix(glow, Math.max(own, glow), down.coverage * across.coverage) + 0.5;
        }
      }
    }
  }
  return shades;
}

function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** Rows of a file that have a colour of their own. A colour is its red, green and blue. */
export interface Band {
  readonly firstRow: number;
  readonly rows: number;
  readonly color: readonly number[];
}

/** Turns shades into red, green and blue planes, since two colours do not fit one palette. */
export function twoColorPlanes(
  shades: Uint8Array,
  width: number,
  color: readonly number[],
  band: Band,
): Uint8Array[] {
  const start = band.firstRow * width;
  const end = start + band.rows * width;
  return color.map(
    (outside: number, channel: number): Uint8Array =>
      shades.map((shade: number, index: number): number =>
        Math.round((shade * (index >= start && index < end ? band.color[channel] : outside)) / 255),
      ),
  );
}
