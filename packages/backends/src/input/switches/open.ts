import { invalid } from '@oledkit/core/internal';
import { isEmulated, offerInput, type StandIn } from '../stand-in.js';
import type { Buttons, Encoder } from './devices.js';
import { ButtonEmulator, EncoderEmulator } from './emulators.js';
import type { AnyButtonsOptions, AnyEncoderOptions } from './options.js';
import type { Emulation } from './start-switches.js';

/** The emulator that was given, else a stand-in if the display is not real, else none. */
function emulationOf(
  options: AnyButtonsOptions | AnyEncoderOptions,
  standIn: StandIn & { kind: 'buttons' | 'knob' },
): Emulation | undefined {
  const { display, emulator } = options ?? {};
  const { constructor: Kind } = standIn.emulator;
  if (emulator !== undefined) {
    if (emulator instanceof Kind) return { emulator };
    throw invalid('emulator', `a new ${Kind.name}()`, emulator);
  }
  if (!isEmulated(display)) return undefined;
  return { emulator: standIn.emulator, offer: (): (() => void) => offerInput(display, standIn) };
}

/** Opens push buttons on GPIO lines. With a preview's `display`, they are on its page instead. */
export async function openButtons(options: AnyButtonsOptions): Promise<Buttons> {
  const names = Object.keys(options?.pins ?? {});
  const standIn = { kind: 'buttons', emulator: new ButtonEmulator(), names } as const;
  // Split off, so that a program with no buttons never loads the rest.
  const { startButtons } = await import('./start-switches.js');
  return startButtons(options, emulationOf(options, standIn));
}

/** Opens a rotary encoder on GPIO lines. With a preview's `display`, it is on its page instead. */
export async function openEncoder(options: AnyEncoderOptions): Promise<Encoder> {
  const hasButton = options?.button !== undefined;
  const standIn = { kind: 'knob', emulator: new EncoderEmulator(), hasButton } as const;
  const { startEncoder } = await import('./start-switches.js');
  return startEncoder(options, emulationOf(options, standIn));
}
