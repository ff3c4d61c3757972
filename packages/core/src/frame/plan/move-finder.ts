import { DARK, votingBytes } from '../portable/lines.js';
import type { MemoryMap, Workspace } from '../workspace.js';
import type { PackedPicture, RingShape } from './ring.js';

/** A dark margin of this many lines, at the edge that the picture leaves by, is meant to stay dark. */
const BAND_AT_EXIT: number = 8;
/** At the other edge it takes more, as a log often leaves most of a line of text unused there. */
const BAND_AT_ENTRY: number = 16;

/** Where the ring's lines lie in one chip's packed picture, in bytes. */
interface LineSteps {
  readonly length: number;
  /** From one line to the next, or from one page of eight lines to the next. */
  readonly lineStep: number;
  /** From one byte of a line to the next. */
  readonly byteStep: number;
}

/** What is known of a picture's lines. Each runs across all the chips. */
interface Lines {
  readonly hashes: Int32Array;
  /** The first and last line with anything lit. */
  readonly firstLit: number;
  readonly lastLit: number;
}

function stepsOf({ columns, rows, columnBytes }: PackedPicture, { layout }: RingShape): LineSteps {
  const rowBytes = columns * columnBytes;
  return layout === 'columns'
    ? { length: rows, lineStep: 1, byteStep: rowBytes }
    : { length: rowBytes, lineStep: rowBytes, byteStep: 1 };
}

/** Whether a line lies between the first and last lit ones, and so not in a dark margin. */
function spans({ firstLit, lastLit }: Lines, line: number): boolean {
  return line >= firstLit && line <= lastLit;
}

/**
 * Finds how far a picture has moved along the ring. Its answer is only a proposal: what is sent
 * always comes from comparing bytes, so a wrong one can cost time but never a pixel.
 */
export class MoveFinder {
  readonly #chips: readonly PackedPicture[];
  readonly #steps: readonly LineSteps[];
  readonly #shape: RingShape;
  // Addresses: the hashes of the two pictures' lines, and scratch.
  #before: number;
  #after: number;
  readonly #voting: number;

  constructor(map: MemoryMap, chips: readonly PackedPicture[], shape: RingShape) {
    this.#chips = chips;
    this.#steps = chips.map((chip: PackedPicture): LineSteps => stepsOf(chip, shape));
    this.#shape = shape;
    this.#before = map.reserve(4 * shape.shown);
    this.#after = map.reserve(4 * shape.shown);
    this.#voting = map.reserve(votingBytes(shape.shown));
  }

  /**
   * The lines by which the picture has moved toward line 0, or away if negative. 0 for no move.
   * `knowsPrevious` says that the previous picture was the current one at the last call.
   */
  find(workspace: Workspace, knowsPrevious: boolean): number {
    const lastHashed = this.#after;
    this.#after = this.#before;
    this.#before = lastHashed;
    if (!knowsPrevious) this.#hash(workspace, 'previous', this.#before);
    this.#hash(workspace, 'current', this.#after);
    const { shown } = this.#shape;
    const distance = workspace.kernels.likeliestDistance(
      this.#before,
      this.#after,
      shown,
      this.#voting,
    );
    if (distance === 0) return 0;
    const before = this.#linesAt(workspace, this.#before);
    const after = this.#linesAt(workspace, this.#after);
    if (this.#flashesInBand(before, after, distance)) return 0;
    return this.#hasStillPart(workspace.bytes, before, after, distance) ? 0 : distance;
  }

  #hash({ bytes, kernels }: Workspace, which: 'previous' | 'current', hashes: number): void {
    const { shown, layout } = this.#shape;
    bytes.fill(DARK, hashes, hashes + 4 * shown);
    for (let chip = 0; chip < this.#chips.length; chip++) {
      const { length, lineStep, byteStep } = this.#steps[chip];
      const picture = this.#chips[chip][which];
      kernels.hashLines(picture, shown, lineStep, length, byteStep, layout === 'bits', hashes);
    }
  }

  #linesAt({ words }: Workspace, address: number): Lines {
    const hashes = words.subarray(address >> 2, (address >> 2) + this.#shape.shown);
    const isLit = (hash: number): boolean => hash !== DARK;
    return { hashes, firstLit: hashes.findIndex(isLit), lastLit: hashes.findLastIndex(isLit) };
  }

  /**
   * New lines are written before the start line moves, so for a moment each shows `distance` lines
   * from its place. This tells whether a lit one would then show in a band that is dark in both pictures.
   */
  #flashesInBand(before: Lines, after: Lines, distance: number): boolean {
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

  /**
   * Whether something lit has stayed where it was, against the move: it is missing where the move
   * would take it, or was missing where the move would have brought it from. A start line would
   * make it jump. What passes into or out of a dark margin is no such part.
   */
  #hasStillPart(bytes: Uint8Array, before: Lines, after: Lines, distance: number): boolean {
    const isPaged = this.#shape.layout === 'bits';
    return this.#chips.some(({ previous, current }: PackedPicture, chip: number): boolean => {
      const { length, lineStep, byteStep } = this.#steps[chip];
      const lightAt = (picture: number, line: number, index: number): number =>
        isPaged
          ? (bytes[picture + (line >> 3) * lineStep + index] >> (line & 7)) & 1
          : bytes[picture + line * lineStep + index * byteStep];
      for (let line = after.firstLit; line <= after.lastLit; line++) {
        const to = line - distance;
        const from = line + distance;
        const mayNotHaveLeft = spans(after, to) && after.hashes[to] !== before.hashes[line];
        const mayNotHaveCome = spans(before, from) && before.hashes[from] !== after.hashes[line];
        if (!mayNotHaveLeft && !mayNotHaveCome) continue;
        for (let index = 0; index < length; index++) {
          const light = lightAt(current, line, index);
          if (light === 0 || light !== lightAt(previous, line, index)) continue;
          if (mayNotHaveLeft && lightAt(current, to, index) !== light) return true;
          if (mayNotHaveCome && lightAt(previous, from, index) !== light) return true;
        }
      }
      return false;
    });
  }
}
