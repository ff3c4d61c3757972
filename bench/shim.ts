// The shim of the bus tests, which stands in for Linux's devices. They take no time.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileShim, hasCompiler, makeRoot } from '../packages/backends/test/buses/rig/machine.js';
import type { Row } from './section.js';

/**
 * The devices are on the board, as a Pi's are. One that /sys does not list may be on USB, and is
 * checked every second. The shim's devices all have the number 0:0.
 */
function makeBoard(folder: string): string {
  const root = makeRoot(folder, { 'sys/devices/platform/i2c-1/name': '' });
  mkdirSync(join(root, 'sys/dev/char'), { recursive: true });
  symlinkSync('../../devices/platform/i2c-1', join(root, 'sys/dev/char/0:0'));
  return root;
}

/** `measure` gets a function that makes a new machine, and gives the environment that leads there. */
export async function onShim(
  measure: (newMachine: () => NodeJS.ProcessEnv) => Row[] | Promise<Row[]>,
): Promise<Row[]> {
  if (!hasCompiler) return [{ skipped: 'This needs Linux and a C compiler.' }];
  const folder = mkdtempSync(join(tmpdir(), 'oledkit-bench-'));
  try {
    return await measure(
      (): NodeJS.ProcessEnv => ({
        // This file runs from bench/dist.
        LD_PRELOAD: compileShim(fileURLToPath(new URL('../..', import.meta.url))),
        FAKE_ROOT: makeBoard(folder),
        PATH: process.env.PATH,
        UV_USE_IO_URING: '0',
      }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
