import type { DrawTarget } from '../draw-target.js';
import { checkFinite, checkObject } from '../support/checks.js';

/** A rectangle of whole pixels. */
export interface Region {
  /** The left column. */
  readonly x: number;
  /** The top row. */
  readonly y: number;
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
}

/** A rectangle by its edges. Pixel x, y is the square from x, y to x + 1, y + 1. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Up to here a number still tells half pixels apart, and no product of two overflows. */
export const FARTHEST: number = 1e15;

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** Pulls an absurd value in to where the arithmetic is safe. */
export function tame(value: number): number {
  return clamp(value, -FARTHEST, FARTHEST);
}

export function checkCoordinate(name: string, value: number): number {
  if (isSmallWhole(value)) return value;
  return tame(checkFinite(name, value));
}

/** The whole pixel that a user's coordinate names. */
export function checkPixel(name: string, value: number): number {
  return Math.round(checkCoordinate(name, value));
}

/** True for a whole number so small that sums and products of a few stay 32-bit integers. */
export function isSmallWhole(value: number): boolean {
  return typeof value === 'number' && (value << 17) >> 17 === value;
}

/** Checks a user's region and gives its edges, moved by an origin. A negative size is empty. */
export function boxOfRegion(region: Region, originX: number, originY: number): Box {
  checkObject('region', '{ x: 0, y: 0, width: 8, height: 8 }', region);
  const left = checkPixel('x', region.x) + originX;
  const top = checkPixel('y', region.y) + originY;
  return {
    left,
    top,
    right: left + Math.max(0, checkPixel('width', region.width)),
    bottom: top + Math.max(0, checkPixel('height', region.height)),
  };
}

export function clipOf(target: DrawTarget): Box {
  const { clipLeft, clipTop, clipRight, clipBottom } = target;
  return { left: clipLeft, top: clipTop, right: clipRight, bottom: clipBottom };
}

/** The part of `box` inside `limits`. Even when empty, it lies within them. */
export function intersect(box: Box, limits: Box): Box {
  return {
    left: clamp(box.left, limits.left, limits.right) | 0,
    top: clamp(box.top, limits.top, limits.bottom) | 0,
    right: clamp(box.right, limits.left, limits.right) | 0,
    bottom: clamp(box.bottom, limits.top, limits.bottom) | 0,
  };
}

/** The remainder from 0 up to `divisor`, also of a negative value. */
export function modulo(value: number, divisor: number): number {
  const remainder = value % divisor;
  return remainder < 0 ? remainder + divisor : remainder;
}
