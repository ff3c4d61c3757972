import { I2cTransport } from '../../transports/i2c-transport.js';
import { type AnyDisplay, glassSizeOf, transportOf } from '../display-facts.js';
import { isEmulated, offerInput } from '../stand-in.js';
import { emulatedWiring } from './emulated-wiring.js';
import { type AnyTouchOptions, checkTouchOptions } from './options.js';
import { TouchEmulator } from './touch-emulator.js';
import type { TouchScreen } from './touch-screen.js';
import type { Wiring } from './wiring.js';

/** In milliseconds. A read of the status takes 0.12 ms at 400 kHz, so about 1% of the bus. */
const POLL_INTERVAL: number = 10;

function needsStandIn({ display, emulator }: AnyTouchOptions): boolean {
  return !emulator && isEmulated(display);
}

/** An emulated chip that a preview's pointer presses, or else nobody. */
function standInWiring(display: AnyDisplay): Wiring {
  const emulator = new TouchEmulator(glassSizeOf(display));
  const wiring = emulatedWiring(emulator, { reset: false, interrupt: true });
  return { ...wiring, close: offerInput(display, { kind: 'touch', emulator }) };
}

async function chooseWiring(options: AnyTouchOptions): Promise<Wiring> {
  const { display, emulator, reset, interrupt } = options;
  if (needsStandIn(options)) return standInWiring(display);
  if (emulator) {
    const pins = { reset: reset !== undefined, interrupt: interrupt !== undefined };
    return emulatedWiring(emulator, pins);
  }
  const transport = transportOf(display);
  const displayBus = transport instanceof I2cTransport ? transport.bus : 1;
  const { linuxWiring } = await import('./linux-wiring.js');
  return linuxWiring(options.bus ?? displayBus, options);
}

/**
 * Opens the GT911 touch screen on a display. On a preview it is the browser's pointer, and on an
 * `Emulator` it stays untouched unless an `emulator` is given.
 */
export async function openTouch(options: AnyTouchOptions): Promise<TouchScreen> {
  checkTouchOptions(options);
  const { display } = options;
  // The pointer lands where it points: what corrects a real sensor would only spoil that.
  const sensor: Partial<AnyTouchOptions> = needsStandIn(options) ? {} : options;
  const { address, swapAxes = false, mirrorX = false, mirrorY = false } = sensor;
  const { width, height } = glassSizeOf(display);
  // Split off, so that a program with no touch screen never loads the driver.
  const { startReading } = await import('./touch-reader.js');
  return startReading(await chooseWiring(options), address, {
    placement: { width, height, rotation: display.rotation, swapAxes, mirrorX, mirrorY },
    pollInterval: options.pollInterval ?? POLL_INTERVAL,
    onError: options.onError,
  });
}
