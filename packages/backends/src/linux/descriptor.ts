import { OledError } from '@oledkit/core';
import { printable } from '@oledkit/core/internal';

/**
 * An open file descriptor that is never closed under a call in flight: the kernel would hand its
 * number to the next file opened, and a call still waiting for a pool thread would land there.
 */
export class Descriptor {
  readonly #fd: number;
  readonly #path: string;
  readonly #release: () => void;
  #lastCall: Promise<unknown> = Promise.resolve();
  #closing: Promise<void> | undefined;

  constructor(fd: number, path: string, release: () => void) {
    this.#fd = fd;
    this.#path = path;
    this.#release = release;
  }

  /** The number, for a synchronous call. */
  get fd(): number {
    if (this.#closing) {
      throw new OledError('CLOSED', `${printable(this.#path)} is closed. Open it again first.`);
    }
    return this.#fd;
  }

  /** Runs an asynchronous call once those before it have ended. */
  async use<Result>(call: (fd: number) => Promise<Result>): Promise<Result> {
    const { fd } = this;
    const result = this.#lastCall.then(() => call(fd));
    this.#lastCall = result.catch(() => undefined);
    return result;
  }

  /** Waits for the calls already made. Safe twice. */
  close(): Promise<void> {
    this.#closing ??= this.#lastCall.then(this.#release);
    return this.#closing;
  }
}
