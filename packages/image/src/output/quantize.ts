// A GIF frame has 256 colours. More are brought down to that by median cut (Heckbert, 1982).

/** A picture as indexes into a palette of 256 colours, each red, green and blue. */
export interface Indexed {
  readonly indexes: Uint8Array;
  readonly palette: Uint8Array;
}

/** Colours that will share one palette entry. A colour is `0xrrggbb`. */
interface Group {
  readonly colors: number[];
  readonly mean: readonly number[];
  /** The channel that varies most, and its squared error over all pixels. */
  readonly channel: number;
  readonly error: number;
}

const PALETTE_SIZE: number = 256;

/** Exact for a picture of up to 256 colours. */
export function quantize([red, green, blue]: readonly Uint8Array[]): Indexed {
  const colorAt = (index: number): number => (red[index] << 16) | (green[index] << 8) | blue[index];
  const counts = new Map<number, number>();
  for (let index = 0; index < red.length; index++) {
    counts.set(colorAt(index), (counts.get(colorAt(index)) ?? 0) + 1);
  }
  const groups = [groupOf([...counts.keys()], counts)];
  while (groups.length < Math.min(PALETTE_SIZE, counts.size)) {
    const worst = groups.reduce((one: Group, other: Group) =>
      other.error > one.error ? other : one,
    );
    const isLow = (color: number): boolean =>
      channelOf(color, worst.channel) <= worst.mean[worst.channel];
    const low = groupOf(worst.colors.filter(isLow), counts);
    const high = groupOf(
      worst.colors.filter((color: number): boolean => !isLow(color)),
      counts,
    );
    groups.splice(groups.indexOf(worst), 1, low, high);
  }
  const palette = new Uint8Array(3 * PALETTE_SIZE);
  const entries = new Map<number, number>();
  for (const [entry, { colors, mean }] of groups.entries()) {
    palette.set(mean.map(Math.round), 3 * entry);
    for (const color of colors) entries.set(color, entry);
  }
  const indexes = red.map((_: number, index: number): number => entries.get(colorAt(index)) ?? 0);
  return { indexes, palette };
}

function channelOf(color: number, channel: number): number {
  return (color >> (16 - 8 * channel)) & 255;
}

function groupOf(colors: number[], counts: ReadonlyMap<number, number>): Group {
  const [sums, squares] = [new Float64Array(3), new Float64Array(3)];
  let total = 0;
  for (const color of colors) {
    const count = counts.get(color) as number;
    total += count;
    for (let channel = 0; channel < 3; channel++) {
      sums[channel] += count * channelOf(color, channel);
      squares[channel] += count * channelOf(color, channel) ** 2;
    }
  }
  const mean = Array.from(sums, (sum: number): number => sum / total);
  const errors = mean.map(
    (value: number, channel: number) => squares[channel] - value * sums[channel],
  );
  const error = Math.max(...errors);
  return { colors, mean, channel: errors.indexOf(error), error };
}
