/** A light plus a diffused error lies within this of the range 0 to 255. */
export const VALUE_BIAS: number = 128;

const tables: Map<number, Uint8Array> = new Map();

/** The light of one of evenly spaced levels. Level k of 16 is exactly 17k. */
export function lightOfLevel(level: number, levels: number): number {
  return Math.round((level * 255) / (levels - 1));
}

/** The light of the nearest level, for each value plus `VALUE_BIAS`. */
export function nearestLights(levels: number): Uint8Array {
  let table = tables.get(levels);
  if (table === undefined) {
    table = Uint8Array.from(
      { length: 256 + 2 * VALUE_BIAS },
      (_: unknown, index: number): number => {
        const light = Math.min(255, Math.max(0, index - VALUE_BIAS));
        return lightOfLevel(Math.round((light * (levels - 1)) / 255), levels);
      },
    );
    tables.set(levels, table);
  }
  return table;
}
