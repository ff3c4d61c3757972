// These programs run inside the guest, where wires.c stands behind the kernel's real drivers.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

// On any other machine, the same names may be real devices.
assert.match(
  readFileSync('/proc/modules', 'utf8'),
  /^wires /m,
  'Start this with test/qemu/run.ts.',
);

export function pass(what) {
  console.log(
    `ok ${basename(process.execPath)} through ${process.env.OLEDKIT_SYSTEM_CALLS}: ${what}`,
  );
}

export const takeLog = () => readFileSync('/proc/wires', 'latin1').split('\n').filter(Boolean);

export const busybox = (...args) => execFileSync('/busybox', args, { encoding: 'utf8' });

/** Waits for the kernel, which tells nobody. Gives the first result that is not falsy. */
export async function until(what, check) {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await sleep(50)) {
    const result = check();
    if (result) return result;
  }
  throw new Error(`It never happened that ${what}.`);
}
