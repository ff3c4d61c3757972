import type { TouchEmulator } from './touch-emulator.js';
import type { InterruptPin, Wiring } from './wiring.js';

function interruptPinOf(chip: TouchEmulator): InterruptPin {
  let edgeSeen = false;
  let wake: (() => void) | undefined;
  chip.onInterrupt = (): void => {
    edgeSeen = true;
    wake?.();
  };
  return {
    drive: (level: 0 | 1): void => chip.setInterrupt(level),
    listen: (): void => chip.setInterrupt('input'),
    wait: (timeout: number, signal: AbortSignal): Promise<boolean> =>
      new Promise((resolve): void => {
        const finish = (): void => {
          clearTimeout(timer);
          signal.removeEventListener('abort', finish);
          resolve(edgeSeen);
          edgeSeen = false;
          wake = undefined;
        };
        const timer = setTimeout(finish, timeout);
        signal.addEventListener('abort', finish);
        wake = finish;
        if (edgeSeen || signal.aborted) finish();
      }),
  };
}

/** Connects the driver to an emulated chip, with whichever of its two pins are asked for. */
export function emulatedWiring(
  chip: TouchEmulator,
  pins: { readonly reset: boolean; readonly interrupt: boolean },
): Wiring {
  return {
    name: 'the emulated bus',
    transfer: async (address: number, bytes: Uint8Array, readLength: number): Promise<Uint8Array> =>
      chip.transfer(address, bytes, readLength),
    reset: pins.reset ? { set: (level: 0 | 1): void => chip.setReset(level) } : undefined,
    interrupt: pins.interrupt ? interruptPinOf(chip) : undefined,
    close(): void {
      if (pins.interrupt) chip.onInterrupt = undefined;
    },
  };
}
