/// <reference lib="esnext.disposable" preserve="true" />
import type { InputAction, InputEvent } from '@oledkit/core';

type Gesture = Exclude<InputEvent['type'], InputAction>;

/** What a finger did. */
export interface TouchScreenEvent {
  /** It landed, moved to another pixel, or lifted. Every `down` gets one `up`, unless `close` comes first. */
  readonly type: 'down' | 'move' | 'up';
  /** Tells fingers apart: the same from `down` to `up`, and free again afterwards. */
  readonly id: number;
  /** The surface pixel under the finger, always on the surface. For `up`, the last one known. */
  readonly x: number;
  /** See `x`. */
  readonly y: number;
  /** The size of the contact, in the chip's own unit. */
  readonly size: number;
  /** True for an `up` that stands in for a lost chip, not a lifted finger: do not take it as a tap. */
  readonly canceled: boolean;
}

/** An open touch screen. It keeps the process alive until it is closed. */
export interface TouchScreen extends AsyncDisposable {
  /** Calls `listener` at each event of that type. What it throws or rejects with goes to `onError`. */
  on(type: TouchScreenEvent['type'], listener: (event: TouchScreenEvent) => unknown): this;
  /** Hears one gesture: `tap`, `long-press`, `drag` or `swipe`. */
  on<Type extends Gesture>(
    type: Type,
    listener: (event: InputEvent & { type: Type }) => unknown,
  ): this;
  /** Hears every gesture. */
  on(type: 'input', listener: (event: InputEvent) => unknown): this;
  /** Removes a listener. */
  off(type: TouchScreenEvent['type'], listener: (event: TouchScreenEvent) => unknown): this;
  off<Type extends Gesture>(
    type: Type,
    listener: (event: InputEvent & { type: Type }) => unknown,
  ): this;
  off(type: 'input', listener: (event: InputEvent) => unknown): this;
  /** Stops the events at once, then lets go of the bus and the pins. Safe twice, and in a listener. */
  close(): Promise<void>;
}
