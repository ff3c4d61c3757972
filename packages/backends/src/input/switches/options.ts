import type { OledError } from '@oledkit/core';
import type { Display } from '../../display/index.js';
import type { Framebuffer } from '../../framebuffer/index.js';
import type { ButtonEmulator, EncoderEmulator } from './emulators.js';

/**
 * The options that buttons and a knob share. A line is a GPIO number, which is the BCM number on a
 * Raspberry Pi, or a chip and a number, as in `'gpiochip3:17'`.
 */
export interface SwitchOptions<Screen extends Display | Framebuffer = Display> {
  /**
   * The display that they go with. On a preview they appear on its page, and on an `Emulator` they
   * stay untouched: no GPIO is used in either case. Default: none.
   */
  readonly display?: Screen;
  /** The chip that the lines belong to. Default: the display's, or else a Raspberry Pi's header. */
  readonly gpioChip?: number | string;
  /** Where a closed switch connects its line to. Default `'ground'`. */
  readonly wiredTo?: 'ground' | 'supply';
  /** Whether the chip's own resistor pulls an open line the other way. Default true. */
  readonly pull?: boolean;
  /** Milliseconds for which a button must be still before it counts, 0 to 200. Default 10. */
  readonly debounce?: number;
  /** Milliseconds down that make a long press, 250 to 60000. Default 600. */
  readonly longPress?: number;
  /**
   * Is called when a read fails or a listener throws. A failure that keeps repeating is reported
   * only once. Default: a process warning.
   */
  readonly onError?: (error: OledError) => void;
}

/** Which buttons there are, and how they are wired. */
export interface ButtonsOptions<
  Line extends number | string = number,
  Screen extends Display | Framebuffer = Display,
> extends SwitchOptions<Screen> {
  /**
   * The line of each button, by any name, for up to 31. Those named `next`, `previous`, `select`
   * and `back` also work pages and menus.
   */
  readonly pins: Readonly<Record<string, Line>>;
  /** Milliseconds between repeats after a long press, 20 to 60000, or 0 for none. Default 100. */
  readonly repeat?: number;
  /** Reads this in place of real buttons, or of a preview's. */
  readonly emulator?: ButtonEmulator;
}

/** How a rotary encoder is wired. */
export interface EncoderOptions<
  Line extends number | string = number,
  Screen extends Display | Framebuffer = Display,
> extends SwitchOptions<Screen> {
  /** The line on the contact that moves first in a clockwise turn: A, or CLK on a KY-040. */
  readonly a: Line;
  /** The line on the other contact: B, or DT. If the knob counts backwards, swap the two. */
  readonly b: Line;
  /** The line on its push switch, SW. Default: it has none. */
  readonly button?: Line;
  /** 2 for a knob on which every second click is missed. Default 4. */
  readonly edgesPerClick?: 2 | 4;
  /** Reads this in place of a real knob, or of a preview's. */
  readonly emulator?: EncoderEmulator;
}

/** The options with lines and a display of any kind. */
export type AnyButtonsOptions = ButtonsOptions<number | string, Display | Framebuffer>;
/** The options with lines and a display of any kind. */
export type AnyEncoderOptions = EncoderOptions<number | string, Display | Framebuffer>;
