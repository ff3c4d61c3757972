import type { CheckedOptions } from './options.js';

type IdleOptions = NonNullable<CheckedOptions['idle']>;

/** Tells when nothing has happened for so long that the glass should dim or sleep. */
export class IdleTimer {
  isDimmed: boolean = false;
  isAsleep: boolean = false;
  readonly options: IdleOptions;
  readonly #onChange: () => void;
  /** Made at the first activity. They do not keep the process alive. */
  #timers: NodeJS.Timeout[] | undefined;

  /** `onChange` is called when `isDimmed` or `isAsleep` has become true. */
  constructor(options: IdleOptions, onChange: () => void) {
    this.options = options;
    this.#onChange = onChange;
  }

  /** Starts the idle time again, and says whether that ends a dimming or a sleep. */
  noteActivity(): boolean {
    const wasIdle = this.isDimmed || this.isAsleep;
    this.isDimmed = false;
    this.isAsleep = false;
    if (this.#timers) for (const timer of this.#timers) timer.refresh();
    else {
      const { dimAfter, sleepAfter } = this.options;
      this.#timers = [...this.#after(dimAfter, 'isDimmed'), ...this.#after(sleepAfter, 'isAsleep')];
    }
    return wasIdle;
  }

  /** Ends the timers for good. */
  stop(): void {
    for (const timer of this.#timers ?? []) clearTimeout(timer);
    this.#timers = [];
  }

  #after(delay: number | undefined, flag: 'isDimmed' | 'isAsleep'): NodeJS.Timeout[] {
    const expire = (): void => {
      this[flag] = true;
      this.#onChange();
    };
    return delay === undefined ? [] : [setTimeout(expire, delay).unref()];
  }
}
