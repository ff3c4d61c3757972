// The shapes of the matrix, as data, so that every library under test draws the same ones.
import type { Style } from 'oledkit';
import { seededIntegers } from '../packages/cli/src/bench/photo.js';

export const WIDTH: number = 320;
export const HEIGHT: number = 132;
export const SIZES: readonly number[] = [8, 16, 32, 64, 128];
export const SHAPES_A_ROW: number = 100;

/** A heart in a box of side 1: its start, then the controls and end of each cubic curve. */
export const ICON: readonly number[] = [
  [0.5, 0.92],
  [0.3, 0.75, 0.04, 0.58, 0.04, 0.33],
  [0.04, 0.18, 0.15, 0.08, 0.29, 0.08],
  [0.38, 0.08, 0.45, 0.13, 0.5, 0.2],
  [0.55, 0.13, 0.62, 0.08, 0.71, 0.08],
  [0.85, 0.08, 0.96, 0.18, 0.96, 0.33],
  [0.96, 0.58, 0.7, 0.75, 0.5, 0.92],
].flat();

/** The method of `Surface` that draws a shape. */
export type Method =
  | 'line'
  | 'polyline'
  | 'polygon'
  | 'rect'
  | 'circle'
  | 'ellipse'
  | 'arc'
  | 'sector'
  | 'path';

/** One row of the matrix. */
export interface Batch {
  readonly name: string;
  readonly size: number;
  readonly antialias: boolean;
  readonly method: Method;
  readonly style: Style & { readonly radius?: number; readonly scale?: number };
  /** Degrees by which each shape is turned about its first two numbers. */
  readonly turn: number;
  /** The numbers that the method takes for each shape, with points laid end to end. */
  readonly shapes: readonly number[][];
}

type ShapeAt = (x: number, y: number) => number[];
type Kind = [name: string, Method, Batch['style'], ShapeAt, turn?: number];

/** Each gives the numbers of a shape in the box whose top left pixel is `x`, `y`. */
function kindsOf(size: number, antialias: boolean, random: (limit: number) => number): Kind[] {
  const radius = size / 2 - 1;
  const thick = Math.min(4, size / 4);
  const fill = { fill: 200 };
  const stroke = (strokeWidth: number): Style => ({ stroke: 200, strokeWidth });
  const points = (count: number, pointAt: (index: number) => number[]) => (x: number, y: number) =>
    Array.from({ length: count }, (_: unknown, index: number): number[] => {
      const [across, down] = pointAt(index);
      return [x + across, y + down];
    }).flat();
  const scattered = (count: number): ShapeAt => points(count, () => [random(size), random(size)]);
  const chart = points(size / 2, (index: number) => [2 * index, random(size / 2) + size / 4]);
  const star = points(10, (index: number): number[] => {
    const reach = index % 2 === 0 ? radius : 0.45 * radius;
    const angle = (index * Math.PI) / 5;
    return [Math.sin(angle), -Math.cos(angle)].map((part) => Math.round(radius + part * reach));
  });
  const box: ShapeAt = (x, y) => [x, y, size, (3 * size) / 4];
  const round =
    (...rest: number[]): ShapeAt =>
    (x, y) => [x + radius, y + radius, radius, ...rest];
  return [
    ['line', 'line', stroke(1), scattered(2)],
    ['line, level', 'line', stroke(1), (x, y) => [x, y, x + size - 1, y]],
    ['line, upright', 'line', stroke(1), (x, y) => [x, y, x, y + size - 1]],
    ['line, 3 wide', 'line', stroke(3), scattered(2)],
    ['line, round caps', 'line', { ...stroke(thick), cap: 'round' }, scattered(2)],
    ['line, dashed', 'line', { ...stroke(2), dash: [4, 2] }, scattered(2)],
    ['chart', 'polyline', stroke(1), chart],
    ['chart, 2 wide', 'polyline', stroke(2), chart],
    ['triangle', 'polygon', fill, scattered(3)],
    ['polygon of 10', 'polygon', fill, scattered(10)],
    ['star', 'polygon', fill, star],
    ['star, with a stroke', 'polygon', { fill: 80, ...stroke(2), join: 'round' }, star],
    // On whole pixels a box would not be antialiased at all.
    ['box', 'rect', fill, antialias ? (x, y) => box(x + 0.25, y + 0.25) : box],
    ['rounded box', 'rect', { ...fill, radius: size / 4 }, box],
    ['rounded frame', 'rect', { ...stroke(1), radius: size / 4 }, box],
    ['disc', 'circle', fill, round()],
    ['circle', 'circle', stroke(1), round()],
    ['ring', 'circle', stroke(thick), round()],
    ['circle, dashed', 'circle', { ...stroke(1), dash: [4, 2] }, round()],
    ['ellipse', 'ellipse', fill, round(size / 4)],
    ['ellipse, 2 wide', 'ellipse', stroke(2), round(size / 4)],
    ['gauge arc', 'arc', stroke(thick), round(135, 405)],
    ['gauge arc, round caps', 'arc', { ...stroke(thick), cap: 'round' }, round(135, 405)],
    ['sector', 'sector', fill, round(20, 140)],
    ['icon', 'path', { ...fill, scale: size }, (x, y) => [x, y]],
    ['icon, 2 wide', 'path', { ...stroke(2), scale: size }, (x, y) => [x, y]],
    ['box, turned', 'rect', fill, (x, y) => [x + size / 2, y, size / 2, size / 2], 30],
    ['icon, turned', 'path', { ...fill, scale: 0.7 * size }, (x, y) => [x + size / 2, y], 45],
  ];
}

/** Every kind of shape at every size, at random places on the surface. */
export function batchesOf(antialias: boolean): Batch[] {
  const random = seededIntegers();
  return SIZES.flatMap((size: number): Batch[] =>
    kindsOf(size, antialias, random).map(
      ([name, method, style, shapeAt, turn = 0]: Kind): Batch => {
        const shapes = Array.from({ length: SHAPES_A_ROW }, (): number[] =>
          shapeAt(random(WIDTH - size), random(HEIGHT - size)),
        );
        return { name, size, antialias, method, style, turn, shapes };
      },
    ),
  );
}

/** The microseconds of the quickest of the calls that fit in that many seconds. */
export function bestTime(work: () => unknown, seconds: number): number {
  let best = Infinity;
  for (let now = performance.now(), end = now + 1000 * seconds; now < end; ) {
    const start = now;
    work();
    now = performance.now();
    best = Math.min(best, now - start);
  }
  return 1000 * best;
}
