import type { InputEvent } from '@oledkit/core';
import { LONG_PRESS } from '../timing.js';
import type { TouchScreenEvent } from './touch-screen.js';

// In pixels.
/** A fingertip rolls about this far while it seems to rest. */
const TAP_TOLERANCE: number = 4;
const SHORTEST_SWIPE: number = 12;
/** In milliseconds. A slower stroke is only a drag. */
const LONGEST_SWIPE: number = 500;

interface Stroke {
  readonly first: TouchScreenEvent;
  readonly startTime: number;
  /** Where the last drag was told, or else where the finger landed. */
  last: TouchScreenEvent;
  state: 'resting' | 'held' | 'dragging';
}

/** Turns what the fingers do into taps, long presses, drags and swipes. Only a lone finger counts. */
export class Gestures {
  readonly #emit: (gesture: InputEvent) => void;
  #fingerCount: number = 0;
  #stroke: Stroke | undefined;
  #holdTimer: NodeJS.Timeout | undefined;

  constructor(emit: (gesture: InputEvent) => void) {
    this.#emit = emit;
  }

  follow(event: TouchScreenEvent): void {
    const stroke = this.#stroke;
    if (event.type === 'down') {
      // A second finger is a palm or a pinch, and ends whatever the first was doing.
      this.cancel();
      if (++this.#fingerCount === 1) this.#begin(event);
    } else if (event.type === 'up') {
      this.#fingerCount--;
      this.cancel();
      if (stroke && !event.canceled) this.#finish(stroke, event);
    } else if (stroke) {
      this.#move(stroke, event);
    }
  }

  cancel(): void {
    clearTimeout(this.#holdTimer);
    this.#stroke = undefined;
  }

  #begin(first: TouchScreenEvent): void {
    const stroke: Stroke = { first, last: first, startTime: performance.now(), state: 'resting' };
    this.#stroke = stroke;
    this.#holdTimer = setTimeout((): void => {
      stroke.state = 'held';
      this.#emit({ type: 'long-press', x: first.x, y: first.y });
    }, LONG_PRESS);
  }

  #move(stroke: Stroke, event: TouchScreenEvent): void {
    const [deltaX, deltaY] = [event.x - stroke.last.x, event.y - stroke.last.y];
    if (stroke.state !== 'dragging' && Math.hypot(deltaX, deltaY) <= TAP_TOLERANCE) return;
    clearTimeout(this.#holdTimer);
    stroke.state = 'dragging';
    stroke.last = event;
    this.#emit({ type: 'drag', x: event.x, y: event.y, deltaX, deltaY });
  }

  #finish({ first: { x, y }, startTime, state }: Stroke, end: TouchScreenEvent): void {
    if (state === 'resting') this.#emit({ type: 'tap', x, y });
    const [across, down] = [end.x - x, end.y - y];
    const isFar = Math.max(Math.abs(across), Math.abs(down)) >= SHORTEST_SWIPE;
    if (!isFar || performance.now() - startTime > LONGEST_SWIPE) return;
    const sideways = across < 0 ? 'left' : 'right';
    const upright = down < 0 ? 'up' : 'down';
    const direction = Math.abs(across) >= Math.abs(down) ? sideways : upright;
    this.#emit({ type: 'swipe', x, y, direction });
  }
}
