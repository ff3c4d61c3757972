import type { Output } from '../host.js';

/** Milliseconds between two reports. Work that is over sooner says nothing. */
const TERMINAL_INTERVAL: number = 250;
const LOG_INTERVAL: number = 2000;
const CLEAR_LINE: string = '\r\x1b[K';

/** Says how far long work has come: on one line of a terminal, or now and then in a log. */
export class Progress {
  readonly #output: Output;
  readonly #interval: number;
  readonly #timer: NodeJS.Timeout;
  #status: string;
  #reportedAt: number = performance.now();
  #isShowing: boolean = false;

  constructor(output: Output, status: string) {
    this.#output = output;
    this.#status = status;
    this.#interval = output.isTTY ? TERMINAL_INTERVAL : LOG_INTERVAL;
    // The timer covers one long wait; `update` covers work that never lets a timer run.
    this.#timer = setTimeout((): void => this.#report(), this.#interval).unref();
  }

  update(status: string): void {
    this.#status = status;
    if (performance.now() - this.#reportedAt >= this.#interval) this.#report();
  }

  /** Waits for the work, then takes the report off the terminal. */
  async until<Result>(work: Promise<Result>): Promise<Result> {
    try {
      return await work;
    } finally {
      clearTimeout(this.#timer);
      if (this.#isShowing) this.#output.write(CLEAR_LINE);
    }
  }

  #report(): void {
    clearTimeout(this.#timer);
    this.#reportedAt = performance.now();
    this.#isShowing = this.#output.isTTY ?? false;
    this.#output.write(this.#isShowing ? `${CLEAR_LINE}${this.#status}` : `${this.#status}\n`);
  }
}
