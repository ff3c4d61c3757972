// A display that is not real must not reach for the hardware, so its inputs are emulated too.
import { Emulator } from '../emulator/index.js';
import { type AnyDisplay, transportOf } from './display-facts.js';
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

function hostOf(display: AnyDisplay | undefined): StandInHost | undefined {
  const transport = transportOf(display) as Partial<StandInHost> | undefined;
  return typeof transport?.offerInput === 'function' ? (transport as StandInHost) : undefined;
}

export function isEmulated(display: AnyDisplay | undefined): boolean {
  return transportOf(display) instanceof Emulator || hostOf(display) !== undefined;
}

/** Puts `standIn` on the display's preview, if it has one. The returned function takes it off. */
export function offerInput(display: AnyDisplay | undefined, standIn: StandIn): () => void {
  return hostOf(display)?.offerInput(standIn) ?? ((): void => undefined);
}
