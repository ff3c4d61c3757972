// Draws one surface on another.
import { checkChoice, checkFlag, checkInteger, checkObject, invalid } from '../support/checks.js';
import { optionChecker } from '../support/warnings.js';
import { checkBlend, checkOpacity } from './blend-options.js';
import { luminanceOf, WHITE } from './color.js';
import { Axis } from './compositor/axis.js';
import { type Blend, divideBy255 } from './compositor/blends.js';
import { blendPicture } from './compositor/pictures.js';
import { Planes } from './compositor/planes.js';
import type { Mask } from './compositor/stamp.js';
import { checkPixel, checkRegion, type Region } from './coordinates.js';
import { type DrawTarget, newLayer } from './draw-target.js';
import { blendLayer } from './layer.js';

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

/** The checked options of one call. It is reused, so that a sprite allocates nothing. */
class Placing {
  readonly horizontal: Axis = new Axis();
  readonly vertical: Axis = new Axis();
  /** Whether the target's columns follow the source's rows. */
  isSideways: boolean = false;
  blend: Blend = 'over';
  opacity: number = 255;

  read({ width, height }: Planes, options: DrawOptions | undefined): void {
    this.horizontal.cover(width, 1);
    this.vertical.cover(height, width);
    this.isSideways = false;
    this.blend = 'over';
    this.opacity = 255;
    if (options === undefined) return;
    checkObject('options', '{ scale: 2 }', options);
    warnOfUnknownKeys(options);
    const { region, scale, flipX, flipY, rotation, blend, opacity } = options;
    if (blend !== undefined) this.blend = checkBlend(blend);
    if (opacity !== undefined) this.opacity = checkOpacity(opacity ?? 1);
    if (flipX !== undefined) this.horizontal.flipIf(checkFlag('flipX', flipX));
    if (flipY !== undefined) this.vertical.flipIf(checkFlag('flipY', flipY));
    if (region !== undefined) this.#cutOut(region);
    if (rotation !== undefined) this.#turn(rotation ?? 0);
    if (scale === undefined) return;
    this.horizontal.scale = checkInteger('scale', scale, 1, 32768);
    this.vertical.scale = scale;
  }

  #cutOut(region: Region): void {
    checkRegion(region);
    this.horizontal.cut(checkPixel('x', region.x), checkPixel('width', region.width));
    this.vertical.cut(checkPixel('y', region.y), checkPixel('height', region.height));
  }

  #turn(rotation: number): void {
    checkChoice('rotation', rotation, ROTATIONS);
    this.horizontal.flipIf(rotation === 180 || rotation === 270);
    this.vertical.flipIf(rotation === 90 || rotation === 180);
    this.isSideways = rotation === 90 || rotation === 270;
  }
}

const placing: Placing = new Placing();

/** `mask` stands for that of the options. `alpha` is gray, and of the source's size. */
export function drawSprite(
  target: DrawTarget,
  source: Planes,
  alpha: Planes | undefined,
  mask: Planes | undefined,
  x: number,
  y: number,
  options: DrawOptions | undefined,
): void {
  const left = checkPixel('x', x) + target.originX;
  const top = checkPixel('y', y) + target.originY;
  placing.read(source, options);
  if (mask !== undefined && (mask.width !== source.width || mask.height !== source.height)) {
    const size = `${source.width}x${source.height}`;
    throw invalid('mask', `the size of the source, ${size}`, `${mask.width}x${mask.height}`);
  }
  const columns = placing.isSideways ? placing.vertical : placing.horizontal;
  const rows = placing.isSideways ? placing.horizontal : placing.vertical;
  const reach = target.reach();
  if (!columns.place(left, reach.left, reach.right)) return;
  if (!rows.place(top, reach.top, reach.bottom)) return;

  const { planes } = target;
  const lights = readable(source, planes, planes.color);
  const coverages = productOf(
    mask && readable(mask, planes, false),
    alpha && readable(alpha, planes, false),
  );
  target.setBlend(placing.blend, placing.opacity);
  if (target.turn) drawTurned(target, lights, coverages, columns, rows);
  else blendPicture(target, lights, coverages, columns, rows);
}

/** Draws the part that can show upright on a layer, and turns that. */
function drawTurned(
  target: DrawTarget,
  picture: Planes,
  coverages: Planes | undefined,
  columns: Axis,
  rows: Axis,
): void {
  const [left, top] = [columns.start, rows.start];
  const [width, height] = [columns.end - left, rows.end - top];
  [columns.start, columns.end, rows.start, rows.end] = [0, width, 0, height];
  const lights = newLayer(width, height, target.planes.color);
  const mask = newLayer(width, height, false);
  blendPicture(lights, picture, undefined, columns, rows);
  if (coverages) blendPicture(mask, coverages, undefined, columns, rows);
  else mask.fillBox(0, 0, width, height, WHITE);
  blendLayer(target, lights.planes, mask.planes, left, top, target.antialias);
}

/** A surface that is drawn on itself is read from a copy, so that no write spoils a later read. */
function readable(source: Planes, target: Planes, keepsColor: boolean): Planes {
  const { width, height, size, pixels } = source;
  if (!source.color || keepsColor) {
    return source === target ? new Planes(width, height, pixels.slice()) : source;
  }
  const gray = new Uint8Array(size);
  for (let at = 0; at < size; at++) {
    gray[at] = luminanceOf(pixels[at], pixels[size + at], pixels[2 * size + at]);
  }
  return new Planes(width, height, gray);
}

/** What shows through both of two masks. */
function productOf(one: Planes | undefined, other: Planes | undefined): Planes | undefined {
  if (!one || !other) return one ?? other;
  const pixels = one.pixels.map((coverage, at): number => divideBy255(coverage * other.pixels[at]));
  return new Planes(one.width, one.height, pixels);
}

/** The planes of something that only has the shape of a surface, to be drawn on `target`. */
export function planesOfLookalike(name: string, picture: Mask, target: Planes): Planes {
  const pixels = picture?.pixels;
  const size = ArrayBuffer.isView(pixels) ? picture.width * picture.height : Number.NaN;
  if (pixels?.length !== size && pixels?.length !== 3 * size) {
    throw invalid(name, 'a Surface', picture);
  }
  const isSafe = pixels instanceof Uint8Array && pixels.buffer !== target.pixels.buffer;
  return new Planes(picture.width, picture.height, isSafe ? pixels : new Uint8Array(pixels));
}
