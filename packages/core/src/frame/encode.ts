import { checkSurface } from '../check-surface.js';
import { checkChoice, invalid } from '../support/checks.js';
import { optionChecker } from '../support/warnings.js';
import { Surface } from '../surface.js';
import { DITHER_METHODS, type DitherMethod, offsetTile } from './dither-methods.js';
import {
  checkFormat,
  checkLevels,
  isHighFirst,
  type Packing,
  packedBytes,
  planeLevels,
} from './formats.js';
import { SourcePicture } from './source-picture.js';
import { MemoryMap, scratchWorkspace } from './workspace.js';

/** How a surface becomes packed bytes. */
export interface EncodeOptions extends Packing {
  /** Default `none`. */
  readonly dither?: DitherMethod;
  /**
   * Default: the most that the format holds, which is 2 for `page` and `row`, and else 16. For
   * `rgb565`, 16 stands for every step that it has, and 2 gives eight colours.
   */
  readonly levels?: 2 | 16;
  /** Bytes of just the right length to overwrite and return. Default: new ones. */
  readonly into?: Uint8Array;
}

/** A surface, or one plane of it. */
export type Lights = Pick<Surface, 'width' | 'height' | 'pixels'>;

const checkKeys: (options: object) => void = optionChecker(
  'encode',
  'format order dither levels into',
  {
    // One object may serve `decode` and `diffFrames` too.
    tolerated: 'width height regionCost',
    hints: { method: 'Write dither.' },
  },
);

/** Dithers a surface and packs it, as a controller's RAM or a firmware's bitmap takes it. */
export function encode(source: Surface, options: EncodeOptions): Uint8Array {
  checkSurface('source', source);
  checkKeys(options);
  const lights = source.color && !checkFormat(options).color ? grayCopyOf(source) : source;
  const { bytes, start, end } = packInScratch(lights, options);
  const { into } = options;
  if (into === undefined) return bytes.slice(start, end);
  if (!(into instanceof Uint8Array) || into.length !== end - start) {
    throw invalid('into', `a Uint8Array of ${end - start} bytes`, into?.length ?? into);
  }
  into.set(bytes.subarray(start, end));
  return into;
}

/** The packed bytes, which last until the next use of the scratch workspace. */
export function packInScratch(
  { width, height, pixels }: Lights,
  options: EncodeOptions,
): { bytes: Uint8Array; start: number; end: number } {
  const facts = checkFormat(options);
  const highFirst = isHighFirst(options);
  const levels = checkLevels(options.format, options.levels);
  const method = checkChoice('dither', options.dither ?? 'none', DITHER_METHODS);
  const planes = planeLevels(facts, levels);
  const offsets = offsetTile(method, planes[0]);
  const length = packedBytes(facts, width, height);

  const map = new MemoryMap();
  const tile = map.reserve(offsets.length);
  const picture = new SourcePicture(map, width, height, method, planes);
  const start = map.reserve(length);
  const workspace = scratchWorkspace(map.size);
  workspace.bytes.set(offsets, tile);
  picture.load(workspace, pixels);
  const pack = workspace.kernels[facts.kernel];
  pack(picture.address, width, width, height, tile, start, levels, highFirst, picture.planeBytes);
  return { bytes: workspace.bytes, start, end: start + length };
}

function grayCopyOf(source: Surface): Surface {
  const gray = new Surface(source.width, source.height);
  gray.draw(source, 0, 0);
  return gray;
}
