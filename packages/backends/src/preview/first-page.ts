// A short program is over before anyone can open its address. These hold it back for a while.

// In milliseconds.
/** Time for a person to read the address and open it. */
const WAIT_FOR_PERSON: number = 30_000;
/** Time for a page that is open from an earlier run to reconnect. */
const WAIT_FOR_OPEN_PAGE: number = 1000;

/** Scripts, tests and services have nobody at a terminal, and no page can know a random port. */
export function defaultWait(port: number | undefined): number {
  if (process.stderr.isTTY && process.stdin.isTTY && !process.env.CI) return WAIT_FOR_PERSON;
  return port === 0 ? 0 : WAIT_FOR_OPEN_PAGE;
}

/** Keeps the process alive until a page connects or the time is up, with or without a `close`. */
export class FirstPage {
  #arrived: boolean = false;
  readonly #deadline: number;
  readonly #over: Promise<void>;
  #giveUp: () => void = (): void => undefined;

  constructor(milliseconds: number) {
    this.#deadline = performance.now() + milliseconds;
    this.#over = new Promise((resolve): void => {
      const timer = setTimeout(resolve, milliseconds);
      this.#giveUp = (): void => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  arrive(): void {
    this.#arrived = true;
    this.#giveUp();
  }

  /** Waits out what is left of the time, and tells the user why. */
  async wait(log: (line: string) => void): Promise<void> {
    const left = this.#deadline - performance.now();
    if (this.#arrived) return;
    if (left > WAIT_FOR_OPEN_PAGE) {
      log(`waiting up to ${Math.round(left / 1000)} s for the page to be opened (Ctrl-C to stop)`);
    }
    // Ctrl-C ends a program that has no handler. In one that has, it must still end this wait.
    if (process.listenerCount('SIGINT') > 0) process.once('SIGINT', this.#giveUp);
    if (left > 0) await this.#over;
    process.off('SIGINT', this.#giveUp);
    this.#giveUp();
    if (!this.#arrived) {
      log('no page was opened. For more time, use the transport "preview,waitForPage=60000"');
    }
  }
}
