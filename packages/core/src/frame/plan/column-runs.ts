/** The changed columns of a band of rows, as a bit mask and as runs. */
export class ColumnRuns {
  /** Where each run starts and where it ends, in turn. An end is excluded. */
  readonly edges: Int32Array;
  edgeCount: number = 0;
  /** The columns in all the runs. */
  columnCount: number = 0;
  readonly #mask: Int32Array;
  #isStale: boolean = false;

  constructor(columns: number) {
    this.edges = new Int32Array(columns + 2);
    this.#mask = new Int32Array((columns + 31) >> 5);
  }

  clear(): void {
    const mask = this.#mask;
    for (let word = 0; word < mask.length; word++) mask[word] = 0;
    this.#isStale = true;
  }

  /** Adds the columns of the mask that starts at `words[start]`. */
  add(words: Int32Array, start: number): void {
    const mask = this.#mask;
    for (let word = 0; word < mask.length; word++) {
      const joined = mask[word] | words[start + word];
      if (joined !== mask[word]) this.#isStale = true;
      mask[word] = joined;
    }
  }

  copy(other: ColumnRuns): void {
    this.clear();
    this.add(other.#mask, 0);
  }

  /** Brings the runs up to date with what was added. */
  update(): void {
    if (!this.#isStale) return;
    const mask = this.#mask;
    const { edges } = this;
    let count = 0;
    let lastBit = 0;
    for (let word = 0; word < mask.length; word++) {
      const bits = mask[word];
      for (let flips = bits ^ ((bits << 1) | lastBit); flips !== 0; flips &= (flips - 1) | 0) {
        edges[count++] = 32 * word + 31 - Math.clz32(flips & -flips);
      }
      lastBit = bits >>> 31;
    }
    if (lastBit === 1) edges[count++] = 32 * mask.length;
    let columns = 0;
    for (let edge = 0; edge < count; edge += 2) columns += edges[edge + 1] - edges[edge];
    this.edgeCount = count;
    this.columnCount = columns;
    this.#isStale = false;
  }
}
