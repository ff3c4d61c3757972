import { checkSurface } from '../check-surface.js';
import { type Color, checkColor, type Ink } from '../drawing/color.js';
import { checkFlag, checkObject, invalid, quote } from '../support/checks.js';
import { exactLight, lightToSrgb } from '../support/srgb.js';
import { checkOrIgnore, optionChecker } from '../support/warnings.js';
import { Surface } from '../surface.js';
import { layOver } from './plain/light.js';
import { MemoryMap, scratchWorkspace } from './workspace.js';

/** RGBA pixels that are not premultiplied: a canvas's `ImageData`, or any object of its shape. */
export interface RgbaPixels {
  readonly width: number;
  readonly height: number;
  /** Four bytes a pixel, row by row. */
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** How colour becomes light. */
export interface ImageDataOptions<Light extends Color = number> {
  /** How the values encode light: `srgb` (the default), or a power from 0.1 to 10. 1 is linear. */
  readonly gamma?: 'srgb' | number;
  /** The light or colour behind transparency. Default 0. */
  readonly background?: Light;
  /** Keeps red, green and blue, in a colour surface. Default: as `into` is, or else false. */
  readonly color?: boolean;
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
let srgbOfLight: Uint8Array | undefined;

function lightOf(value: number, curve: Curve): number {
  if (curve === 'srgb') return exactLight(value);
  return curve === 'white' ? 255 : 255 * (value / 255) ** curve;
}

/**
 * For each of red, green and blue, each value's share of the luminance, in 32768ths of a step. Then
 * each value's own light.
 */
function curveTables(curve: Curve): Int32Array {
  const kept = keptTables.get(curve);
  if (kept) return kept;
  const tables = Int32Array.from({ length: 4 * 256 }, (_: unknown, index: number): number => {
    return Math.round((WEIGHTS[index >> 8] ?? 1) * lightOf(index & 255, curve));
  });
  if (keptTables.size === MOST_KEPT_TABLES) keptTables.clear();
  keptTables.set(curve, tables);
  return tables;
}

function curveOf({ gamma = 'srgb', alphaAsLight = false }: ImageDataOptions<Color>): Curve {
  if (gamma !== 'srgb' && !(typeof gamma === 'number' && gamma >= 0.1 && gamma <= 10)) {
    throw invalid('gamma', '"srgb" or a number from 0.1 to 10', gamma);
  }
  return checkFlag('alphaAsLight', alphaAsLight) ? 'white' : gamma;
}

const checkKeys: (options: object) => void = optionChecker(
  'fromImageData',
  'gamma background color invert alphaAsLight into',
);

/** Turns RGBA into light, by true luminance unless it keeps colour, and lays it over the background. */
export function fromImageData(image: RgbaPixels, options: ImageDataOptions<Color> = {}): Surface {
  checkObject('image', '{ width, height, data }', image);
  checkObject('options', '{ gamma: 1 }', options);
  checkKeys(options);
  const curve = curveOf(options);
  const invert = checkFlag('invert', options.invert ?? false);
  const color =
    checkOrIgnore(options.color ?? options.into?.color, (value) => checkFlag('color', value)) ??
    false;
  const { width, height, data } = image;
  const surface = options.into ?? new Surface(width, height, { color });
  if (!(surface instanceof Surface) || surface.width !== width || surface.height !== height) {
    throw invalid('into', `a Surface of ${quote(width)}x${quote(height)}`, surface);
  }
  const { pixels } = surface;
  const count = width * height;
  if (data?.BYTES_PER_ELEMENT !== 1 || data.length !== 4 * count) {
    throw invalid('image.data', `${4 * count} bytes of RGBA`, data?.length ?? data);
  }
  const keepsColor = color && surface.color;
  const background = checkColor('background', options.background ?? 0, keepsColor);
  if (keepsColor) {
    splitPlanes(data, pixels, curve, invert, background);
    return surface;
  }
  weighChannels(data, pixels, curve, invert, background & 255);
  for (let first = count; first < pixels.length; first += count) pixels.copyWithin(first, 0, count);
  return surface;
}

function weighChannels(
  data: RgbaPixels['data'],
  pixels: Uint8Array,
  curve: Curve,
  invert: boolean,
  background: number,
): void {
  const shares = curveTables(curve);
  const map = new MemoryMap();
  const tables = map.reserve(shares.byteLength);
  const rgba = map.reserve(4 * PIECE);
  const light = map.reserve(PIECE);
  const { bytes, words, kernels } = scratchWorkspace(map.size);
  words.set(shares, tables >> 2);
  for (let first = 0; 4 * first < data.length; first += PIECE) {
    const count = Math.min(PIECE, data.length / 4 - first);
    bytes.set(data.subarray(4 * first, 4 * (first + count)), rgba);
    kernels.toLight(rgba, count, light, tables, curve === 1, invert, background);
    pixels.set(bytes.subarray(light, light + count), first);
  }
}

/** It is all table look-ups, which SIMD lacks, so it has no kernel. */
function splitPlanes(
  data: RgbaPixels['data'],
  pixels: Uint8Array,
  curve: Curve,
  invert: boolean,
  background: Ink,
): void {
  const lights = curveTables(curve).subarray(3 * 256);
  const flip = invert ? 255 : 0;
  for (let plane = 0, index = 0; plane < 3; plane++) {
    const behind = (background >> (8 * plane)) & 255;
    for (let from = 0; from < data.length; from += 4, index++) {
      const light = lights[data[from + plane]] ^ flip;
      const alpha = data[from + 3];
      pixels[index] = alpha === 255 ? light : layOver(light, alpha, behind);
    }
  }
}

/** The way back: a gray or colour surface as opaque sRGB, as a canvas's `ImageData` holds it. */
export function toImageData(source: Surface): RgbaPixels & { data: Uint8ClampedArray } {
  const { width, height, pixels, color } = checkSurface('source', source);
  srgbOfLight ??= Uint8Array.from({ length: 256 }, (_: unknown, light: number): number =>
    lightToSrgb(light),
  );
  const count = width * height;
  const planeStep = color ? count : 0;
  const data = new Uint8ClampedArray(4 * count);
  for (let index = 0, to = 0; index < count; index++, to += 4) {
    data[to] = srgbOfLight[pixels[index]];
    data[to + 1] = srgbOfLight[pixels[index + planeStep]];
    data[to + 2] = srgbOfLight[pixels[index + 2 * planeStep]];
    data[to + 3] = 255;
  }
  return { width, height, data };
}
