// The two sides of a slanted stroke follow different edges, so it may fold flat or swell.
import { type Axis, isClockwise, type Outline } from '../outline.js';
import type { MovingPoint } from './move-points.js';

type Place = Readonly<Record<Axis, number>>;
type Side = readonly [from: MovingPoint, to: MovingPoint];

/** A line straight across a stroke. Each end is given as a part of the way along its side. */
interface Crossing {
  readonly near: Side;
  readonly nearPart: number;
  readonly far: Side;
  readonly farPart: number;
  /** In pixels, as designed. */
  readonly thickness: number;
}

/** In pixels: a shorter side makes no stroke, and a thicker stroke is in no danger. */
const SHORTEST_SIDE: number = 0.7;
const SAFE_THICKNESS: number = 2.5;
/** The cosine of the widest angle between two sides of one stroke. */
const PARALLEL: number = 0.8;
/** A stroke keeps this part of its thickness, or of a pixel if it is thicker, and may grow to it. */
const KEPT_PART: number = 0.8;
/** With less leverage than this, points would have to move far along the stroke to change it. */
const LEAST_LEVERAGE: number = 0.02;
/** Restoring one stroke may disturb the next. */
const ROUNDS: number = 4;

/** Restores their thickness, by the coordinates that no edge holds. */
export function keepSlantedStrokes(designed: Outline, moved: readonly MovingPoint[][]): void {
  const inward = isClockwise(designed) ? 1 : -1;
  const sides = moved.flatMap((contour): Side[] =>
    contour.map((point, index): Side => [point, contour[(index + 1) % contour.length]]),
  );
  const crossings = sides
    .filter(isSlanted)
    .flatMap((near) => [0.2, 0.8].flatMap((part) => cross(near, part, sides, inward) ?? []));
  for (let round = 0; round < ROUNDS; round++) {
    for (const crossing of crossings) restore(crossing, inward);
  }
}

function isSlanted([{ designed: from }, { designed: to }]: Side): boolean {
  const isLong = Math.hypot(to.x - from.x, to.y - from.y) >= SHORTEST_SIDE;
  return isLong && from.x !== to.x && from.y !== to.y;
}

/** The unit vector that is square to a side and points into the ink. */
function normalOf(from: Place, to: Place, inward: number): Place {
  const length = inward * (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
}

function cross(
  near: Side,
  nearPart: number,
  sides: readonly Side[],
  inward: number,
): Crossing | undefined {
  const [{ designed: from }, { designed: to }] = near;
  const normal = normalOf(from, to, inward);
  const [x, y] = [from.x + nearPart * (to.x - from.x), from.y + nearPart * (to.y - from.y)];
  let found: Crossing | undefined;
  for (const far of sides) {
    const start = far[0].designed;
    const run = far[1].designed.x - start.x;
    const rise = far[1].designed.y - start.y;
    const facing = normal.x * rise - normal.y * run;
    const farPart = ((start.x - x) * normal.y - (start.y - y) * normal.x) / facing;
    if (!(farPart >= 0 && farPart <= 1) || -inward * facing < PARALLEL * Math.hypot(run, rise))
      continue;
    const thickness = ((start.x - x) * rise - (start.y - y) * run) / facing;
    if (thickness > 0 && thickness < (found?.thickness ?? SAFE_THICKNESS)) {
      found = { near, nearPart, far, farPart, thickness };
    }
  }
  return found;
}

function restore({ near, nearPart, far, farPart, thickness }: Crossing, inward: number): void {
  const normal = normalOf(near[0], near[1], inward);
  const points = [...near, ...far];
  // The present thickness is the sum of the points along the normal, with these weights.
  const weights = [nearPart - 1, -nearPart, 1 - farPart, farPart];
  const present = points.reduce(
    (sum, { x, y }, index): number => sum + weights[index] * (x * normal.x + y * normal.y),
    0,
  );
  const [least, most] = [KEPT_PART * Math.min(thickness, 1), Math.max(thickness, KEPT_PART)];
  const lack = Math.max(least, Math.min(present, most)) - present;
  if (lack === 0) return;
  const pushes = points.map(
    ({ isHeld }, index): Place => ({
      x: isHeld.x ? 0 : weights[index] * normal.x,
      y: isHeld.y ? 0 : weights[index] * normal.y,
    }),
  );
  const leverage = pushes.reduce((sum, { x, y }): number => sum + x * x + y * y, 0);
  const force = lack / Math.max(leverage, LEAST_LEVERAGE);
  for (const [index, point] of points.entries()) {
    point.moveTo(point.x + force * pushes[index].x, point.y + force * pushes[index].y);
  }
}
