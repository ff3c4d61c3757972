import { checkLight } from '../drawing/style.js';
import { checkFlag, checkObject, invalid, quote } from '../support/checks.js';
import { Surface } from '../surface.js';
import { exactLight } from './srgb.js';
import { MemoryMap, scratchWorkspace } from './workspace.js';

/** RGBA pixels that are not premultiplied: a canvas's `ImageData`, or any object of its shape. */
export interface RgbaPixels {
  readonly width: number;
  readonly height: number;
  /** Four bytes a pixel, row by row. */
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** How colour becomes light. */
export interface ImageDataOptions {
  /** How the values encode light: `srgb` (the default), or a power from 0.1 to 10. 1 is linear. */
  readonly gamma?: 'srgb' | number;
  /** The light behind transparency, 0 to 255. Default 0. */
  readonly background?: number;
  /** Swaps dark and light in the picture, but not in the background. Default false. */
  readonly invert?: boolean;
  /** Lights whatever is opaque, whatever its colour. Default false. */
  readonly alphaAsLight?: boolean;
  /** A surface of the same size to overwrite and return, such as a display's. Default: a new one. */
  readonly into?: Surface;
}

type Curve = 'srgb' | 'white' | number;

/** The luminance of red, green and blue in Rec. 709, in 32768ths. */
const WEIGHTS: readonly number[] = [6966, 23436, 2366];
/** A large picture goes through in pieces of this many pixels, which stay in the cache. */
const PIECE: number = 32768;
const MOST_KEPT_TABLES: number = 8;

const keptTables: Map<Curve, Int32Array> = new Map();

/** For each channel and value, its share of the light, in 32768ths of a step. */
function luminanceTables(curve: Curve): Int32Array {
  const kept = keptTables.get(curve);
  if (kept) return kept;
  const tables = Int32Array.from({ length: 3 * 256 }, (_: unknown, index: number): number => {
    const value = index & 255;
    const light =
      curve === 'srgb' ? exactLight(value) : curve === 'white' ? 255 : 255 * (value / 255) ** curve;
    return Math.round(WEIGHTS[index >> 8] * light);
  });
  if (keptTables.size === MOST_KEPT_TABLES) keptTables.clear();
  keptTables.set(curve, tables);
  return tables;
}

function curveOf({ gamma = 'srgb', alphaAsLight = false }: ImageDataOptions): Curve {
  if (gamma !== 'srgb' && !(typeof gamma === 'number' && gamma >= 0.1 && gamma <= 10)) {
    throw invalid('gamma', '"srgb" or a number from 0.1 to 10', gamma);
  }
  return checkFlag('alphaAsLight', alphaAsLight) ? 'white' : gamma;
}

/** Turns RGBA into light by true luminance, and lays it over the background. */
export function fromImageData(image: RgbaPixels, options: ImageDataOptions = {}): Surface {
  checkObject('image', '{ width, height, data }', image);
  checkObject('options', '{ gamma: 1 }', options);
  const curve = curveOf(options);
  const invert = checkFlag('invert', options.invert ?? false);
  const background = checkLight('background', options.background ?? 0);
  const { width, height } = image;
  const surface = options.into ?? new Surface(width, height);
  if (!(surface instanceof Surface) || surface.width !== width || surface.height !== height) {
    throw invalid('into', `a Surface of ${quote(width)}x${quote(height)}`, surface);
  }
  const { pixels } = surface;
  const { data } = image;
  if (data?.BYTES_PER_ELEMENT !== 1 || data.length !== 4 * pixels.length) {
    throw invalid('image.data', `${4 * pixels.length} bytes of RGBA`, data?.length ?? data);
  }

  const shares = luminanceTables(curve);
  const map = new MemoryMap();
  const tables = map.reserve(shares.byteLength);
  const rgba = map.reserve(4 * PIECE);
  const light = map.reserve(PIECE);
  const { bytes, words, kernels } = scratchWorkspace(map.size);
  words.set(shares, tables >> 2);
  for (let first = 0; first < pixels.length; first += PIECE) {
    const count = Math.min(PIECE, pixels.length - first);
    bytes.set(data.subarray(4 * first, 4 * (first + count)), rgba);
    kernels.toLight(rgba, count, light, tables, curve === 1, invert, background);
    pixels.set(bytes.subarray(light, light + count), first);
  }
  return surface;
}
