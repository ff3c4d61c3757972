// A display that is not real must not reach for the hardware, so its inputs are emulated too.
import type { Display } from '../display/index.js';
import { Emulator } from '../emulator/index.js';
import type { ButtonEmulator, EncoderEmulator } from './switches/emulators.js';
import type { TouchEmulator } from './touch/touch-emulator.js';

/** An emulated device that a person can work. */
export type StandIn =
  | { readonly kind: 'touch'; readonly emulator: TouchEmulator }
  | { readonly kind: 'buttons'; readonly emulator: ButtonEmulator; readonly names: string[] }
  | { readonly kind: 'knob'; readonly emulator: EncoderEmulator; readonly hasButton: boolean };

/** A transport that shows its panel to a person, as the preview does. */
interface StandInHost {
  /** Lets the person work `standIn`, until the returned function is called. */
  offerInput(standIn: StandIn): () => void;
}

function hostOf(display: Display | undefined): StandInHost | undefined {
  const transport = display?.transport as Partial<StandInHost> | undefined;
  return typeof transport?.offerInput === 'function' ? (transport as StandInHost) : undefined;
}

export function isEmulated(display: Display | undefined): boolean {
  return display?.transport instanceof Emulator || hostOf(display) !== undefined;
}

/** Puts `standIn` on the display's preview, if it has one. The returned function takes it off. */
export function offerInput(display: Display | undefined, standIn: StandIn): () => void {
  return hostOf(display)?.offerInput(standIn) ?? ((): void => undefined);
}
