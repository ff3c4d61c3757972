import { Listeners } from '../listeners.js';
import { layoutOfButtons, layoutOfEncoder } from './check-options.js';
import type { Buttons, Encoder } from './devices.js';
import type { ButtonEmulator, EncoderEmulator } from './emulators.js';
import { linuxSwitches } from './linux-switches.js';
import type { AnyButtonsOptions, AnyEncoderOptions } from './options.js';
import { type SwitchLayout, SwitchReader } from './switch-reader.js';
import type { OpenSwitches, Switches, SwitchListener } from './switches.js';

// Milliseconds between two reads of lines that have no interrupt. A knob that is turned briskly
// changes a contact every few milliseconds.
const BUTTON_POLL: number = 5;
const KNOB_POLL: number = 1;

/** What stands in for GPIO lines. */
export interface Emulation {
  readonly emulator: ButtonEmulator | EncoderEmulator;
  /** Shows it on a preview, until the returned function is called. */
  readonly offer?: () => () => void;
}

function emulatedSwitches({ emulator, offer }: Emulation, layout: SwitchLayout): OpenSwitches {
  return (listener: SwitchListener): Switches => {
    const switches = emulator.switches.connect(listener, layout);
    const withdraw = offer?.();
    return {
      ...switches,
      close(): void {
        withdraw?.();
        void switches.close();
      },
    };
  };
}

export function startButtons(options: AnyButtonsOptions, emulation?: Emulation): Promise<Buttons> {
  const layout = layoutOfButtons(options);
  const types = ['input', 'down', 'up', 'press', 'long-press', 'repeat'];
  return SwitchReader.open(
    emulation
      ? emulatedSwitches(emulation, layout)
      : linuxSwitches(options.pins, options, BUTTON_POLL),
    layout,
    new Listeners('openButtons', types, options.onError),
  );
}

export function startEncoder(options: AnyEncoderOptions, emulation?: Emulation): Promise<Encoder> {
  const layout = layoutOfEncoder(options);
  const { a, b, button } = options;
  const pins = { a, b, ...(button === undefined ? {} : { select: button }) };
  return SwitchReader.open(
    emulation ? emulatedSwitches(emulation, layout) : linuxSwitches(pins, options, KNOB_POLL),
    layout,
    new Listeners('openEncoder', ['input'], options.onError),
  );
}
