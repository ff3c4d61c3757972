import { type InputEvent, type InputSource, OledError } from '@oledkit/core';
import { isWorthRetrying, messageOf, warn } from '@oledkit/core/internal';
import { Alarm } from './alarm.js';
import type { RunDisplay, RunOptions } from './options.js';
import { Screen, type ScreenSource } from './screen.js';
import { onSignals } from './signals.js';

type Settings = RunOptions & Required<Pick<RunOptions, 'inputs' | 'interval' | 'fps' | 'close'>>;

/** After a failed flush. Each failure doubles the wait, up to the longest. */
const FIRST_RETRY_MILLISECONDS: number = 50;
const LONGEST_RETRY_MILLISECONDS: number = 2000;
/** Timers fire up to a millisecond early, and a clock must not be drawn just before its second. */
const TICK_MARGIN_MILLISECONDS: number = 2;
/** The glass takes up to this long to light, and a flick of a knob gives several clicks. */
const WAKING_MILLISECONDS: number = 250;

function warnOfFault(error: Error): void {
  warn(`The screen could not be sent, and will be tried again. ${messageOf(error)}`);
}

/**
 * Draws and flushes, one frame at a time. While a frame is on the bus no other is drawn, so a slow
 * bus drops frames and the next one shows the present.
 */
export class Loop {
  readonly finished: Promise<void>;
  readonly #display: RunDisplay;
  readonly #settings: Settings;
  readonly #screen: Screen;
  /** One timer serves frames and intervals, as each waking of the process has its price. */
  readonly #alarm: Alarm = new Alarm((time: number): void => this.#wake(time));
  #lastFrame: number = -Infinity;
  /** When the next frame is wanted, and when the bus may be tried again after a fault. */
  #due: number = Infinity;
  #notBefore: number = 0;
  #retryDelay: number = 0;
  /** Input before this time belongs to the press, turn or stroke that woke the glass. */
  #wakingUntil: number = 0;
  #isFlushing: boolean = false;
  #isPolling: boolean = false;
  /** Nothing is drawn before the first readings are in. */
  #hasReadings: boolean;
  #isStopped: boolean = false;
  #failure: { error: unknown } | undefined;
  /** When the next interval begins. */
  #tickTime: number = 0;
  #onStopped!: () => void;

  constructor(display: RunDisplay, source: ScreenSource, settings: Settings) {
    const { inputs, theme } = settings;
    this.#display = display;
    this.#settings = settings;
    this.#hasReadings = settings.poll === undefined;
    this.#screen = new Screen(display.surface, source, {
      levels: display.levels,
      theme,
      band: display.band,
      onInput: settings.onInput,
      redraw: (): void => this.redraw(),
      hasInput: inputs.length > 0,
      hasPrevious: inputs.some(({ actions }: InputSource) => actions?.includes('previous')),
      watch: (result: unknown): void => this.#watch(result),
    });
    this.finished = this.#run();
  }

  redraw(): void {
    this.#want(this.#alarm.now());
  }

  /** Pushes a screen, and gives its answer. If it is closed without one, that is `otherwise`. */
  ask<Answer>(
    make: (onAnswer: (answer: Answer) => void) => ScreenSource,
    otherwise: Answer,
  ): Promise<Answer> {
    if (this.#isStopped) return Promise.resolve(otherwise);
    return new Promise<Answer>((resolve): void => {
      const source = make((answer: Answer): void => {
        resolve(answer);
        close();
      });
      const close = this.#screen.push(source, (): void => resolve(otherwise));
      this.redraw();
    });
  }

  pop(): void {
    this.#screen.pop();
  }

  stop(): void {
    this.#isStopped = true;
    this.#alarm.stop();
    this.#onStopped();
  }

  async #run(): Promise<void> {
    const { inputs, signal } = this.#settings;
    const stopped = new Promise<void>((resolve): void => {
      this.#onStopped = resolve;
    });
    const stop = (): void => this.stop();
    const take = (event: InputEvent): void => this.#guard((): void => this.#take(event));
    const ignoreSignals = onSignals((): Promise<unknown> => {
      stop();
      return Promise.allSettled([this.finished]);
    });
    signal?.addEventListener('abort', stop);
    for (const input of inputs) input.on('input', take);
    if (signal?.aborted) stop();
    // Not at once, so that the program's callbacks can use what `run` returns.
    else this.#schedule();

    await stopped;
    signal?.removeEventListener('abort', stop);
    for (const input of inputs) input.off('input', take);
    await this.#showLastFrame().catch((error: unknown): void => this.#fail(error));
    this.#screen.end();
    await this.#close();
    ignoreSignals();
    if (this.#failure) throw this.#failure.error;
  }

  /** A picture that stays lit shows the program's last state, such as "Shutting down". */
  async #showLastFrame(): Promise<void> {
    if (this.#settings.close === 'off' || this.#failure || !this.#hasReadings) return;
    this.#screen.draw(this.#alarm.now());
    await this.#flush();
  }

  async #close(): Promise<void> {
    const { close, inputs } = this.#settings;
    if (close === false) return;
    const closings = [
      ...inputs.map((input: InputSource & { close?(): unknown }) => () => input.close?.()),
      () => this.#display.close({ off: close === 'off' }),
    ];
    for (const closing of closings) {
      try {
        await closing();
      } catch (error) {
        this.#failure ??= { error };
      }
    }
  }

  #fail(error: unknown): void {
    this.#failure ??= { error };
    this.stop();
  }

  /** Runs work that calls the program, whose errors end the screen. */
  #guard(work: () => void): void {
    try {
      if (!this.#isStopped) work();
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Redraws when an async callback is done, as it may have changed the program's state. */
  #watch(result: unknown): void {
    if (!(result instanceof Promise)) return;
    result.then(
      (): void => this.redraw(),
      (error: unknown): void =>
        // Such as a `setContrast` that met a loose wire.
        isWorthRetrying(error) ? this.#guard((): void => this.#recover(error)) : this.#fail(error),
    );
  }

  #tick(time: number): void {
    const { interval, poll } = this.#settings;
    this.#tickTime = time + interval - (Date.now() % interval) + TICK_MARGIN_MILLISECONDS;
    // A slow poll holds up no frame.
    if ((!poll || this.#isPolling) && this.#hasReadings) this.#due = time;
    if (!poll || this.#isPolling) return;
    this.#isPolling = true;
    const polling = async (): Promise<void> => {
      try {
        await poll();
      } finally {
        this.#isPolling = false;
      }
      this.#hasReadings = true;
    };
    this.#watch(polling());
  }

  #take(event: InputEvent): void {
    if (this.#onlyWakes(event) || !this.#hasReadings) return;
    this.#screen.take(event, this.#alarm.now());
    this.redraw();
  }

  /** Tells the display of the event. Nobody saw what an event on dark glass would do. */
  #onlyWakes({ type }: InputEvent): boolean {
    const now = this.#alarm.now();
    const wasAsleep = this.#display.noteActivity?.() === true;
    if (wasAsleep || (type === 'drag' && now < this.#wakingUntil))
      this.#wakingUntil = now + WAKING_MILLISECONDS;
    return now < this.#wakingUntil;
  }

  /** Asks for a frame at that time, unless one is wanted sooner. */
  #want(time: number): void {
    if (time >= this.#due || !this.#hasReadings) return;
    this.#due = time;
    this.#schedule();
  }

  #frameTime(): number {
    const soonest = this.#lastFrame + Math.floor(1000 / this.#settings.fps);
    return Math.max(this.#due, soonest, this.#notBefore);
  }

  /** The timer also keeps the process alive when there is no interval. */
  #schedule(frameTime: number = this.#frameTime()): void {
    if (!this.#isStopped) this.#alarm.set(Math.ceil(Math.min(this.#tickTime, frameTime)));
  }

  #wake(time: number): void {
    try {
      if (time >= this.#tickTime) this.#tick(time);
      const isWanted = time >= this.#frameTime() && !this.#isStopped;
      // The end of a flush sets the timer for a frame that had to wait.
      if (isWanted && this.#isFlushing) this.#schedule(Infinity);
      else if (isWanted) this.#frame(time);
      else this.#schedule();
    } catch (error) {
      this.#fail(error);
    }
  }

  #frame(time: number): void {
    this.#lastFrame = time;
    this.#due = Infinity;
    this.#isFlushing = true;
    const change = this.#screen.draw(time);
    // The screen's function may have asked for a frame too.
    this.#due = Math.min(this.#due, change);
    this.#schedule();
    if (!this.#isStopped) void this.#flush();
  }

  async #flush(): Promise<void> {
    const { sight } = this.#screen;
    const { revision } = sight;
    try {
      await this.#display.flush();
      sight.seen = revision;
      this.#retryDelay = 0;
    } catch (error) {
      if (error instanceof OledError && error.code === 'CLOSED') this.stop();
      else this.#recover(error);
    }
    this.#isFlushing = false;
    this.#schedule();
  }

  /** Reports the start of an outage, and flushes again after a wait. */
  #recover(error: unknown): void {
    const { onError = warnOfFault } = this.#settings;
    const isFirst = this.#retryDelay === 0;
    this.#retryDelay = isFirst
      ? FIRST_RETRY_MILLISECONDS
      : Math.min(2 * this.#retryDelay, LONGEST_RETRY_MILLISECONDS);
    this.#notBefore = this.#alarm.now() + this.#retryDelay;
    this.#want(this.#notBefore);
    try {
      if (isFirst) this.#watch(onError(error as Error));
    } catch (thrown) {
      this.#fail(thrown);
    }
  }
}
