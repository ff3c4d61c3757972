import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type Batch, HEIGHT, WIDTH } from '../shapes.js';
import { figuresOf } from './figures.js';

/** For each batch, the microseconds that it took, and the sum of the lights that it left. */
export type NativePeer = (batches: readonly Batch[], seconds: number) => [number, number][];

// From bench/dist, where this runs.
const inFolder = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Builds shapes.cpp for a library. Undefined where that or a compiler is not installed. */
export function nativePeer(library: 'libagg' | 'cairo'): NativePeer | undefined {
  const flags = spawnSync('pkg-config', ['--cflags', '--libs', library], { encoding: 'utf8' });
  if (flags.status !== 0) return undefined;
  const program = inFolder(`shapes-${library}`);
  const options = ['-O3', `-DWITH_${library.toUpperCase()}`, ...flags.stdout.trim().split(/\s+/)];
  const built = spawnSync('c++', [inFolder('../peers/shapes.cpp'), '-o', program, ...options], {
    stdio: 'inherit',
  });
  if (built.status !== 0) return undefined;
  return (batches, seconds): [number, number][] => {
    const input = [WIDTH, HEIGHT, seconds, ...batches.map(textOf)].join('\n');
    const lines = execFileSync(program, { input, encoding: 'utf8' }).trim().split('\n');
    return lines.map((line: string) => line.split(' ').map(Number) as [number, number]);
  };
}

function textOf(batch: Batch): string {
  const { fill = 0, stroke = 0, strokeWidth = 0, cap, join, dash = [0, 0] } = batch.style;
  const [kind, figures] = figuresOf(batch);
  const flags = [batch.antialias, cap === 'round', join === 'round'].map(Number);
  const counts = [figures.length, figures[0].length];
  return [kind, ...flags, fill, stroke, strokeWidth, ...dash, ...counts, ...figures.flat()].join(
    ' ',
  );
}
