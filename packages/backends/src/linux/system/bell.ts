import { O_CLOEXEC } from '../abi.js';
import type { Libc } from './libc.js';
import { IS_EXITING } from './programs/thread-messages.js';

/** Ends the koffi thread's wait for edges, so that the thread can sleep while nothing happens. */
export class Bell {
  /** It is -1 if the kernel had none to give. */
  readonly fd: number;
  readonly #libc: Libc;
  readonly #onExit: () => void;

  constructor(libc: Libc, flags: Int32Array) {
    this.fd = libc.eventfd(0, O_CLOEXEC);
    this.#libc = libc;
    // Node waits for the thread before it exits. A listener that exits again would skip later ones.
    this.#onExit = (): void => {
      Atomics.store(flags, IS_EXITING, 1);
      this.ring();
    };
    process.prependListener('exit', this.#onExit);
  }

  ring(): void {
    // Not through node:fs, since Deno refuses a descriptor that it did not open itself.
    if (this.fd >= 0) this.#libc.addToEventfd(this.fd, 1);
  }

  close(): void {
    process.off('exit', this.#onExit);
    this.#libc.close(this.fd);
  }
}
