// What an input device takes from the display that it goes with.
import { invalid } from '@oledkit/core/internal';
import type { Display } from '../display/index.js';
import type { Framebuffer } from '../framebuffer/index.js';
import type { Transport } from '../transports/transport.js';

export type AnyDisplay = Display | Framebuffer;

/** A framebuffer has no transport. */
export function transportOf(display: AnyDisplay | undefined): Transport | undefined {
  return (display as Display | undefined)?.transport;
}

export function checkDisplay(display: AnyDisplay): void {
  if (transportOf(display) || display?.surface) return;
  throw invalid('display', 'a display from openDisplay or openFramebuffer', display);
}

/** The GPIO chip that a built-in transport was given. Inputs on the same board take it by default. */
export function gpioChipOf(display: AnyDisplay | undefined): number | string | undefined {
  return (transportOf(display) as { gpioChip?: number | string } | undefined)?.gpioChip;
}

/** The size of the glass before any rotation. */
export function glassSizeOf(display: AnyDisplay): { width: number; height: number } {
  if ('panel' in display) return display.panel;
  const { width, height } = display.surface;
  return display.rotation % 180 === 0 ? { width, height } : { width: height, height: width };
}
