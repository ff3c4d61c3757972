import { Emulator, openDisplay } from '@oledkit/backends';
import { afterEach, beforeEach, vi } from 'vitest';

export const CAUSE = new Error('the wire came loose');

/**
 * A display on a wire that can fail in the middle of a write. `allowance(bytes)` says how many of
 * a write's bytes get through. Filler may then land as arguments, so the emulator is lenient.
 * Nothing gets through until the fake clock reaches `downUntil`.
 */
export async function openOnWire(panel, { wire = {}, ...options } = {}) {
  const emulator = new Emulator(panel, { strict: false });
  const pass = (writes) => {
    for (const write of writes) {
      if (Date.now() < wire.downUntil) throw CAUSE;
      const count = wire.allowance?.(write.bytes.length) ?? write.bytes.length;
      emulator.write([{ ...write, bytes: write.bytes.subarray(0, count) }]);
      wire.afterWrite?.(emulator);
      if (count < write.bytes.length) throw CAUSE;
    }
  };
  const transport = {
    write: (writes) => (wire.delay ? wire.delay().then(() => pass(writes)) : pass(writes)),
  };
  const display = await settled(openDisplay({ panel, transport, ...options }));
  return { display, emulator, wire };
}

/** An allowance that fails once after each of these numbers of bytes, and then no more. */
export function cutsAfter(gaps, onCut = () => {}) {
  const left = [...gaps];
  return (bytes) => {
    if (left.length === 0) return bytes;
    left[0] -= bytes;
    if (left[0] >= 0) return bytes;
    onCut();
    return bytes + left.shift();
  };
}

/** Gaps between faults on a bus that loses one byte in `mean`, the same each time. */
export function randomGaps(mean, count) {
  let state = 1;
  return Array.from({ length: count }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor(-mean * Math.log((state + 1) / 2 ** 32));
  });
}

/** Runs the fake clock, timer by timer, until a call has settled. It gives the call's own result. */
export async function settled(call) {
  let isSettled = false;
  const note = () => {
    isSettled = true;
  };
  call.then(note, note);
  await vi.advanceTimersByTimeAsync(0);
  while (!isSettled) await vi.advanceTimersToNextTimerAsync();
  return call;
}

/** Gives each test of the file a fake clock. */
export function useFakeClock() {
  beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: 0 }));
  afterEach(() => vi.useRealTimers());
}
