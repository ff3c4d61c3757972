// Makes the blue-noise tile by Robert Ulichney's void-and-cluster method, and writes it to
// ../src/frame/blue-noise.generated.ts. Run: npx tsx packages/core/scripts/build-blue-noise.ts
import { writeFileSync } from 'node:fs';
import { base64Module, isMain } from './generated-file.js';

const SIZE: number = 64;
const AREA: number = SIZE * SIZE;
const SEED_DOTS: number = Math.floor(AREA / 10);

/**
 * How much a dot crowds a place at each offset, on a torus so that the tile has no seam. The narrow
 * bell shapes the middle tones. The faint wide one still tells voids apart when dots are far apart.
 * Whole numbers keep the sums exact, so every machine makes the same tile.
 */
const CROWDING: Int32Array = Int32Array.from(
  { length: AREA },
  (_: unknown, place: number): number => {
    const x = place % SIZE;
    const y = Math.floor(place / SIZE);
    const squared = Math.min(x, SIZE - x) ** 2 + Math.min(y, SIZE - y) ** 2;
    const bell = (sigma: number): number => Math.exp(-squared / (2 * sigma ** 2));
    return Math.round(2 ** 20 * (bell(1.5) + bell(5) / 50));
  },
);

class Pattern {
  readonly dots: Uint8Array = new Uint8Array(AREA);
  private readonly crowding: Int32Array = new Int32Array(AREA);

  toggle(place: number): void {
    this.dots[place] ^= 1;
    const sign = this.dots[place] ? 1 : -1;
    const top = Math.floor(place / SIZE);
    for (let y = 0; y < SIZE; y++) {
      const row = ((top + y) % SIZE) * SIZE;
      for (let x = 0; x < SIZE; x++) {
        this.crowding[row + ((place + x) % SIZE)] += sign * CROWDING[y * SIZE + x];
      }
    }
  }

  /** Takes the dot out of the tightest cluster, and says where it was. */
  thinCluster(): number {
    return this.toggleExtreme(1, 1);
  }

  /** Puts a dot in the largest void, and says where. */
  fillVoid(): number {
    return this.toggleExtreme(0, -1);
  }

  private toggleExtreme(dot: number, sign: number): number {
    let found = -1;
    for (let place = 0; place < AREA; place++) {
      if (this.dots[place] !== dot) continue;
      if (found < 0 || sign * this.crowding[place] > sign * this.crowding[found]) found = place;
    }
    this.toggle(found);
    return found;
  }
}

/** Seeded random dots, moved from clusters to voids until a dot would go back where it was. */
function evenPattern(): Pattern {
  const pattern = new Pattern();
  let random = 1;
  for (let placed = 0; placed < SEED_DOTS; ) {
    random = (random * 48271) % 2147483647;
    if (pattern.dots[random % AREA]) continue;
    pattern.toggle(random % AREA);
    placed++;
  }
  while (pattern.thinCluster() !== pattern.fillVoid());
  return pattern;
}

/** 64 by 64 offsets from 0 to 254. The first place to get a dot has the largest. */
export function makeBlueNoise(): Uint8Array {
  const ranks = new Uint16Array(AREA);
  const thinning = evenPattern();
  for (let rank = SEED_DOTS - 1; rank >= 0; rank--) ranks[thinning.thinCluster()] = rank;
  // Past half, the tightest cluster of holes is the largest void, so one rule serves to the end.
  const filling = evenPattern();
  for (let rank = SEED_DOTS; rank < AREA; rank++) ranks[filling.fillVoid()] = rank;
  return Uint8Array.from(ranks, (rank: number): number => 254 - Math.floor((rank * 255) / AREA));
}

if (isMain(import.meta.url)) {
  const note = `${SIZE} by ${SIZE} dither offsets from 0 to 254, row by row.`;
  writeFileSync(
    new URL('../src/frame/blue-noise.generated.ts', import.meta.url),
    base64Module('build-blue-noise.ts', note, 'BLUE_NOISE', makeBlueNoise()),
  );
}
