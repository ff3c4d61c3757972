import { Path, Surface, setKernels } from 'oledkit';
import { rounded } from '../../packages/cli/src/bench/time.js';
import { batchDrawer, ICON_DATA } from '../draw-batch.js';
import { timeOnCanvas } from '../peers/canvas-shapes.js';
import { type NativePeer, nativePeer } from '../peers/native-shapes.js';
import { type Effort, judge, type Row, type Section } from '../section.js';
import { type Batch, batchesOf, bestTime, HEIGHT, SHAPES_A_ROW, WIDTH } from '../shapes.js';

/** Gives the microseconds for each batch, working about so many seconds on each. */
type Timer = (seconds: number) => number[];

/** A turn is this much shorter than in other sections, as there are 140 rows to take it in. */
const TURNS_A_USUAL_TURN: number = 12;
/** Other libraries end a line half a pixel sooner, and cut curves coarsely or round edges outwards. */
const LIGHT_TOLERANCE: number = 0.3;

function ourTimer(batches: readonly Batch[]): [Timer, number[]] {
  const surface = new Surface(WIDTH, HEIGHT, { antialias: batches[0].antialias });
  const icon = new Path(ICON_DATA);
  const drawers = batches.map((batch: Batch) => batchDrawer(surface, icon, batch));
  const sums = drawers.map((draw: () => void): number => {
    surface.clear();
    draw();
    return surface.pixels.reduce((sum: number, light: number): number => sum + light, 0);
  });
  return [(seconds) => drawers.map((draw: () => void): number => bestTime(draw, seconds)), sums];
}

/** It makes sure that the peer draws about as much as we do, and so the same shapes. */
function nativeTimer(peer: NativePeer, batches: readonly Batch[], ourSums: number[]): Timer {
  return (seconds: number): number[] =>
    peer(batches, seconds).map(([time, sum], index: number): number => {
      const { name, size, antialias } = batches[index];
      if (antialias && Math.abs(sum / ourSums[index] - 1) > LIGHT_TOLERANCE) {
        throw new Error(`A peer drew light ${sum} for ${name} at ${size}, not ${ourSums[index]}.`);
      }
      return time;
    });
}

/** Each library's best time for each batch. They take turns at the whole matrix. */
function race(batches: readonly Batch[], effort: Effort): Map<string, number[]> {
  const [ours, sums] = ourTimer(batches);
  const timers = new Map<string, Timer>([['oledkit', ours]]);
  // Canvas cannot draw crisp shapes.
  if (batches[0].antialias) {
    timers.set('canvas', (seconds) => batches.map((batch) => timeOnCanvas(batch, seconds)));
  }
  for (const [name, library] of [
    ['AGG', 'libagg'],
    ['Cairo', 'cairo'],
  ] as const) {
    const peer = nativePeer(library);
    if (peer) timers.set(name, nativeTimer(peer, batches, sums));
    else console.log(`${name} is left out: apt install g++ pkg-config libagg-dev libcairo2-dev`);
  }
  const best = new Map<string, number[]>();
  for (let round = 0; round < effort.rounds; round++) {
    for (const [name, timer] of timers) {
      const times = timer(effort.seconds / TURNS_A_USUAL_TURN);
      best.set(
        name,
        times.map((time, index) => Math.min(time, best.get(name)?.[index] ?? time)),
      );
    }
  }
  return best;
}

function matrixOf(antialias: boolean, meanTarget: number, effort: Effort): Row[] {
  const batches = batchesOf(antialias);
  const [[, ours], ...peers] = race(batches, effort);
  const ratios = new Map(
    peers.map(([name, times]) => [name, times.map((time, index) => time / ours[index])]),
  );
  const cellsOf = (pick: (values: number[]) => number): Row =>
    Object.fromEntries([...ratios].map(([name, values]) => [name, rounded(pick(values))]));
  const summary = (shape: string, pick: (values: number[]) => number, target: number): Row => {
    const overAgg = antialias ? ratios.get('AGG') : undefined;
    const verdict = overAgg ? judge(`${rounded(target)}x AGG`, pick(overAgg) >= target) : {};
    return { shape, ...cellsOf(pick), ...verdict };
  };
  const geometricMean = (values: number[]): number =>
    Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
  return [
    ...batches.map(({ name, size }: Batch, index: number): Row => {
      const cells = cellsOf((values: number[]): number => values[index]);
      return { shape: name, size, µs: rounded(ours[index]), ...cells };
    }),
    summary('Worst row', (values: number[]): number => Math.min(...values), meanTarget / 3),
    summary('Geometric mean', geometricMean, meanTarget),
  ];
}

function shapeSection(kind: 'antialiased' | 'crisp'): Section {
  return {
    name: `shapes-${kind}`,
    title: `${SHAPES_A_ROW} ${kind} shapes on ${WIDTH}x${HEIGHT}: our time, and each peer's over it`,
    run: async (effort: Effort): Promise<Row[]> => matrixOf(kind === 'antialiased', 3, effort),
  };
}

export const smoothShapes: Section = shapeSection('antialiased');
export const crispShapes: Section = shapeSection('crisp');

export const plainShapes: Section = {
  name: 'shapes-plain',
  title: `${smoothShapes.title}, without SIMD`,
  async run(effort: Effort): Promise<Row[]> {
    setKernels('plain');
    try {
      return matrixOf(true, 1, effort);
    } finally {
      setKernels('simd');
    }
  },
};
