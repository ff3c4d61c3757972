import { setContrast, setPower } from './controls.js';
import type { CheckedOptions } from './options.js';
import type { PanelState } from './panel-state.js';

type Options = NonNullable<CheckedOptions['idle']>;

/**
 * Dims the glass and puts it to sleep when nothing happens. That is laid over the wanted state as a
 * batch is built, so activity which comes while the bus is busy leaves nothing stale in line.
 */
export class IdleTimer {
  readonly #options: Options;
  readonly #onIdle: () => void;
  #timers: NodeJS.Timeout[] = [];
  #isDimmed: boolean = false;
  #isAsleep: boolean = false;
  #isStopped: boolean = false;
  /** The last result of `applyTo`. The same object tells the reconciler that nothing is new. */
  #last: { readonly wanted: PanelState; readonly idle: PanelState } | undefined;

  /** The timers do not keep the process alive. */
  constructor(options: Options, onIdle: () => void) {
    this.#options = options;
    this.#onIdle = onIdle;
  }

  get isAsleep(): boolean {
    return this.#isAsleep;
  }

  /** Starts the idle time again, and says whether that ends a dimming or a sleep. */
  noteActivity(): boolean {
    const wasIdle = this.#isDimmed || this.#isAsleep;
    this.#isDimmed = false;
    this.#isAsleep = false;
    this.#clearTimers();
    this.#after(this.#options.dimAfter, (): void => {
      this.#isDimmed = true;
    });
    this.#after(this.#options.sleepAfter, (): void => {
      this.#isAsleep = true;
    });
    return wasIdle;
  }

  notePictureChange(): void {
    if (this.#options.wakeOnChange) this.noteActivity();
  }

  applyTo(wanted: PanelState): PanelState {
    if (!this.#isDimmed && !this.#isAsleep) return wanted;
    if (this.#last?.wanted !== wanted) {
      const { dimContrast } = this.#options;
      const dims = this.#isDimmed && (wanted.contrast ?? 0) > dimContrast;
      const dimmed = dims ? setContrast(wanted, dimContrast) : wanted;
      this.#last = { wanted, idle: this.#isAsleep ? setPower(dimmed, false) : dimmed };
    }
    return this.#last.idle;
  }

  stop(): void {
    this.#isStopped = true;
    this.#clearTimers();
  }

  #after(delay: number | undefined, change: () => void): void {
    if (delay === undefined || this.#isStopped) return;
    const expire = (): void => {
      change();
      this.#last = undefined;
      this.#onIdle();
    };
    this.#timers.push(setTimeout(expire, delay).unref());
  }

  #clearTimers(): void {
    for (const timer of this.#timers) clearTimeout(timer);
    this.#timers = [];
  }
}
