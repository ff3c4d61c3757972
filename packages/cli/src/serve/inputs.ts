import {
  type ButtonEvent,
  type Buttons,
  type Encoder,
  openButtons,
  openEncoder,
} from '@oledkit/backends';
import type { InputEvent } from '@oledkit/core';
import { messageOf } from '@oledkit/core/internal';
import { checkKeys } from '../input/json-screen.js';
import type { LiveDisplay } from '../output/live-display.js';
import { usageError } from '../support/messages.js';
import { KNOB, type ServiceEvent } from './events.js';
import type { Service } from './service.js';

/** GPIO lines by name. */
type Pins = Readonly<Record<string, number>>;

export interface InputFlags {
  readonly buttons?: Pins;
  readonly knob?: Pins;
  readonly gpioChip?: string;
}

const KNOB_EVENTS: Readonly<Record<string, ServiceEvent>> = {
  next: { type: 'clockwise' },
  previous: { type: 'counterclockwise' },
  select: { type: 'press', button: KNOB },
  back: { type: 'long-press', button: KNOB },
};

export function checkInputFlags({ buttons = {}, knob }: InputFlags): void {
  if (!knob) return;
  checkKeys('--knob', knob, ['a', 'b', 'button', 'edgesPerClick']);
  if (KNOB in buttons) throw usageError(`"${KNOB}" is the knob's own button. Choose another name.`);
}

/** Opens the buttons and the knob that the flags name, and tells all that they do. */
export async function openInputs(
  display: LiveDisplay,
  { buttons: pins, knob: lines, gpioChip: chip }: InputFlags,
  service: Service,
): Promise<(Buttons | Encoder)[]> {
  const gpioChip = /^\d+$/.test(chip ?? '') ? Number(chip) : chip;
  const onError = (error: Error): void => service.warn(messageOf(error));
  const shared = { display, gpioChip, onError };
  const buttons = pins && (await openButtons({ ...shared, pins }));
  for (const type of ['press', 'long-press'] as const) {
    buttons?.on(type, ({ button }: ButtonEvent): void => service.tell({ type, button }));
  }
  try {
    const knob = lines && (await openEncoder({ ...shared, ...lines, a: lines.a, b: lines.b }));
    knob?.on('input', ({ type }: InputEvent): void => service.tell(KNOB_EVENTS[type]));
    return [buttons, knob].filter((input) => input !== undefined);
  } catch (error) {
    await buttons?.close();
    throw error;
  }
}
