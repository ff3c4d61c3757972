// Contours of straight pieces, in surface coordinates: pixel x, y is the square from x, y to
// x + 1, y + 1. A point is known by its place in memory, and none repeats the one before it.
import type { i32 } from './layout.js';
import { numberAt, setNumber, setWord, wordAt } from './memory.js';

/** The numbers that a point takes. A contour is a number of header, its points, and its first again. */
export const POINT: i32 = 3;

// @inline
export function xOf(point: i32): number {
  return numberAt(point);
}

// @inline
export function yOf(point: i32): number {
  return numberAt(point + 1);
}

/** Whether it lies inside a curve, and so is no corner. */
// @inline
export function isSmooth(point: i32): boolean {
  return wordAt(2 * point + 4) !== 0;
}

// @inline
export function setPlace(point: i32, x: number, y: number): void {
  setNumber(point, x);
  setNumber(point + 1, y);
}

// @inline
export function setPoint(point: i32, x: number, y: number, smooth: boolean): void {
  setPlace(point, x, y);
  setWord(2 * point + 4, smooth ? 1 : 0);
}

/** Adds to the points from `first` up to `end`, unless it repeats the last. Gives the new end. */
// @inline
export function appendPoint(first: i32, end: i32, x: number, y: number, smooth: boolean): i32 {
  if (end > first && xOf(end - POINT) === x && yOf(end - POINT) === y) return end;
  setPoint(end, x, y, smooth);
  return end + POINT;
}

/** Where a contour's points end. The first is repeated there, which closes an area. */
// @inline
export function endOf(contour: i32): i32 {
  return wordAt(2 * contour);
}

// @inline
export function rolesOf(contour: i32): i32 {
  return wordAt(2 * contour + 1);
}

// @inline
export function setHeader(contour: i32, end: i32, roles: i32): void {
  setWord(2 * contour, end);
  setWord(2 * contour + 1, roles);
}
