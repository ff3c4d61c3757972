// A short program is over before anyone can open its address. These hold it back for a while.
import { onHandledSignal } from './program-exit.js';

// In milliseconds.
/** Time for a person to read the address and open it. */
const WAIT_FOR_PERSON: number = 30_000;
/** Time for a page that is open from an earlier run to reconnect. */
const WAIT_FOR_OPEN_PAGE: number = 1000;
/** Time for such a page's next try, if its tab is in view. */
const WAIT_FOR_NEXT_TRY: number = 400;

/** Scripts, tests and services have nobody at a terminal, and no page can know a random port. */
export function defaultWait(port: number | undefined): number {
  if (process.stderr.isTTY && process.stdin.isTTY && !process.env.CI) return WAIT_FOR_PERSON;
  return port === 0 ? 0 : WAIT_FOR_OPEN_PAGE;
}

/** Keeps the process alive until a page connects or the time is up, with or without a `close`. */
export class FirstPage {
  /** False once a page has come, or the user has asked the program to stop. */
  #isWanted: boolean;
  readonly #deadline: number;
  readonly #over: Promise<void>;
  #giveUp: () => void = (): void => undefined;

  constructor(milliseconds: number) {
    this.#isWanted = milliseconds > 0;
    this.#deadline = performance.now() + milliseconds;
    this.#over = new Promise((resolve): void => {
      const timer = setTimeout((): void => this.#giveUp(), milliseconds);
      // A program that handles Ctrl-C closes its display next, and must not be held back then.
      const stopWatching = onHandledSignal((): void => {
        this.#isWanted = false;
        this.#giveUp();
      });
      this.#giveUp = (): void => {
        clearTimeout(timer);
        stopWatching();
        resolve();
      };
    });
  }

  arrive(): void {
    this.#isWanted = false;
    this.#giveUp();
  }

  /** Lets a page from an earlier run come before the first frame, so that it hears of a crash there. */
  async waitForOpenPage(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const nextTry = new Promise((resolve): void => {
      timer = setTimeout(resolve, WAIT_FOR_NEXT_TRY);
    });
    await Promise.race([this.#over, nextTry]);
    clearTimeout(timer);
  }

  /** Waits out what is left of the time, and tells the user why. */
  async wait(log: (line: string) => void): Promise<void> {
    const left = this.#deadline - performance.now();
    if (!this.#isWanted) return;
    if (left > WAIT_FOR_OPEN_PAGE) {
      log(`waiting up to ${Math.round(left / 1000)} s for the page to be opened (Ctrl-C to stop)`);
    }
    if (left > 0) await this.#over;
    this.#giveUp();
    if (this.#isWanted) {
      log('no page was opened. For more time, use the transport "preview,waitForPage=60000"');
    }
  }
}
