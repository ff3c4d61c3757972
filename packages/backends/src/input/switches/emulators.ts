import { OledError } from '@oledkit/core';
import { checkChoice, checkInteger, checkNumber } from '@oledkit/core/internal';
import type { SwitchLayout } from './switch-reader.js';
import type { Switches, SwitchListener } from './switches.js';

// In milliseconds.
const SHORT_PRESS: number = 50;
const LONGEST_PRESS: number = 60_000;
const MOST_CLICKS: number = 10_000;

/** Contacts with a clock that can jump ahead, so that a test need not wait out a long press. */
class EmulatedSwitches {
  #open: { readonly listener: SwitchListener; readonly layout: SwitchLayout } | undefined;
  readonly #closed: Set<string> = new Set();
  #skipped: number = 0;

  get layout(): SwitchLayout {
    if (this.#open) return this.#open.layout;
    throw new OledError(
      'CLOSED',
      'Nothing reads this emulator. Pass it to openButtons or openEncoder as "emulator" first.',
    );
  }

  connect(listener: SwitchListener, layout: SwitchLayout): Switches {
    if (this.#open) {
      throw new OledError('DEVICE_BUSY', 'This emulator is in use. Make one for each device.');
    }
    this.#open = { listener, layout };
    return {
      closedAtStart: new Set(this.#closed),
      now: (): number => performance.now() + this.#skipped,
      close: (): void => {
        this.#open = undefined;
      },
    };
  }

  isClosed(name: string): boolean {
    return this.#closed.has(name);
  }

  /** Moves a contact, and jumps `milliseconds` ahead. */
  set(name: string, isClosed: boolean, milliseconds: number): void {
    if (isClosed) this.#closed.add(name);
    else this.#closed.delete(name);
    const time = performance.now() + this.#skipped;
    this.#skipped += milliseconds;
    this.#open?.listener.change(name, isClosed, time);
    this.#open?.listener.reach(time + milliseconds);
  }

  /** Moves a button's contact to each state in turn, and stays long enough for it to count. */
  work(name: string, states: readonly boolean[], milliseconds: number = 0): void {
    const { buttons, timing } = this.layout;
    checkChoice('The button', name, buttons);
    checkNumber('milliseconds', milliseconds, 0, LONGEST_PRESS);
    for (const isClosed of states) {
      this.set(name, isClosed, Math.max(timing.debounce, isClosed ? milliseconds : 0));
    }
  }
}

/**
 * Buttons for testing programs with no hardware: pass it to `openButtons` as `emulator`. Each call
 * has given its events when it returns, and takes no real time.
 */
export class ButtonEmulator {
  /** @internal */
  readonly switches: EmulatedSwitches = new EmulatedSwitches();

  /** Pushes the button of that name for `milliseconds`, default 50, and lets it go. */
  press(button: string, milliseconds: number = SHORT_PRESS): void {
    this.switches.work(button, [true, false], milliseconds);
  }

  /** Pushes a button and keeps it down, while real time passes. */
  hold(button: string): void {
    this.switches.work(button, [true]);
  }

  /** Lets a held button go. */
  release(button: string): void {
    this.switches.work(button, [false]);
  }
}

/**
 * A knob for testing programs with no hardware: pass it to `openEncoder` as `emulator`. Each call
 * has given its events when it returns, and takes no real time.
 */
export class EncoderEmulator {
  /** @internal */
  readonly switches: EmulatedSwitches = new EmulatedSwitches();

  /** Turns it by that many clicks: clockwise, or the other way if negative. */
  turn(clicks: number): void {
    const { switches } = this;
    const { edgesPerClick = 4 } = switches.layout;
    const count = Math.abs(checkInteger('clicks', clicks, -MOST_CLICKS, MOST_CLICKS));
    const [leader, follower] = clicks > 0 ? 'ab' : 'ba';
    for (let edge = 0; edge < count * edgesPerClick; edge++) {
      const contact = edge % 2 === 0 ? leader : follower;
      switches.set(contact, !switches.isClosed(contact), 0);
    }
  }

  /** Pushes it for `milliseconds`, default 50, and lets it go. */
  press(milliseconds: number = SHORT_PRESS): void {
    this.#work([true, false], milliseconds);
  }

  /** Pushes it and keeps it down, while real time passes. */
  hold(): void {
    this.#work([true]);
  }

  /** Lets it go after `hold`. */
  release(): void {
    this.#work([false]);
  }

  #work(states: readonly boolean[], milliseconds?: number): void {
    if (this.switches.layout.buttons.length === 0) {
      throw new OledError(
        'UNSUPPORTED',
        'This knob cannot be pushed. Give openEncoder a "button".',
      );
    }
    this.switches.work('select', states, milliseconds);
  }
}
