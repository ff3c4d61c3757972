import { type DrawTarget, type Plane, targetOf } from '../draw-target.js';
import { checkChoice, checkFlag, checkInteger, checkObject, invalid } from '../support/checks.js';
import { optionChecker } from '../support/warnings.js';
import { type Blend, checkBlend, type Mask } from './blitter.js';
import { luminanceOf } from './color.js';
import { checkPixel, checkRegion, type Region } from './coordinates.js';
import { Axis, blendAlongAxes, blendRows, copyRows } from './copy-rows.js';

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
  /** From 0, which draws nothing, to 1. It mixes linear light. Default 1. */
  readonly opacity?: number;
}

const ROTATIONS: readonly number[] = [0, 90, 180, 270];

const warnOfUnknownKeys: (options: object) => void = optionChecker(
  'draw',
  'region mask scale flipX flipY rotation blend opacity',
);

/** Filled in afresh for each call, so that it allocates nothing. */
const horizontal: Axis = new Axis();
const vertical: Axis = new Axis();
/** Whether the target's columns follow the source's rows. */
let isTurned: boolean = false;

/** `mask` stands for that of the options. */
export function drawSurface(
  target: DrawTarget,
  source: DrawTarget,
  mask: DrawTarget | undefined,
  x: number,
  y: number,
  options: DrawOptions | undefined,
): void {
  const left = checkPixel('x', x) + target.originX;
  const top = checkPixel('y', y) + target.originY;
  horizontal.cover(source.width, 1);
  vertical.cover(source.height, source.width);
  isTurned = false;
  const blend = options === undefined ? 'over' : readOptions(options);
  if (mask !== undefined && (mask.width !== source.width || mask.height !== source.height)) {
    const size = `${source.width}x${source.height}`;
    throw invalid('mask', `the size of the source, ${size}`, `${mask.width}x${mask.height}`);
  }
  const columns = isTurned ? vertical : horizontal;
  const rows = isTurned ? horizontal : vertical;
  if (!columns.place(left, target.clipLeft, target.clipRight)) return;
  if (!rows.place(top, target.clipTop, target.clipBottom)) return;

  const coverages = mask && readable(mask, target, false);
  let lights = readable(source, target, target.color);
  const isAlongRows = columns.scale === 1 && !isTurned && columns.end - columns.start >= 4;
  for (let plane: Plane = target; plane; plane = plane.next, lights = lights.next ?? lights) {
    if (!isAlongRows) blendAlongAxes(plane, lights, coverages, columns, rows, blend);
    else if (!coverages && blend === 'over') copyRows(plane, lights, columns, rows);
    else blendRows(plane, lights, coverages, columns, rows, blend);
  }
}

/** Applies them to the axes, and gives the blend. Walking the few keys beats asking for all. */
function readOptions(options: DrawOptions): Blend {
  const plain = options?.constructor === Object ? options : plainCopyOf(options);
  let blend: Blend = 'over';
  for (const key in plain) {
    const value = plain[key as keyof DrawOptions] as never;
    if (value === undefined || key === 'mask') continue;
    if (key === 'blend') blend = checkBlend(value);
    else if (key === 'flipX') horizontal.flipIf(checkFlag(key, value));
    else if (key === 'flipY') vertical.flipIf(checkFlag(key, value));
    else if (key === 'region') cutOut(value);
    else if (key === 'rotation') turn(value ?? 0);
    else if (key === 'scale') enlarge(value);
    else warnOfUnknownKeys(plain);
  }
  return blend;
}

/** An instance of a class may keep its options in getters. */
function plainCopyOf(options: DrawOptions): DrawOptions {
  checkObject('options', '{ scale: 2 }', options);
  warnOfUnknownKeys(options);
  const { region, scale, flipX, flipY, rotation, blend } = options;
  return { region, scale, flipX, flipY, rotation, blend };
}

function cutOut(region: Region): void {
  checkRegion(region);
  horizontal.cut(checkPixel('x', region.x), checkPixel('width', region.width));
  vertical.cut(checkPixel('y', region.y), checkPixel('height', region.height));
}

function turn(rotation: number): void {
  checkChoice('rotation', rotation, ROTATIONS);
  horizontal.flipIf(rotation === 180 || rotation === 270);
  vertical.flipIf(rotation === 90 || rotation === 180);
  isTurned = rotation === 90 || rotation === 270;
}

function enlarge(scale: number): void {
  horizontal.scale = checkInteger('scale', scale, 1, 32768);
  vertical.scale = scale;
}

/** A surface that is drawn on itself is read from a copy, so that no write spoils a later read. */
function readable(source: DrawTarget, target: DrawTarget, keepsColor: boolean): DrawTarget {
  if (source.color && !keepsColor) return grayOf(source);
  if (source !== target) return source;
  const { pixels, width, height } = source;
  return targetOf(new Uint8Array(pixels.buffer.slice(0)), width, height, false);
}

function grayOf({ pixels: red, width, height, next }: DrawTarget): DrawTarget {
  const { pixels: green, next: last } = next as DrawTarget;
  const { pixels: blue } = last as DrawTarget;
  const gray = new Uint8Array(red.length);
  for (let at = 0; at < gray.length; at++) gray[at] = luminanceOf(red[at], green[at], blue[at]);
  return targetOf(gray, width, height, false);
}

/** The planes of something that only has the shape of a surface, to be drawn on `target`. */
export function planesOfLookalike(name: string, picture: Mask, target: DrawTarget): DrawTarget {
  const pixels = picture?.pixels;
  const size = ArrayBuffer.isView(pixels) ? picture.width * picture.height : Number.NaN;
  if (pixels?.length !== size && pixels?.length !== 3 * size) {
    throw invalid(name, 'a Surface', picture);
  }
  const isSafe = pixels instanceof Uint8Array && pixels.buffer !== target.pixels.buffer;
  return targetOf(isSafe ? pixels : new Uint8Array(pixels), picture.width, picture.height, false);
}
