// What the programs here share: a display, and an input that the program itself works.
import { EventEmitter } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { Emulator, openDisplay, Surface } from 'oledkit';
import { type InputAction, type InputEvent, picture, type View } from 'oledkit/ui';

const emulator = new Emulator('ssd1327-128x128');
export const display = await openDisplay({ panel: emulator.panel, transport: emulator });
export const knob = Object.assign(new EventEmitter(), {
  actions: ['next', 'previous', 'select', 'back'] as const,
});

export function press(...events: (InputAction | InputEvent)[]): void {
  for (const event of events)
    knob.emit('input', typeof event === 'string' ? { type: event } : event);
}

/** A square of one gray level, which tells what is on the glass whatever the fonts are. */
export function patch(level: number): View {
  const square = new Surface(60, 60);
  square.clear(17 * level);
  return picture(square);
}

const shows = (level: number): boolean =>
  emulator.glass().pixels.filter((light) => light === 17 * level).length >= 60 * 60;

export async function until(isDone: () => boolean): Promise<void> {
  while (!isDone()) await setImmediate();
}
export const untilLit = (): Promise<void> => until(() => emulator.glass().pixels.some(Boolean));
export const untilShown = (level: number): Promise<void> => until(() => shows(level));
export const untilGone = (level: number): Promise<void> => until(() => !shows(level));
