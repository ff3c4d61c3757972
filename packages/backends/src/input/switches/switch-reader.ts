import type { InputAction } from '@oledkit/core';
import type { Listener, Listeners } from '../listeners.js';
import { Button, type ButtonTiming } from './button.js';
import type { ButtonEvent, Buttons, Encoder } from './devices.js';
import { Quadrature } from './quadrature.js';
import type { OpenSwitches, Switches } from './switches.js';

/** What the switches are: buttons by name, and perhaps a knob's contacts `a` and `b`. */
export interface SwitchLayout {
  readonly buttons: readonly string[];
  readonly timing: ButtonTiming;
  readonly edgesPerClick?: 2 | 4;
}

type Actions = Partial<Record<ButtonEvent['type'], InputAction>>;

const NEXT: Actions = { down: 'next', 'long-press': 'next', repeat: 'next' };
const PREVIOUS: Actions = { down: 'previous', 'long-press': 'previous', repeat: 'previous' };
/** It waits for the release, as holding it means `back`. */
const SELECT: Actions = { press: 'select', 'long-press': 'back' };

/** Their events also name the button, so that a screen can tell left from up. */
const JOYSTICK: ReadonlyMap<string, Actions> = new Map([
  ['up', PREVIOUS],
  ['down', NEXT],
  ['left', PREVIOUS],
  ['right', NEXT],
]);

/** By a button's name and event. */
const ACTIONS: ReadonlyMap<string, Actions> = new Map([
  ['next', NEXT],
  ['previous', PREVIOUS],
  ['select', SELECT],
  ['enter', SELECT],
  ['back', { down: 'back' }],
  ...JOYSTICK,
]);

function actionsOf({ buttons, edgesPerClick }: SwitchLayout): InputAction[] {
  const names = edgesPerClick ? ['next', 'previous', ...buttons] : buttons;
  return [
    ...new Set(names.flatMap((name): InputAction[] => Object.values(ACTIONS.get(name) ?? {}))),
  ];
}

/** Turns the edges of some switches into events. It has a timer only while a button is in use. */
export class SwitchReader implements Buttons, Encoder {
  readonly actions: readonly InputAction[];
  readonly #listeners: Listeners;
  readonly #buttons: Map<string, Button> = new Map();
  #knob: Quadrature | undefined;
  #switches!: Switches;
  #timer: NodeJS.Timeout | undefined;
  #closing: Promise<void> | undefined;

  static async open(
    openSwitches: OpenSwitches,
    layout: SwitchLayout,
    listeners: Listeners,
  ): Promise<SwitchReader> {
    const { buttons, timing, edgesPerClick } = layout;
    const reader = new SwitchReader(actionsOf(layout), listeners);
    reader.#switches = await openSwitches({
      change: (name, isClosed, time): void => reader.#change(name, isClosed, time),
      reach: (time: number): void => reader.#reach(time),
      fail: (error: unknown): void => listeners.report(reader, error, 'Reading GPIO failed'),
    });
    const closed = reader.#switches.closedAtStart;
    for (const name of buttons) {
      const emit = (type: ButtonEvent['type']): void => reader.#emit({ type, button: name });
      reader.#buttons.set(name, new Button(closed.has(name), timing, emit));
    }
    if (edgesPerClick) {
      reader.#knob = new Quadrature({ a: closed.has('a'), b: closed.has('b') }, edgesPerClick);
    }
    return reader;
  }

  private constructor(actions: readonly InputAction[], listeners: Listeners) {
    this.actions = actions;
    this.#listeners = listeners;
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
    this.#listeners.close();
    clearTimeout(this.#timer);
    this.#closing ??= Promise.resolve(this.#switches.close());
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #change(name: string, isClosed: boolean, time: number): void {
    this.#catchUp(time);
    const button = this.#buttons.get(name);
    if (button) {
      button.change(isClosed, time);
    } else {
      const click = this.#knob?.change(name as 'a' | 'b', isClosed);
      if (click) this.#listeners.emit('input', { type: click > 0 ? 'next' : 'previous' });
    }
    this.#setTimer();
  }

  #reach(time: number): void {
    this.#catchUp(time);
    this.#setTimer();
  }

  /** Across all buttons, so that events keep their order however late the edges came. */
  #catchUp(time: number): void {
    for (let next = this.#nextDue(); next && next.due <= time; next = this.#nextDue()) next.step();
  }

  #nextDue(): Button | undefined {
    let first: Button | undefined;
    for (const button of this.#buttons.values()) {
      if (button.due < (first?.due ?? Infinity)) first = button;
    }
    return first;
  }

  #setTimer(): void {
    clearTimeout(this.#timer);
    const next = this.#nextDue();
    if (!next || this.#closing) return;
    this.#timer = setTimeout(
      (): void => {
        // After a busy spell, timers run before the edges that came meanwhile. Those must go first,
        // or a release among them would come too late to stop a long press.
        const time = this.#switches.now();
        setImmediate((): void => this.#reach(time));
      },
      Math.max(0, next.due - this.#switches.now()),
    );
  }

  #emit(event: ButtonEvent): void {
    this.#listeners.emit(event.type, event);
    const { button } = event;
    const actions = ACTIONS.get(button);
    const type = actions ? actions[event.type] : event.type === 'press' && (button as InputAction);
    if (!type) return;
    this.#listeners.emit('input', actions && !JOYSTICK.has(button) ? { type } : { type, button });
  }
}
