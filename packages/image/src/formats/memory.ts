import { readFileSync } from 'node:fs';
import { noMemory } from './picture.js';

/** Smaller allocations are not worth the time that the check takes. */
const LEAST_CHECKED_BYTES: number = 2 ** 26;

/**
 * Refuses a picture that must be decoded whole and does not fit in the free memory, in a
 * container's limit or under `ulimit -v`. Linux would grant the memory and then kill the process.
 */
export function checkMemory(bytes: number, name: string): void {
  if (bytes < LEAST_CHECKED_BYTES) return;
  const addressLimit = numberIn('/proc/self/limits', /Max address space\s+(\d+)/);
  const addressesUsed = 1024 * numberIn('/proc/self/status', /VmSize:\s+(\d+)/);
  // os.freemem() would leave out the swap, and on macOS also the cache that the system gives back.
  const available = numberIn('/proc/meminfo', /MemAvailable:\s+(\d+)/);
  const free = 1024 * (available + numberIn('/proc/meminfo', /SwapFree:\s+(\d+)/));
  const rooms = [free, process.constrainedMemory() || Infinity, addressLimit - addressesUsed];
  if (rooms.some((room: number): boolean => bytes > room)) throw noMemory(name);
}

/** NaN where there is no such file or number. */
function numberIn(path: string, pattern: RegExp): number {
  try {
    return Number(pattern.exec(readFileSync(path, 'latin1'))?.[1]);
  } catch {
    return Number.NaN;
  }
}
