import type { InputEvent, OledError } from '@oledkit/core';
import { pause } from '../../pause.js';
import { type Listener, Listeners } from '../listeners.js';
import { Fingers } from './fingers.js';
import { Gestures } from './gestures.js';
import { Gt911 } from './gt911.js';
import { type Placement, placeOnSurface } from './placement.js';
import type { Contact } from './registers.js';
import type { TouchScreen, TouchScreenEvent } from './touch-screen.js';
import type { Wiring } from './wiring.js';

const EVENT_TYPES: readonly string[] = [
  'down',
  'move',
  'up',
  'tap',
  'long-press',
  'drag',
  'swipe',
  'input',
];

interface ReaderSettings {
  readonly placement: Placement;
  readonly pollInterval: number;
  readonly onError?: (error: OledError) => void;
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
  readonly #listeners: Listeners;
  readonly #gestures: Gestures = new Gestures((gesture: InputEvent): void => {
    this.#listeners.emit(gesture.type, gesture);
    this.#listeners.emit('input', gesture);
  });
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
    this.#listeners = new Listeners('openTouch', EVENT_TYPES, settings.onError);
    this.#running = this.#run();
  }

  on(type: string, listener: Listener): this {
    this.#listeners.add(type, listener);
    return this;
  }

  off(type: string, listener: Listener): this {
    this.#listeners.remove(type, listener);
    return this;
  }

  close(): Promise<void> {
    this.#stop.abort();
    this.#listeners.close();
    this.#gestures.cancel();
    this.#closing ??= this.#running.then((): void | Promise<void> => this.#wiring.close());
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #run(): Promise<void> {
    while (!this.#stop.signal.aborted) {
      try {
        await this.#readNext();
        this.#reconnectAt = undefined;
      } catch (error) {
        this.#unsureSince ??= performance.now();
        this.#reconnectAt ??= performance.now() + RECONNECT_INTERVAL;
        this.#listeners.report(
          this.#chip,
          error,
          'Reading the touch screen failed, and will be retried',
        );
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
      this.#listeners.emit(event.type, event);
      if (!this.#stop.signal.aborted) this.#gestures.follow(event);
    }
  }
}
