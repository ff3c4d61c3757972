import { type ErrorCode, OledError } from '@oledkit/core';
import { checkChoice, invalid, messageOf } from '@oledkit/core/internal';
import { pause } from '../../pause.js';
import { Fingers } from './fingers.js';
import { Gt911 } from './gt911.js';
import { type Placement, placeOnSurface } from './placement.js';
import type { Contact } from './registers.js';
import type { TouchScreen, TouchScreenEvent } from './touch-screen.js';
import type { Wiring } from './wiring.js';

type EventType = TouchScreenEvent['type'];
type Listener = (event: TouchScreenEvent) => unknown;

interface ReaderSettings {
  readonly placement: Placement;
  readonly pollInterval: number;
  readonly onError: (error: OledError) => void;
}

// All in milliseconds.
/** With INT wired the chip is still read this often, which notices one that has died. */
const INTERRUPT_TIMEOUT: number = 250;
/** The ready bit can trail the edge, so Linux's goodix driver looks again for this long. */
const READY_PATIENCE: number = 20;
const READY_RETRY: number = 2;
const ERROR_RETRY: number = 20;
/** A glitch shorter than this does not break a stroke. A resting finger is reported far oftener. */
const GIVE_UP_FINGERS: number = 200;
const RECONNECT_INTERVAL: number = 1000;
/** A kind of failure is reported again only after it has been absent for this long. */
const QUIET_PERIOD: number = 5000;

/** Finds the chip and starts to read it. If that fails, the wiring is closed. */
export async function startReading(
  wiring: Wiring,
  address: number | undefined,
  settings: ReaderSettings,
): Promise<TouchScreen> {
  const chip = new Gt911(wiring, address);
  try {
    await chip.connect();
  } catch (error) {
    await wiring.close();
    throw error;
  }
  return new TouchReader(chip, wiring, settings);
}

/** Reads a connected chip until it is closed, through any fault, and tells the listeners. */
class TouchReader implements TouchScreen {
  readonly #chip: Gt911;
  readonly #wiring: Wiring;
  readonly #settings: ReaderSettings;
  readonly #fingers: Fingers = new Fingers();
  readonly #listeners: Record<EventType, Set<Listener>> = {
    down: new Set(),
    move: new Set(),
    up: new Set(),
  };
  readonly #lastFailures: WeakMap<object, number> = new WeakMap();
  readonly #stop: AbortController = new AbortController();
  readonly #running: Promise<void>;
  #closing: Promise<void> | undefined;
  /** When a read first failed, if no report has come since: the chip may have restarted. */
  #unsureSince: number | undefined;
  /** Set while reads keep failing. */
  #reconnectAt: number | undefined;

  constructor(chip: Gt911, wiring: Wiring, settings: ReaderSettings) {
    this.#chip = chip;
    this.#wiring = wiring;
    this.#settings = settings;
    this.#running = this.#run();
  }

  on(type: EventType, listener: Listener): this {
    if (this.#stop.signal.aborted) {
      throw new OledError('CLOSED', 'This touch screen is closed. Call openTouch again.');
    }
    if (typeof listener !== 'function') throw invalid('listener', 'a function', listener);
    this.#listenersOf(type).add(listener);
    return this;
  }

  off(type: EventType, listener: Listener): this {
    this.#listenersOf(type).delete(listener);
    return this;
  }

  close(): Promise<void> {
    this.#stop.abort();
    this.#closing ??= this.#running.then((): void | Promise<void> => this.#wiring.close());
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #listenersOf(type: EventType): Set<Listener> {
    return this.#listeners[checkChoice<EventType>('The event type', type, ['down', 'move', 'up'])];
  }

  async #run(): Promise<void> {
    while (!this.#stop.signal.aborted) {
      try {
        await this.#readNext();
        this.#reconnectAt = undefined;
      } catch (error) {
        this.#unsureSince ??= performance.now();
        this.#reconnectAt ??= performance.now() + RECONNECT_INTERVAL;
        this.#report(this.#chip, error, 'Reading the touch screen failed, and will be retried');
      }
      if (performance.now() - (this.#unsureSince ?? Infinity) >= GIVE_UP_FINGERS) {
        this.#emit(this.#fingers.cancel());
      }
    }
  }

  async #readNext(): Promise<void> {
    const { signal } = this.#stop;
    const { interrupt } = this.#wiring;
    let signaled = false;
    if (this.#reconnectAt !== undefined) await pause(ERROR_RETRY, signal);
    else if (interrupt) signaled = await interrupt.wait(INTERRUPT_TIMEOUT, signal);
    else await pause(this.#settings.pollInterval, signal);

    if (!signal.aborted && performance.now() >= (this.#reconnectAt ?? Infinity)) {
      // After a power cut the chip may need its reset, or answer at its other address.
      this.#reconnectAt = performance.now() + RECONNECT_INTERVAL;
      await this.#chip.connect();
    }
    const deadline = performance.now() + (signaled ? READY_PATIENCE : 0);
    while (!signal.aborted) {
      const taken = await this.#chip.takeReport((contacts): void => this.#deliver(contacts));
      if (taken || performance.now() >= deadline) return;
      await pause(READY_RETRY, signal);
    }
  }

  #deliver(contacts: readonly Contact[]): void {
    this.#unsureSince = undefined;
    const { placement } = this.#settings;
    const placed = contacts.map(
      (contact): Contact => placeOnSurface(contact, this.#chip, placement),
    );
    this.#emit(this.#fingers.update(placed));
  }

  #emit(events: readonly TouchScreenEvent[]): void {
    for (const event of events) {
      for (const listener of [...this.#listeners[event.type]]) {
        if (!this.#stop.signal.aborted) void this.#call(listener, event);
      }
    }
  }

  async #call(listener: Listener, event: TouchScreenEvent): Promise<void> {
    try {
      await listener(event);
    } catch (error) {
      this.#report(
        listener,
        error,
        `A touch listener for "${event.type}" failed`,
        'CALLBACK_FAILED',
      );
    }
  }

  /** `source` is the chip or a listener: each is reported once for a run of failures. */
  #report(source: object, cause: unknown, summary: string, code?: ErrorCode): void {
    const last = this.#lastFailures.get(source) ?? -Infinity;
    this.#lastFailures.set(source, performance.now());
    if (performance.now() - last < QUIET_PERIOD) return;
    const error = new OledError(
      cause instanceof OledError ? cause.code : (code ?? 'TRANSFER_FAILED'),
      `${summary}: ${messageOf(cause)}`,
      { cause },
    );
    try {
      this.#settings.onError(error);
    } catch {
      process.emitWarning(error);
    }
  }
}
