import type { MemoryMap, Workspace } from '../workspace.js';
import type { Addressing, RamWindow } from './bands.js';
import { MoveFinder } from './move-finder.js';
import { cellsOf, RamArea, type WindowCosts } from './ram-area.js';
import { type PackedPicture, RamRing, type RingShape } from './ring.js';

type Ring = RingShape & { readonly moveCost: number };

/** What the planner knows of a panel's chips and their bus. */
export interface PlannerSettings {
  readonly addressing: Addressing;
  readonly costs: WindowCosts;
  /** The size of a chip's RAM, in its addresses. */
  readonly ramColumns: number;
  readonly ramRows: number;
  /** Given where the start line may move the picture, with the cost of sending it to one chip. */
  readonly ring?: Ring;
}

/** For each chip, the windows to write. */
export type ChipWindows = readonly (readonly RamWindow[])[];

// A move is looked for only where the changes take this many bytes, and reach over more than this
// share of the picture's lines. Less is a digit, an icon or a marquee, which must not pay for the search.
const FEWEST_BYTES: number = 64;
const LEAST_REACH: number = 1 / 4;

const LAST_ADDRESS: number = 0xffff;

/** Knows what the chips' RAM holds, and finds the cheapest writes from there to the new picture. */
export class RamPlanner {
  /** The lines by which the picture lies on in the RAM. The start line must be moved on as far. */
  offset: number = 0;
  /** Whether the picture has moved. Until then the RAM is the last picture, with darkness around. */
  hasMoved: boolean = false;
  /** The bytes in one column of one row. */
  readonly columnBytes: number;
  readonly #settings: PlannerSettings;
  readonly #pictures: readonly PackedPicture[];
  readonly #areas: readonly RamArea[];
  readonly #rings: readonly RamRing[];
  readonly #finder: MoveFinder | undefined;
  /** The last windows that leave the picture where it lies. */
  readonly #inPlace: (readonly RamWindow[])[];
  #workspace!: Workspace;
  /** The number of different pictures so far, and that number at the last search for a move. */
  #pictureCount: number = 0;
  #lastSearched: number = -1;

  constructor(map: MemoryMap, pictures: readonly PackedPicture[], settings: PlannerSettings) {
    const { addressing, costs, ring } = settings;
    this.columnBytes = pictures[0].columnBytes;
    this.#settings = settings;
    this.#pictures = pictures;
    this.#areas = pictures.map((picture): RamArea => new RamArea(map, picture, addressing, costs));
    this.#inPlace = pictures.map((): RamWindow[] => []);
    this.#rings = ring
      ? pictures.map((picture): RamRing => new RamRing(map, picture, ring, addressing, costs))
      : [];
    this.#finder = ring && new MoveFinder(map, pictures, ring);
  }

  attach(workspace: Workspace): void {
    this.#workspace = workspace;
  }

  /**
   * The windows from the previous picture to the current one, which are then taken as sent.
   * They last until the next call. Undefined if the two are the same. With `mayMove` it may change `offset`.
   */
  changes(mayMove: boolean): ChipWindows | undefined {
    const { ring } = this.#settings;
    const isAcross = ring?.layout === 'columns';
    const inPlace = this.#inPlace;
    let cells = 0;
    // The first and last row, or column, that the windows touch.
    let first = LAST_ADDRESS;
    let last = 0;
    for (let chip = 0; chip < inPlace.length; chip++) {
      const { previous, current } = this.#pictures[chip];
      const windows = this.hasMoved
        ? this.#rings[chip].changes(this.#workspace, this.offset)
        : this.#areas[chip].changes(this.#workspace, previous, current);
      for (let index = 0; index < windows.length; index++) {
        const window = windows[index];
        cells += cellsOf(window);
        first = Math.min(first, isAcross ? window.firstColumn : window.firstRow);
        last = Math.max(last, isAcross ? window.lastColumn : window.lastRow);
      }
      inPlace[chip] = windows;
    }
    if (cells === 0) return undefined;
    // The first picture follows darkness, so it cannot have moved.
    const isCandidate = ++this.#pictureCount > 1 && cells * this.columnBytes >= FEWEST_BYTES;
    const reach = (last - first + 1) * (ring?.layout === 'bits' ? 8 : 1);
    const isSearched = mayMove && isCandidate && ring && reach > LEAST_REACH * ring.shown;
    const moved = isSearched ? this.#tryMove(inPlace, ring) : undefined;
    if (this.hasMoved) for (const one of this.#rings) one.commit(this.#workspace, this.offset);
    return moved ?? inPlace;
  }

  /**
   * Windows over all of the RAM: the current picture at `offset`, and darkness around it. Without
   * `clearsSides` they leave out the columns to the left and right of the picture.
   */
  everything(offset: number, clearsSides: boolean): ChipWindows {
    const { ramColumns, ramRows } = this.#settings;
    const columns = clearsSides ? ramColumns : undefined;
    this.offset = offset;
    this.hasMoved = offset !== 0;
    return this.#pictures.map(({ current }: PackedPicture, chip: number): RamWindow[] => {
      if (!this.hasMoved) return this.#areas[chip].wholeRam(columns, ramRows);
      this.#rings[chip].assume(this.#workspace, current, offset);
      return this.#rings[chip].area.wholeRam(columns, ramRows);
    });
  }

  /** The bytes of one of the last windows, or of a part of one. They last until the next plan is read. */
  read(chip: number, window: RamWindow): Uint8Array {
    if (this.hasMoved) {
      const { area, held } = this.#rings[chip];
      return area.read(this.#workspace, held, window);
    }
    return this.#areas[chip].read(this.#workspace, this.#pictures[chip].current, window);
  }

  /** Moves the picture in the ring, and gives the windows that are left, if that saves half. */
  #tryMove(inPlace: ChipWindows, ring: Ring): ChipWindows | undefined {
    const distance = (this.#finder as MoveFinder).find(
      this.#workspace,
      this.#lastSearched === this.#pictureCount - 1,
    );
    this.#lastSearched = this.#pictureCount;
    if (distance === 0) return undefined;
    if (!this.hasMoved) {
      for (const [chip, { previous }] of this.#pictures.entries()) {
        this.#rings[chip].assume(this.#workspace, previous, 0);
      }
    }
    const offset = (this.offset + distance + ring.size) % ring.size;
    const windows = this.#rings.map((one: RamRing) => one.changes(this.#workspace, offset));
    const cost = this.#costOf(windows) + ring.moveCost * windows.length;
    if (2 * cost > this.#costOf(inPlace)) return undefined;
    this.offset = offset;
    this.hasMoved = true;
    return windows;
  }

  #costOf(windows: ChipWindows): number {
    return this.#areas.reduce((sum, area, chip): number => sum + area.costOf(windows[chip]), 0);
  }
}
