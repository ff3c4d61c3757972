import { OledError } from '@oledkit/core';
import type { Transport, Write } from '../transports/transport.js';
import { failureOf } from './outcome.js';

const WRITE_FAILED: string = 'Writing to the panel failed';

// The time that a write gets under the deadline, in milliseconds. A byte takes 1.5 on I2C at 6 kHz.
const DEADLINE: number = 3000;
const DEADLINE_A_BYTE: number = 2;

/** A transport whose failures are all `OledError`s, and whose writes can be given a deadline. */
export class Bus {
  /** Set once a write has missed the deadline. Every later write fails with it. */
  timeout: OledError | undefined;
  readonly #transport: Transport;
  /** What the transport reported between two writes. The next write fails with it. */
  #loss: OledError | undefined;
  /** The deadline's timer, while there is a deadline. */
  #deadline: NodeJS.Timeout | undefined;
  // The latest write: its size, and how to fail it without waiting for the transport.
  #bytes: number = 0;
  #abandon: ((error: OledError) => void) | undefined;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** If the transport finishes at once, this returns no promise, and throws any failure. */
  write(writes: readonly Write[], bytes: number): Promise<void> | undefined {
    const failure = this.timeout ?? this.#loss;
    this.#loss = undefined;
    if (failure) throw failure;
    this.#bytes = bytes;
    if (this.#deadline) this.startDeadline();
    let writing: void | Promise<void>;
    try {
      writing = this.#transport.write(writes);
    } catch (cause) {
      throw failureOf(WRITE_FAILED, cause);
    }
    if (typeof writing?.then !== 'function') return undefined;
    return new Promise((resolve, reject): void => {
      this.#abandon = reject;
      writing.then(resolve, (cause: unknown): void => reject(failureOf(WRITE_FAILED, cause)));
    });
  }

  /** The transport has lost its device, so the panel may have lost its power. */
  noteLoss(cause: unknown): void {
    this.#loss = failureOf(WRITE_FAILED, cause);
  }

  /** Until `endDeadline`, a write that hangs fails. That includes the one that is on the bus. */
  startDeadline(): void {
    const limit = DEADLINE + DEADLINE_A_BYTE * this.#bytes;
    clearTimeout(this.#deadline);
    this.#deadline = setTimeout((): void => {
      this.timeout = new OledError(
        'TRANSFER_FAILED',
        `A write to the panel still hung after ${limit} ms, so the chip was not put to sleep. ` +
          'Check the bus, and switch the panel off at its supply.',
      );
      this.#abandon?.(this.timeout);
    }, limit);
  }

  endDeadline(): void {
    clearTimeout(this.#deadline);
    this.#deadline = undefined;
  }
}
