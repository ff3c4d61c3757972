import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Contender } from '../race.js';

// From bench/dist, where this runs.
const SCRIPT: string = fileURLToPath(new URL('../peers/luma_and_pillow.py', import.meta.url));

/** Debian's packages install for its own Python, which need not be the first on the path. */
export const PYTHON: string | undefined = ['/usr/bin/python3', 'python3'].find(
  (python: string): boolean => spawnSync(python, ['-c', 'import luma.oled, PIL']).status === 0,
);

/** Runs one job of the script. There is no answer where luma.oled is not installed. */
export function askPython(job: string, input: object): number | undefined {
  if (!PYTHON) return undefined;
  return Number(execFileSync(PYTHON, ['-B', SCRIPT, job], { input: JSON.stringify(input) }));
}

/** Python times the work itself, after its own warm-up, so its start is not counted. */
export function pythonContender(name: string, job: string, input: object): Contender | undefined {
  if (!PYTHON) return undefined;
  return {
    name,
    measure: async (seconds: number): Promise<number> =>
      askPython(job, { ...input, seconds }) as number,
  };
}

export function base64Of(bytes: Uint8Array | Uint8ClampedArray): string {
  return Buffer.from(bytes).toString('base64');
}
