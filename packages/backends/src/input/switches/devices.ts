/// <reference lib="esnext.disposable" preserve="true" />
import type { InputAction, InputEvent } from '@oledkit/core';

/** What a button did. */
export interface ButtonEvent {
  /**
   * Every `down` gets an `up`, unless `close` comes first. A short stay down ends in a `press`. A
   * long one gives a `long-press` instead, and then a `repeat` again and again.
   */
  readonly type: 'down' | 'up' | 'press' | 'long-press' | 'repeat';
  /** Its name in `pins`. */
  readonly button: string;
}

/** Open buttons. Real ones keep the process alive until they are closed. */
export interface Buttons extends AsyncDisposable {
  /** The actions that it can give. */
  readonly actions: readonly InputAction[];
  /** Hears `next`, `previous`, `select` and `back`, from the buttons of those names. */
  on(type: 'input', listener: (event: InputEvent) => unknown): this;
  /** Hears any button. What a listener throws or rejects with goes to `onError`. */
  on(type: ButtonEvent['type'], listener: (event: ButtonEvent) => unknown): this;
  /** Removes a listener. */
  off(type: 'input', listener: (event: InputEvent) => unknown): this;
  off(type: ButtonEvent['type'], listener: (event: ButtonEvent) => unknown): this;
  /** Stops the events at once, then lets go of the pins. Safe twice, and in a listener. */
  close(): Promise<void>;
}

/** An open knob. A real one keeps the process alive until it is closed. */
export interface Encoder extends AsyncDisposable {
  /** The actions that it can give. */
  readonly actions: readonly InputAction[];
  /** Hears `next` or `previous` at each click, `select` at a push, and `back` at a long one. */
  on(type: 'input', listener: (event: InputEvent) => unknown): this;
  /** Removes a listener. */
  off(type: 'input', listener: (event: InputEvent) => unknown): this;
  /** Stops the events at once, then lets go of the pins. Safe twice, and in a listener. */
  close(): Promise<void>;
}
