import type { DrawTarget } from '../draw-target.js';
import { checkChoice, checkFlag, checkInteger, checkObject, invalid } from '../support/checks.js';
import { type Blend, blendPixel, checkBlend, type Mask } from './blitter.js';
import { luminanceOf } from './color.js';
import { boxOfRegion, checkPixel, clamp, type Region } from './coordinates.js';

/** How one surface is drawn on another: cut out, then flipped, turned and scaled. */
export interface DrawOptions {
  /** The part of the source to draw. Default: all of it. */
  readonly region?: Region;
  /** A surface of the source's size: 255 draws a pixel, 0 skips it, and values between mix. */
  readonly mask?: { readonly width: number; readonly height: number; readonly pixels: Uint8Array };
  /** Each source pixel becomes a square this many pixels wide, 1 to 32768. Default 1. */
  readonly scale?: number;
  /** Swaps left and right. Default false. */
  readonly flipX?: boolean;
  /** Swaps top and bottom. Default false. */
  readonly flipY?: boolean;
  /** Degrees clockwise. The result's top left corner stays at `x`, `y`. Default 0. */
  readonly rotation?: 0 | 90 | 180 | 270;
  /** Default `over`, which copies dark pixels too. */
  readonly blend?: Blend;
}

/** One direction of the source, as it is read. */
interface Axis {
  /** The region's edges, which may lie outside the source. */
  readonly from: number;
  readonly to: number;
  /** The source's size in this direction, and the distance in memory between its pixels. */
  readonly size: number;
  readonly stride: number;
  readonly backwards: boolean;
}

/** The visible part of an axis: target pixels from `start` up to `end`, and what they show. */
interface Walk {
  readonly start: number;
  readonly end: number;
  /** The offset in the source's memory at `start`, and its change from one cell to the next. */
  readonly offset: number;
  readonly step: number;
  /** How many target pixels of the first cell are visible. A cell is a scaled source pixel. */
  readonly firstCell: number;
}

const ROTATIONS: readonly number[] = [0, 90, 180, 270];

export function drawSurface(
  target: DrawTarget,
  source: Mask,
  x: number,
  y: number,
  options: DrawOptions = {},
): void {
  checkSurface('source', source);
  checkObject('options', '{ scale: 2 }', options);
  const left = checkPixel('x', x) + target.originX;
  const top = checkPixel('y', y) + target.originY;
  const { mask, scale = 1 } = options;
  checkInteger('scale', scale, 1, 32768);
  const blend = checkBlend(options.blend);
  if (mask !== undefined) checkMask(mask, source);
  const [across, down] = axesOf(source, options);
  const columns = walkOf(across, left, scale, target.clipLeft, target.clipRight);
  const rows = walkOf(down, top, scale, target.clipTop, target.clipBottom);
  if (columns.start >= columns.end || rows.start >= rows.end) return;

  const lights = lightsFor(source, target);
  const coverages = mask && unshared(grayOf(mask), target);
  const count = columns.end - columns.start;
  const isPlainCopy = !coverages && blend === 'over' && scale === 1 && columns.step === 1;
  if (isPlainCopy && count === target.width && rows.step === count) {
    target.pixels.set(
      lights.subarray(rows.offset, rows.offset + count * (rows.end - rows.start)),
      rows.start * count,
    );
    return;
  }
  let from = rows.offset + columns.offset;
  for (let row = rows.start, cellLeft = rows.firstCell; row < rows.end; row++) {
    const to = row * target.width + columns.start;
    if (isPlainCopy) copyRow(target.pixels, to, lights, from, count);
    else blendRow(target.pixels, to, lights, coverages, from, columns, scale, blend);
    if (--cellLeft === 0) {
      cellLeft = scale;
      from += rows.step;
    }
  }
}

function checkSurface(name: string, surface: Mask): void {
  const pixels = surface?.pixels;
  const planes = ArrayBuffer.isView(pixels) ? pixels.length / (surface.width * surface.height) : 0;
  if (planes !== 1 && planes !== 3 && pixels?.length !== 0) {
    throw invalid(name, 'a Surface', surface);
  }
}

function checkMask(mask: Mask, source: Mask): void {
  checkSurface('mask', mask);
  if (mask.width !== source.width || mask.height !== source.height) {
    const size = `${source.width}x${source.height}`;
    throw invalid('mask', `the size of the source, ${size}`, `${mask.width}x${mask.height}`);
  }
}

/** The source's axes in the order in which the target's columns and rows follow them. */
function axesOf({ width, height }: Mask, options: DrawOptions): [Axis, Axis] {
  const { region = { x: 0, y: 0, width, height }, flipX = false, flipY = false } = options;
  const { left, top, right, bottom } = boxOfRegion(region, 0, 0);
  const rotation = checkChoice('rotation', options.rotation ?? 0, ROTATIONS);
  const horizontal: Axis = {
    from: left,
    to: right,
    size: width,
    stride: 1,
    backwards: checkFlag('flipX', flipX) !== (rotation === 180 || rotation === 270),
  };
  const vertical: Axis = {
    from: top,
    to: bottom,
    size: height,
    stride: width,
    backwards: checkFlag('flipY', flipY) !== (rotation === 90 || rotation === 180),
  };
  return rotation % 180 === 0 ? [horizontal, vertical] : [vertical, horizontal];
}

function walkOf(axis: Axis, place: number, scale: number, least: number, most: number): Walk {
  const { from, to, size, stride, backwards } = axis;
  const first = Math.max(from, 0);
  const last = Math.min(to, size) - 1;
  const origin = place + scale * (backwards ? to - 1 - last : first - from);
  const start = clamp(origin, least, most);
  const hiddenCells = Math.floor((start - origin) / scale);
  return {
    start: start | 0,
    end: Math.max(least, Math.min(origin + scale * (last + 1 - first), most)) | 0,
    offset: (stride * (backwards ? last - hiddenCells : first + hiddenCells)) | 0,
    step: backwards ? -stride : stride,
    firstCell: (scale - ((start - origin) % scale)) | 0,
  };
}

/** A surface that is drawn on itself is read from a copy, so that no write spoils a later read. */
function unshared(pixels: Uint8Array, target: DrawTarget): Uint8Array {
  return pixels.buffer === target.pixels.buffer ? pixels.slice() : pixels;
}

function lightsFor(source: Mask, target: DrawTarget): Uint8Array {
  const size = source.width * source.height;
  if (!target.color || source.pixels.length === size) return unshared(grayOf(source), target);
  const start = (size * target.inkShift) / 8;
  return unshared(source.pixels.subarray(start, start + size), target);
}

function grayOf({ width, height, pixels }: Mask): Uint8Array {
  const size = width * height;
  if (pixels.length === size) return pixels;
  const gray = new Uint8Array(size);
  for (let index = 0; index < size; index++) {
    gray[index] = luminanceOf(pixels[index], pixels[size + index], pixels[2 * size + index]);
  }
  return gray;
}

/** Below this many pixels a loop beats making a view for the engine's `set`. */
const SHORTEST_NATIVE_COPY: number = 48;

function copyRow(
  pixels: Uint8Array,
  to: number,
  lights: Uint8Array,
  from: number,
  count: number,
): void {
  if (count >= SHORTEST_NATIVE_COPY) pixels.set(lights.subarray(from, from + count), to);
  else for (let index = 0; index < count; index++) pixels[to + index] = lights[from + index];
}

function blendRow(
  pixels: Uint8Array,
  to: number,
  lights: Uint8Array,
  coverages: Uint8Array | undefined,
  from: number,
  { start, end, step, firstCell }: Walk,
  scale: number,
  blend: Blend,
): void {
  for (let column = 0, offset = from, cellLeft = firstCell; column < end - start; column++) {
    blendPixel(pixels, to + column, lights[offset], coverages ? coverages[offset] : 255, blend);
    if (--cellLeft === 0) {
      cellLeft = scale;
      offset += step;
    }
  }
}
