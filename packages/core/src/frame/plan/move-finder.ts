import type { PackedPicture, RingShape } from './ring.js';

/** The hash of a line with nothing lit. Every other hash is odd. */
const DARK: number = 0;
const HASH_FACTOR: number = 0x9e3779b1;
const BUCKET_BITS: number = 9;
const LOW_BIT_OF_EACH_BYTE: number = 0x01010101;
const NONE: number = -1;
/** A dark margin of this many lines, at the edge that the picture leaves by, is meant to stay dark. */
const BAND_AT_EXIT: number = 8;
/** At the other edge it takes more, as a log often leaves most of a line of text unused there. */
const BAND_AT_ENTRY: number = 16;

/** A picture cut into the ring's lines. Each runs across all the chips, and starts on a word. */
class Lines {
  readonly hashes: Int32Array;
  readonly bytes: Uint8Array;
  /** In bytes. */
  readonly stride: number;
  /** The first and last line with anything lit. */
  firstLit: number = 0;
  lastLit: number = 0;
  readonly #words: Int32Array;
  readonly #chips: readonly PackedPicture[];
  readonly #shape: RingShape;

  constructor(chips: readonly PackedPicture[], shape: RingShape) {
    this.#chips = chips;
    this.#shape = shape;
    const words = chips.reduce((sum: number, chip): number => sum + this.#wordsOf(chip), 0);
    this.stride = 4 * words;
    this.#words = new Int32Array(words * shape.shown);
    this.bytes = new Uint8Array(this.#words.buffer);
    this.hashes = new Int32Array(shape.shown);
  }

  load(memory: DataView, which: 'previous' | 'current'): void {
    let start = 0;
    for (const chip of this.#chips) {
      if (this.#shape.layout === 'columns') this.#copyColumns(memory, chip, chip[which], 4 * start);
      else this.#copyRows(memory, chip, chip[which], start);
      start += this.#wordsOf(chip);
    }
    this.#hash();
  }

  /** Whether a line lies between the first and last lit ones, and so not in a dark margin. */
  spans(line: number): boolean {
    return line >= this.firstLit && line <= this.lastLit;
  }

  #wordsOf({ columns, rows, columnBytes }: PackedPicture): number {
    return ((this.#shape.layout === 'columns' ? rows : columns) * columnBytes + 3) >> 2;
  }

  /** A line of a page is one bit of each byte, and is kept as bytes of 0 and 1. */
  #copyRows(memory: DataView, chip: PackedPicture, address: number, start: number): void {
    const words = this.#words;
    const rowBytes = chip.columns * chip.columnBytes;
    const last = this.#wordsOf(chip) - 1;
    const isPaged = this.#shape.layout === 'bits';
    const mask = isPaged ? LOW_BIT_OF_EACH_BYTE : -1;
    const lastMask = -1 >>> (8 * (-rowBytes & 3));
    for (let line = 0, to = start; line < this.#shape.shown; line++, to += this.stride >> 2) {
      const from = address + (isPaged ? line >> 3 : line) * rowBytes;
      const shift = isPaged ? line & 7 : 0;
      for (let word = 0; word <= last; word++) {
        words[to + word] = (memory.getInt32(from + 4 * word, true) >> shift) & mask;
      }
      words[to + last] &= lastMask;
    }
  }

  #copyColumns(memory: DataView, chip: PackedPicture, address: number, start: number): void {
    const { bytes, stride } = this;
    for (let row = 0, from = address; row < chip.rows; row++) {
      for (let column = 0; column < chip.columns; column++) {
        bytes[start + column * stride + row] = memory.getUint8(from++);
      }
    }
  }

  #hash(): void {
    const words = this.#words;
    const { hashes } = this;
    this.firstLit = hashes.length;
    this.lastLit = NONE;
    for (let line = 0, word = 0; line < hashes.length; line++) {
      let hash = 0;
      let lit = 0;
      for (const end = word + (this.stride >> 2); word < end; word++) {
        // The rotation brings high bits down, which a product alone never does.
        hash = Math.imul(((hash << 5) | (hash >>> 27)) ^ words[word], HASH_FACTOR);
        lit |= words[word];
      }
      hashes[line] = lit === 0 ? DARK : hash | 1;
      if (lit === 0) continue;
      this.firstLit = Math.min(this.firstLit, line);
      this.lastLit = line;
    }
  }
}

/**
 * Finds how far a picture has moved along the ring. Its answer is only a proposal: what is sent
 * always comes from comparing bytes, so a wrong one can cost time but never a pixel.
 */
export class MoveFinder {
  readonly #memory: DataView;
  readonly #shape: RingShape;
  #before: Lines;
  #after: Lines;
  /** For each distance, from `-shown` up, the lit lines that it explains. */
  readonly #votes: Int32Array;
  /** The old lines by hash: the first of each bucket, and after each line the next. */
  readonly #buckets: Int32Array = new Int32Array(1 << BUCKET_BITS);
  readonly #nextInBucket: Int32Array;

  constructor(memory: ArrayBuffer, chips: readonly PackedPicture[], shape: RingShape) {
    this.#memory = new DataView(memory);
    this.#shape = shape;
    this.#before = new Lines(chips, shape);
    this.#after = new Lines(chips, shape);
    this.#votes = new Int32Array(2 * shape.shown);
    this.#nextInBucket = new Int32Array(shape.shown);
  }

  /**
   * The lines by which the picture has moved toward line 0, or away if negative. 0 for no move.
   * `knowsPrevious` says that the previous picture was the current one at the last call.
   */
  find(knowsPrevious: boolean): number {
    if (knowsPrevious) [this.#before, this.#after] = [this.#after, this.#before];
    else this.#before.load(this.#memory, 'previous');
    this.#after.load(this.#memory, 'current');
    const distance = this.#likeliestDistance();
    if (distance === 0 || this.#flashesInBand(distance) || this.#hasStillPart(distance)) return 0;
    return distance;
  }

  /**
   * New lines are written before the start line moves, so for a moment each shows `distance` lines
   * from its place. This tells whether a lit one would then show in a band that is dark in both pictures.
   */
  #flashesInBand(distance: number): boolean {
    const [before, after] = [this.#before, this.#after];
    const { size, shown } = this.#shape;
    const top = Math.min(before.firstLit, after.firstLit);
    const bottom = shown - 1 - Math.max(before.lastLit, after.lastLit);
    const isTopBand = top >= (distance > 0 ? BAND_AT_EXIT : BAND_AT_ENTRY);
    const isBottomBand = bottom >= (distance > 0 ? BAND_AT_ENTRY : BAND_AT_EXIT);
    for (let line = after.firstLit; line <= after.lastLit; line++) {
      const place = (line + distance + size) % size;
      if (after.hashes[line] === DARK || place >= shown) continue;
      if ((isTopBand && place < top) || (isBottomBand && place >= shown - bottom)) return true;
    }
    return false;
  }

  /** Each lit line votes for its distance from every old line that looks the same. */
  #likeliestDistance(): number {
    const [before, after] = [this.#before.hashes, this.#after.hashes];
    const shown = before.length;
    const votes = this.#votes.fill(0);
    const buckets = this.#buckets.fill(NONE);
    const next = this.#nextInBucket;
    for (let line = 0; line < shown; line++) {
      const bucket = before[line] >>> (32 - BUCKET_BITS);
      next[line] = buckets[bucket];
      buckets[bucket] = line;
    }
    for (let line = 0; line < shown; line++) {
      if (after[line] === DARK) continue;
      for (let old = buckets[after[line] >>> (32 - BUCKET_BITS)]; old !== NONE; old = next[old]) {
        if (before[old] === after[line]) votes[shown + old - line]++;
      }
    }
    let best = 0;
    for (let size = 1; size < shown; size++) {
      if (votes[shown + size] > votes[shown + best]) best = size;
      if (votes[shown - size] > votes[shown + best]) best = -size;
    }
    return best;
  }

  /**
   * Whether something lit has stayed where it was, against the move: it is missing where the move
   * would take it, or was missing where the move would have brought it from. A start line would
   * make it jump. What passes into or out of a dark margin is no such part.
   */
  #hasStillPart(distance: number): boolean {
    const [before, after] = [this.#before, this.#after];
    const { stride } = before;
    const step = distance * stride;
    for (let line = after.firstLit; line <= after.lastLit; line++) {
      const [to, from] = [line - distance, line + distance];
      const mayNotHaveLeft = after.spans(to) && after.hashes[to] !== before.hashes[line];
      const mayNotHaveCome = before.spans(from) && before.hashes[from] !== after.hashes[line];
      if (!mayNotHaveLeft && !mayNotHaveCome) continue;
      for (let at = line * stride; at < (line + 1) * stride; at++) {
        const light = after.bytes[at];
        if (light === 0 || light !== before.bytes[at]) continue;
        if (mayNotHaveLeft && after.bytes[at - step] !== light) return true;
        if (mayNotHaveCome && before.bytes[at + step] !== light) return true;
      }
    }
    return false;
  }
}
