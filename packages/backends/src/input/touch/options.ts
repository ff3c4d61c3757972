import type { OledError } from '@oledkit/core';
import { checkCallback, checkFlag, checkNumber, invalid } from '@oledkit/core/internal';
import type { Display } from '../../display/index.js';
import type { Framebuffer } from '../../framebuffer/index.js';
import { checkKeys } from '../../option-keys.js';
import { checkGpioChip, checkI2cBus, checkLines } from '../../transports/option-checks.js';
import { checkDisplay } from '../display-facts.js';
import { checkAddress } from './registers.js';
import { TouchEmulator } from './touch-emulator.js';

/** Where a GT911 is. A preview checks the wiring and axis options, and then does without them. */
export interface TouchOptions<
  Line extends number | string = number,
  Screen extends Display | Framebuffer = Display,
> {
  /** The display under the sensor. It gives the size, the rotation, and the default bus. */
  readonly display: Screen;
  /** The N of `/dev/i2c-N`, or a path. Default: the display's I2C bus, or else 1. */
  readonly bus?: number | string;
  /** The 7-bit address, which both pins together also select. Default: whichever answers. */
  readonly address?: 0x5d | 0x14;
  /**
   * The GPIO line on the sensor's RST pin, such as 17 or `'gpiochip3:17'`. It may be the same line as
   * the panel's reset. Default: not wired.
   */
  readonly reset?: Line;
  /** The GPIO line on the sensor's INT pin. Default: not wired, so the chip is polled. */
  readonly interrupt?: Line;
  /** The chip that those lines belong to, as for a transport. Default: the display's. */
  readonly gpioChip?: number | string;
  /** Milliseconds between reads with no `interrupt`, 1 to 1000. Default 10. */
  readonly pollInterval?: number;
  /** The sensor's x runs down the upright glass. Default false. */
  readonly swapAxes?: boolean;
  /** After any swap, x runs from right to left on the upright glass. Default false. */
  readonly mirrorX?: boolean;
  /** After any swap, y runs from bottom to top on the upright glass. Default false. */
  readonly mirrorY?: boolean;
  /** Reads this chip in place of a real one, or of a preview's pointer. */
  readonly emulator?: TouchEmulator;
  /**
   * Is called when a read fails or a listener throws. A failure that keeps repeating is reported
   * only once. Default: a process warning.
   */
  readonly onError?: (error: OledError) => void;
}

/** The options with lines and a display of any kind. */
export type AnyTouchOptions = TouchOptions<number | string, Display | Framebuffer>;

const KNOWN: readonly (keyof TouchOptions)[] = [
  'display',
  'bus',
  'address',
  'reset',
  'interrupt',
  'gpioChip',
  'pollInterval',
  'swapAxes',
  'mirrorX',
  'mirrorY',
  'emulator',
  'onError',
];

export function checkTouchOptions(options: AnyTouchOptions): void {
  // Its fields would otherwise be reported as unknown options.
  if ((options as Partial<Display> | undefined)?.surface) {
    throw invalid('The argument of openTouch', '{ display }, in braces', options);
  }
  checkKeys('openTouch', options, KNOWN);
  const { display, bus, address, reset, interrupt, pollInterval, emulator, onError } = options;
  checkDisplay(display);
  if (bus !== undefined) checkI2cBus(bus);
  if (address !== undefined) checkAddress(address);
  checkLines({}, { reset, interrupt });
  checkGpioChip(options.gpioChip);
  if (pollInterval !== undefined) checkNumber('pollInterval', pollInterval, 1, 1000);
  for (const name of ['swapAxes', 'mirrorX', 'mirrorY'] as const) {
    checkFlag(name, options[name] ?? false);
  }
  if (emulator !== undefined && !(emulator instanceof TouchEmulator)) {
    throw invalid('emulator', 'a TouchEmulator', emulator);
  }
  if (onError !== undefined) checkCallback('onError', onError);
}
