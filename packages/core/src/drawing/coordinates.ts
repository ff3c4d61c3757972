import { checkFinite, checkObject } from '../support/checks.js';
import { tame, within } from './scan/arithmetic.js';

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

/** Pairs of x and y. */
export type Points = readonly (readonly [x: number, y: number])[];

/** A rectangle by its edges. Pixel x, y is the square from x, y to x + 1, y + 1. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function checkCoordinate(name: string, value: number): number {
  if (typeof value === 'number' && value < 1e9 && value > -1e9) return value;
  return tame(checkFinite(name, value));
}

/** The whole pixel that a user's coordinate names. */
export function checkPixel(name: string, value: number): number {
  return isSmallWhole(value) ? value : Math.round(checkCoordinate(name, value));
}

/** As `Math.round`, but a whole number stays an integer to the engine, and so does what follows. */
export function roundToPixel(value: number): number {
  return (value | 0) === value ? value | 0 : Math.round(value);
}

/** True for a whole number so small that sums and products of a few stay 32-bit integers. */
export function isSmallWhole(value: number): boolean {
  return typeof value === 'number' && (value << 17) >> 17 === value;
}

export function areWhole(first: number, second: number, third: number, fourth: number): boolean {
  const { isInteger } = Number;
  return isInteger(first) && isInteger(second) && isInteger(third) && isInteger(fourth);
}

export function checkRegion(region: Region): void {
  checkObject('region', '{ x: 0, y: 0, width: 8, height: 8 }', region);
}

/** Checks a user's region and gives its edges, moved by an origin. A negative size is empty. */
export function boxOfRegion(region: Region, originX: number, originY: number): Box {
  checkRegion(region);
  const left = checkPixel('x', region.x) + originX;
  const top = checkPixel('y', region.y) + originY;
  return {
    left,
    top,
    right: left + Math.max(0, checkPixel('width', region.width)),
    bottom: top + Math.max(0, checkPixel('height', region.height)),
  };
}

/** The part of `box` inside `limits`. Even when empty, it lies within them. */
export function intersect(box: Box, limits: Box): Box {
  return {
    left: within(box.left, limits.left, limits.right) | 0,
    top: within(box.top, limits.top, limits.bottom) | 0,
    right: within(box.right, limits.left, limits.right) | 0,
    bottom: within(box.bottom, limits.top, limits.bottom) | 0,
  };
}

/** The remainder from 0 up to `divisor`, also of a negative value. */
export function modulo(value: number, divisor: number): number {
  const remainder = value % divisor;
  return remainder < 0 ? remainder + divisor : remainder;
}
