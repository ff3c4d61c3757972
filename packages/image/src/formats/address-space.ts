import { readFileSync } from 'node:fs';
import { noMemory } from './picture.js';

/** Less than this is not worth two files read. */
const LEAST_CHECKED_BYTES: number = 2 ** 26;

/**
 * Refuses an allocation that would pass the process's `ulimit -v`. It is for a decoder that ends
 * the whole process when it gets no memory, as libvips does for a GIF.
 */
export function checkAddressSpace(bytes: number, name: string): void {
  if (bytes < LEAST_CHECKED_BYTES) return;
  const limit = numberIn('/proc/self/limits', /Max address space\s+(\d+)/);
  const used = 1024 * numberIn('/proc/self/status', /VmSize:\s+(\d+)/);
  if (used + bytes > limit) throw noMemory(name);
}

/** NaN where there is no such file or number. */
function numberIn(path: string, pattern: RegExp): number {
  try {
    return Number(pattern.exec(readFileSync(path, 'latin1'))?.[1]);
  } catch {
    return Number.NaN;
  }
}
