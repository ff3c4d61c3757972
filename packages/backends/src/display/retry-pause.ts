// How long to wait for a failure of a bus to pass by itself.

/**
 * Milliseconds to wait after one, two, three, and four or more failures in a row. A single refused
 * byte costs no wait, two retries outlast an outage of 50 ms, and a dead bus gets 4 tries a second.
 */
const PAUSES: readonly number[] = [0, 60, 120, 250];

/** The time that must pass between a failed try and the next one, whoever asks for that. */
export class RetryPause {
  #timer: NodeJS.Timeout | undefined;
  #ended: Promise<void> | undefined;

  /** Starts the pause that follows this many failures in a row, in place of an earlier one. */
  start(failures: number): void {
    const milliseconds = PAUSES[Math.min(failures, PAUSES.length) - 1];
    clearTimeout(this.#timer);
    this.#ended = undefined;
    if (!milliseconds) return;
    this.#ended = new Promise((resolve): void => {
      this.#timer = setTimeout(resolve, milliseconds).unref();
    });
  }

  /** The pause keeps the process alive only once something waits for it. */
  wait(): Promise<void> | undefined {
    this.#timer?.ref();
    return this.#ended;
  }
}
