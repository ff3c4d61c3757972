import { OledError } from '@oledkit/core';
import { checkCallback, warnOnce } from '@oledkit/core/internal';
import { number, optionReader } from '../screen/rules.js';

/** A value that is slow to get. Looking at any of its fields in a running screen starts it. */
export interface Source<Value> {
  /** The latest answer, which a failure leaves in place. Undefined until the first one. */
  readonly value: Value | undefined;
  /** Why the latest reading failed. Undefined if it did not. */
  readonly error: Error | undefined;
  /** Whether a reading is under way, or the first one is yet to begin. */
  readonly loading: boolean;
  /** Reads again at once, or as soon as the reading that is under way has ended. */
  refresh(): void;
}

/** When a `source` reads. Times are milliseconds. */
export interface SourceOptions {
  /** From the start of one reading to the start of the next. Default: it reads only once. */
  readonly every?: number;
  /** A reading that takes longer is aborted, and counts as a failure. Default 30,000. */
  readonly timeout?: number;
}

type Read<Value> = (info: { readonly signal: AbortSignal }) => Value | PromiseLike<Value>;

/** The longest delay that a timer takes. */
export const LONGEST_WAIT_MILLISECONDS: number = 2 ** 31 - 1;
/** After a failure. Each further one doubles the pause, up to the longest. */
const FIRST_PAUSE_MILLISECONDS: number = 1000;
const LONGEST_PAUSE_MILLISECONDS: number = 60_000;

const readOptions: (options?: object) => SourceOptions = optionReader('source', {
  every: number(1, Infinity),
  timeout: number(1, Infinity),
});

/** The watcher whose screen is being described or drawn. */
let looking: Watcher | undefined;

/** The sources that one screen has looked at. They run until it ends. */
export class Watcher {
  readonly redraw: () => void;
  readonly #feeds: Set<Feed<unknown>> = new Set();
  /** Those that were made inside the screen's function, each with the frame that last looked. */
  readonly #homeless: Map<Feed<unknown>, number> = new Map();
  #frame: number = 0;
  #abandoned: number = 0;

  constructor(redraw: () => void) {
    this.redraw = redraw;
  }

  /** Runs `work`, and starts the sources that it looks at. */
  static during(watcher: Watcher | undefined, work: () => void): void {
    const outer = looking;
    looking = watcher;
    try {
      work();
    } finally {
      looking = outer;
    }
  }

  see(feed: Feed<unknown>): void {
    if (feed.isHomeless) this.#homeless.set(feed, this.#frame);
    this.#feeds.add(feed);
    feed.join(this);
  }

  /** Before each description. Nobody holds a source that is made anew for every frame. */
  sweep(): void {
    if (this.#homeless.size === 0) return;
    const before = this.#feeds.size;
    for (const [feed, frame] of this.#homeless) if (frame !== this.#frame) this.drop(feed);
    this.#abandoned = this.#feeds.size < before ? this.#abandoned + 1 : 0;
    if (this.#abandoned === 5) {
      warnOnce(
        "A source that is made anew for each frame never shows its answer. Make it once, outside the screen's function.",
      );
    }
    this.#frame++;
  }

  drop(feed: Feed<unknown>): void {
    this.#homeless.delete(feed);
    this.#feeds.delete(feed);
    feed.leave(this);
  }

  end(): void {
    for (const feed of this.#feeds) this.drop(feed);
  }
}

class Feed<Value> {
  value: Value | undefined;
  error: Error | undefined;
  loading: boolean = true;
  readonly isHomeless: boolean = looking !== undefined;
  readonly #read: Read<Value>;
  readonly #options: SourceOptions;
  readonly #watchers: Set<Watcher> = new Set();
  /** Of the reading that is under way. */
  #abort: AbortController | undefined;
  /** Its deadline, or else the start of the next one. */
  #timer: ReturnType<typeof setTimeout> | undefined;
  #pause: number = 0;
  #isWanted: boolean = false;
  /** The latest call of `read`, until it settles. One that ignores its signal outlasts its reading. */
  #call: Promise<void> | undefined;
  #isWaitingForCall: boolean = false;

  constructor(read: Read<Value>, options: SourceOptions) {
    this.#read = read;
    this.#options = options;
  }

  join(watcher: Watcher): void {
    const isIdle = this.#watchers.size === 0;
    this.#watchers.add(watcher);
    if (!isIdle) return;
    this.loading = true;
    // The program's function does not run in the middle of a frame.
    this.#after(0, (): void => this.#begin());
  }

  leave(watcher: Watcher): void {
    this.#watchers.delete(watcher);
    if (this.#watchers.size > 0) return;
    clearTimeout(this.#timer);
    this.#abort?.abort();
    this.#abort = undefined;
    this.#isWaitingForCall = false;
    this.loading = false;
  }

  end(): void {
    for (const watcher of this.#watchers) watcher.drop(this);
  }

  refresh(): void {
    if (this.#isWaitingForCall) return;
    if (this.#abort) this.#isWanted = true;
    else if (this.#watchers.size > 0) this.#after(0, (): void => this.#begin());
  }

  #after(wait: number, work: () => void): void {
    clearTimeout(this.#timer);
    if (wait < Infinity) this.#timer = setTimeout(work, Math.min(wait, LONGEST_WAIT_MILLISECONDS));
  }

  #setLoading(loading: boolean): void {
    if (loading !== this.loading) for (const watcher of this.#watchers) watcher.redraw();
    this.loading = loading;
  }

  /** Waits for a call that was given up but still runs, though not for ever: it may never settle. */
  #begin(): void {
    this.#isWaitingForCall = this.#call !== undefined;
    if (this.#call) this.#after(LONGEST_PAUSE_MILLISECONDS, (): void => this.#readNow());
    else this.#readNow();
  }

  #readNow(): void {
    const { every = Infinity, timeout = 30_000 } = this.#options;
    const abort = new AbortController();
    const start = performance.now();
    this.#abort = abort;
    this.#isWanted = false;
    this.#isWaitingForCall = false;
    this.#setLoading(true);
    const end = (error: Error | undefined, value: Value | undefined): void => {
      // The answer to a reading that was given up counts for nothing.
      if (this.#abort !== abort) return;
      this.#abort = undefined;
      this.error = error;
      if (!error) this.value = value;
      const longer = this.#pause ? 2 * this.#pause : Math.min(every, FIRST_PAUSE_MILLISECONDS);
      this.#pause = error ? Math.min(longer, LONGEST_PAUSE_MILLISECONDS) : 0;
      const wait = error ? this.#pause : Math.max(0, start + every - performance.now());
      this.#after(this.#isWanted ? 0 : wait, (): void => this.#begin());
      this.#setLoading(false);
    };
    this.#after(timeout, (): void => {
      const error = new OledError('NO_RESPONSE', `No answer came within ${timeout / 1000} s.`);
      end(error, undefined);
      abort.abort(error);
    });
    const settle = (error: Error | undefined, value: Value | undefined): void => {
      if (this.#call !== call) return;
      this.#call = undefined;
      end(error, value);
      if (this.#isWaitingForCall) this.#readNow();
    };
    const call = new Promise<Value>((resolve): void =>
      resolve(this.#read({ signal: abort.signal })),
    ).then(
      (value: Value): void => settle(undefined, value),
      (error: unknown): void =>
        settle(
          error instanceof Error ? error : new Error(String(error), { cause: error }),
          undefined,
        ),
    );
    this.#call = call;
  }
}

/** Stops a source that the program has let go of, as when it makes one for each chosen station. */
const forgotten: FinalizationRegistry<Feed<unknown>> = new FinalizationRegistry((feed): void =>
  feed.end(),
);

/**
 * Keeps the answer of a slow function, such as a web request, for screens to show. It starts when a
 * running screen first looks at it, has that screen redrawn on each answer, and ends with it.
 */
export function source<Value>(
  read: (info: { readonly signal: AbortSignal }) => Value | PromiseLike<Value>,
  options?: SourceOptions,
): Source<Value> {
  checkCallback('read', read);
  const feed = new Feed(read, readOptions(options));
  const seen = (): Feed<Value> => {
    looking?.see(feed);
    return feed;
  };
  const handle = {
    get value(): Value | undefined {
      return seen().value;
    },
    get error(): Error | undefined {
      return seen().error;
    },
    get loading(): boolean {
      return seen().loading;
    },
    refresh: (): void => feed.refresh(),
  };
  forgotten.register(handle, feed);
  return handle;
}
