import { type DitherMethod, offsetTile } from './dither-methods.js';
import { FORMATS, isHighFirst, type Packing, planeLevels } from './formats.js';
import { type Pack, TILE_SIZE } from './kernels.js';
import { type Mounting, type Orientation, orientationOf, orientedTile } from './orientation.js';
import type { PackedPicture } from './plan/ring.js';
import { planeBytesOf, type SourcePicture } from './source-picture.js';
import type { MemoryMap, Workspace } from './workspace.js';

/** All that turns a surface into the RAM of a panel's chips. Lengths are pixels of the glass. */
export interface FrameSettings extends Mounting {
  readonly levels: 2 | 16;
  readonly dither: DitherMethod;
  readonly packing: Packing;
  /** Each chip's part of the glass. */
  readonly chips: readonly { readonly x: number; readonly width: number }[];
  /** Where a chip's part starts in its RAM. */
  readonly columnOffset: number;
  /** The width of one column address. */
  readonly columnWidth: number;
}

/** Packs one chip's part of a surface, and keeps the picture before it. */
export class ChipFrame implements PackedPicture {
  /** The RAM that the picture takes, in the chip's addresses. It starts at row 0. */
  readonly firstColumn: number;
  readonly columns: number;
  readonly rows: number;
  readonly columnBytes: number;
  current: number;
  previous: number;
  readonly #settings: FrameSettings;
  readonly #width: number;
  /** Dark pixels that bring the picture's left edge to a column address. */
  readonly #lead: number;
  readonly #orientation: Orientation;
  /** The orientation as offsets in the surface's memory. */
  readonly #origin: number;
  readonly #stepX: number;
  readonly #stepY: number;
  readonly #highFirst: boolean;
  readonly #planeLevels: readonly number[];
  // Addresses. There is no staging, 0, when the surface can be packed as it lies.
  readonly #staging: number;
  readonly #tile: number;
  #workspace!: Workspace;
  #pack!: Pack;

  constructor(map: MemoryMap, settings: FrameSettings, chip: number) {
    const { columnOffset, columnWidth, height } = settings;
    const { x, width } = settings.chips[chip];
    const { cellWidth, cellHeight, cellBytes } = FORMATS[settings.packing.format];
    this.#settings = settings;
    this.#width = width;
    this.#lead = columnOffset % columnWidth;
    this.firstColumn = Math.floor(columnOffset / columnWidth);
    this.columns = Math.ceil((this.#lead + width) / columnWidth);
    this.rows = Math.ceil(height / cellHeight);
    this.columnBytes = (columnWidth / cellWidth) * cellBytes;
    this.#highFirst = isHighFirst(settings.packing);
    this.#planeLevels = planeLevels(FORMATS[settings.packing.format], settings.levels);

    this.#orientation = orientationOf(settings, x);
    const { origin, across, down } = this.#orientation;
    const stride = settings.rotation % 180 === 0 ? settings.width : height;
    this.#origin = origin[0] + origin[1] * stride;
    this.#stepX = across[0] + across[1] * stride;
    this.#stepY = down[0] + down[1] * stride;
    const paddedWidth = this.columns * columnWidth;
    const liesRight = across[0] === 1 && down[1] === 1 && paddedWidth === width;
    const stagingBytes = this.#planeLevels.length * planeBytesOf(paddedWidth, height);
    this.#staging = liesRight ? 0 : map.reserve(stagingBytes);
    this.#tile = map.reserve(TILE_SIZE ** 2);
    this.current = map.reserve(this.columns * this.rows * this.columnBytes);
    this.previous = map.reserve(this.columns * this.rows * this.columnBytes);
  }

  /** Moves into a workspace of zeros, which make a dark picture in every format. */
  attach(workspace: Workspace): void {
    const { dither, packing } = this.#settings;
    const offsets = offsetTile(dither, this.#planeLevels[0]);
    const tile = orientedTile(offsets, this.#orientation, this.#lead);
    workspace.bytes.set(tile, this.#tile);
    this.#workspace = workspace;
    this.#pack = workspace.kernels[FORMATS[packing.format].kernel];
  }

  /** Packs this chip's part of the surface. The picture before becomes the previous. */
  pack(source: SourcePicture): void {
    const { height, levels, columnWidth } = this.#settings;
    const width = this.columns * columnWidth;
    const target = this.previous;
    this.previous = this.current;
    this.current = target;
    let from = source.address + this.#origin;
    let stride = this.#stepY;
    let { planeBytes } = source;
    if (this.#staging !== 0) {
      planeBytes = planeBytesOf(width, height);
      for (let plane = 0; plane < this.#planeLevels.length; plane++, from += source.planeBytes) {
        const to = this.#staging + plane * planeBytes + this.#lead;
        this.#workspace.kernels.orient(from, this.#stepX, stride, this.#width, height, to, width);
      }
      from = this.#staging;
      stride = width;
    }
    this.#pack(
      from,
      stride,
      width,
      height,
      this.#tile,
      target,
      levels,
      this.#highFirst,
      planeBytes,
    );
  }
}
