import { commonest, distance } from './packed-rows.js';

/** A frame as `pickedRows` gives it. */
export type Rows = readonly Int32Array[];

/** How many pixels differ how much from their left neighbour. The plain ground is left out. */
interface Steps {
  /** Pixels that differ a lot. */
  hard: number;
  /** Pixels that differ a little, near a hard step: what smoothing or JPEG makes of an edge. */
  fringe: number;
  /** Pixels that differ a little, anywhere else: shading, texture or grain. */
  soft: number;
  /** The colours of the soft pixels and of those that do not differ. */
  readonly areas: number[];
}

/** The measurements by which a picture is classified. Colours are packed. */
export interface Survey extends Readonly<Steps> {
  readonly frames: readonly Rows[];
  /** Whether some of it is transparent. */
  readonly isCutOut: boolean;
  /** 0 if it is cut out, and else the commonest colour of its border. */
  readonly ground: number;
  /** The share of the border that shows the ground. */
  readonly groundBorder: number;
  /** The largest difference from the ground. */
  readonly range: number;
  /** The share of all pixels that equal both the one to their left and the one above. */
  readonly flatShare: number;
}

/** Differences of colour, as shares of the picture's range. */
const GROUND_TOLERANCE: number = 0.05;
const LEAST_SOFT_STEP: number = 0.01;
const LEAST_HARD_STEP: number = 0.2;
/** How many pixels the fringe of an edge reaches. */
const FRINGE_REACH: number = 2;

/** Measures a picture's frames. */
export function surveyOf(frames: readonly Rows[]): Survey {
  const rows = frames.flat();
  const border = frames.flatMap((frame: Rows): number[] => [
    ...frame[0],
    ...frame[frame.length - 1],
    ...frame.flatMap((row: Int32Array): number[] => [row[0], row[row.length - 1]]),
  ]);
  const isCutOut = rows.some((row: Int32Array): boolean => row.includes(0));
  const ground = isCutOut ? 0 : commonest(border);
  let range = 0;
  for (const row of rows) {
    for (let x = 0; x < row.length; x++) range = Math.max(range, distance(row[x], ground));
  }
  const isGround = (color: number): boolean => distance(color, ground) <= GROUND_TOLERANCE * range;
  return {
    frames,
    isCutOut,
    ground,
    groundBorder: border.filter(isGround).length / border.length,
    range,
    flatShare: flatShareOf(rows, LEAST_SOFT_STEP * range),
    ...countSteps(rows, range, isGround),
  };
}

function flatShareOf(rows: Rows, tolerance: number): number {
  let flat = 0;
  for (let y = 1; y < rows.length; y++) {
    const [row, above] = [rows[y], rows[y - 1]];
    for (let x = 1; x < row.length; x++) {
      if (distance(row[x], row[x - 1]) + distance(row[x], above[x]) <= tolerance) flat++;
    }
  }
  return flat / (rows.length * rows[0].length);
}

function countSteps(rows: Rows, range: number, isGround: (color: number) => boolean): Steps {
  const counts: Steps = { hard: 0, fringe: 0, soft: 0, areas: [] };
  const isHard = (step: number): boolean => step > LEAST_HARD_STEP * range;
  const steps = new Uint8Array(rows[0].length);
  for (const row of rows) {
    for (let x = 1; x < row.length; x++) steps[x] = distance(row[x], row[x - 1]);
    for (let x = 0; x < row.length; x++) {
      if (isHard(steps[x])) counts.hard++;
      if (isHard(steps[x]) || isGround(row[x])) continue;
      const isSoft = steps[x] > LEAST_SOFT_STEP * range;
      if (
        isSoft &&
        steps.subarray(Math.max(0, x - FRINGE_REACH), x + FRINGE_REACH + 1).some(isHard)
      ) {
        counts.fringe++;
      } else {
        counts.areas.push(row[x]);
        if (isSoft) counts.soft++;
      }
    }
  }
  return counts;
}
