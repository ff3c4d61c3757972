import { checkNumber, optionChecker } from '@oledkit/core/internal';
import { checkOptions } from '../checks.js';
import { checkSignal, waitUntil } from './wait.js';

/** How a frame loop runs. */
export interface FrameLoopOptions {
  /** Frames a second, from 0.0001 to 1000. */
  readonly fps: number;
  /** Ends the loop at once, with no error. */
  readonly signal?: AbortSignal;
}

/** One turn of a frame loop. */
export interface FrameTick {
  /** The frame's number from 0. It skips dropped frames. */
  readonly index: number;
  /** When the frame was due, in milliseconds since the first. */
  readonly elapsed: number;
  /** How many frames were dropped just before this one. */
  readonly dropped: number;
}

const checkKeys: (options: object) => void = optionChecker('frameLoop', 'fps signal');

/** Paces a `for await` loop. When its body is too slow, frames are dropped and time keeps true. */
export async function* frameLoop(options: FrameLoopOptions): AsyncIterable<FrameTick> {
  checkOptions(options);
  checkKeys(options);
  const { signal } = options;
  const period = 1000 / checkNumber('fps', options.fps, 0.0001, 1000);
  checkSignal(signal);
  if (signal?.aborted) return;
  const start = performance.now();
  yield { index: 0, elapsed: 0, dropped: 0 };
  for (let next = 1; await waitUntil(start + next * period, signal); ) {
    const index = Math.max(next, Math.floor((performance.now() - start) / period));
    yield { index, elapsed: index * period, dropped: index - next };
    next = index + 1;
  }
}
