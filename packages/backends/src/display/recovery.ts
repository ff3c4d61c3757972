// After a fault everything is sent again in small pieces, each of which can be tried again. So it
// gets through on a marginal bus, where a kilobyte in one piece never would.
import type { OledError } from '@oledkit/core';
import type { Step } from './batch.js';

/** Yields the steps of each write, is told its failure if any, and ends with a result. */
export type Writing<Result> = Generator<readonly Step[], Result, OledError | undefined>;

export interface Recovery {
  /** Cuts a step into pieces that each stand alone. */
  cut(step: Step): readonly Step[];
  /** The step that gets a chip back in step before a piece is tried again. */
  resync(chip: number): Step;
  /** The steps that send everything once more, after all the last ones have got through. */
  again(): readonly Step[];
  /** `failures` is how often running the piece has failed. */
  mayRetry(error: OledError, failures: number): boolean;
}

/**
 * Ends with the failure that it gave up at, if any. `failures` count against the first piece.
 *
 * A fault in the middle may have been a loss of power, which undid the pieces before it. So then
 * all goes a second time, but no third, or a marginal bus would never be done.
 */
export function* recover(
  recovery: Recovery,
  steps: readonly Step[],
  failures: number,
): Writing<OledError | undefined> {
  const first = yield* sendPieces(recovery, steps, failures);
  if (first.error || !first.wasInterrupted) return first.error;
  return (yield* sendPieces(recovery, recovery.again(), 0)).error;
}

function* sendPieces(
  { cut, resync, mayRetry }: Recovery,
  steps: readonly Step[],
  failures: number,
): Writing<{ error?: OledError; wasInterrupted?: boolean }> {
  let wasInterrupted = false;
  for (const [index, piece] of steps.flatMap(cut).entries()) {
    let error = yield [piece];
    for (let count = (index === 0 ? failures : 0) + 1; error; count++) {
      if (!mayRetry(error, count)) return { error };
      wasInterrupted ||= index > 0;
      error = yield [resync(piece.chip), piece];
    }
  }
  return { wasInterrupted };
}
