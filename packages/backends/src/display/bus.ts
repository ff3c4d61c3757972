import { OledError } from '@oledkit/core';
import type { Transport, Write } from '../transports/transport.js';
import { failureOf } from './outcome.js';

const WRITE_FAILED: string = 'Writing to the panel failed, so the next flush will set it up again';

// The time that a write gets under a deadline, in milliseconds. A byte takes 1.5 on I2C at 6 kHz.
const DEADLINE: number = 3000;
const DEADLINE_A_BYTE: number = 2;

/** A transport whose failures are all `OledError`s, and whose writes can be given a deadline. */
export class Bus {
  /** Set once a write has missed its deadline. Every later one fails with it. */
  timeout: OledError | undefined;
  readonly #transport: Transport;
  #hasDeadline: boolean = false;
  /** Starts the clock of the write that is on the bus, while there is one. */
  #startClock: (() => void) | undefined;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** Gives no promise, and throws its failure, where the transport finishes at once. */
  write(writes: readonly Write[], bytes: number): Promise<void> | undefined {
    if (this.timeout) throw this.timeout;
    try {
      const writing = this.#transport.write(writes);
      return typeof writing?.then === 'function' ? this.#watch(writing, bytes) : undefined;
    } catch (cause) {
      throw failureOf(WRITE_FAILED, cause);
    }
  }

  /** From now on a write that hangs fails, the one on the bus included. */
  setDeadline(): void {
    this.#hasDeadline = true;
    this.#startClock?.();
  }

  async #watch(writing: Promise<void>, bytes: number): Promise<void> {
    const limit = DEADLINE + DEADLINE_A_BYTE * bytes;
    let timer: NodeJS.Timeout | undefined;
    try {
      await new Promise<void>((resolve, reject): void => {
        writing.then(resolve, (cause: unknown): void => reject(failureOf(WRITE_FAILED, cause)));
        this.#startClock = (): void => {
          timer = setTimeout((): void => reject(this.#timeOut(limit)), limit);
        };
        if (this.#hasDeadline) this.#startClock();
      });
    } finally {
      clearTimeout(timer);
      this.#startClock = undefined;
    }
  }

  #timeOut(limit: number): OledError {
    this.timeout = new OledError(
      'TRANSFER_FAILED',
      `A write to the panel still hung after ${limit} ms, so the chip was not put to sleep. ` +
        'Check the bus, and switch the panel off at its supply.',
    );
    return this.timeout;
  }
}
