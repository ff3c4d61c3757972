import type { OledError } from '@oledkit/core';
import type { Display } from '../../display/index.js';
import { Emulator } from '../../emulator/index.js';
import { PreviewTransport } from '../../preview/preview-transport.js';
import { I2cTransport } from '../../transports/i2c-transport.js';
import { emulatedWiring } from './emulated-wiring.js';
import { checkTouchOptions, type TouchOptions } from './options.js';
import { TouchEmulator } from './touch-emulator.js';
import type { TouchScreen } from './touch-screen.js';
import type { Wiring } from './wiring.js';

/** In milliseconds. A read of the status takes 0.12 ms at 400 kHz, so about 1% of the bus. */
const POLL_INTERVAL: number = 10;

/** A display that is not real must not reach for the hardware. */
function needsStandIn({ display: { transport }, emulator }: TouchOptions): boolean {
  return !emulator && (transport instanceof PreviewTransport || transport instanceof Emulator);
}

/** An emulated chip that a preview's pointer presses, or else nobody. */
function standInWiring({ panel, transport }: Display): Wiring {
  const chip = new TouchEmulator(panel);
  const wiring = emulatedWiring(chip, { reset: false, interrupt: true });
  if (!(transport instanceof PreviewTransport)) return wiring;
  return { ...wiring, close: transport.lendPointer(chip) };
}

async function chooseWiring(options: TouchOptions): Promise<Wiring> {
  const { display, emulator, reset, interrupt } = options;
  if (needsStandIn(options)) return standInWiring(display);
  if (emulator) {
    const pins = { reset: reset !== undefined, interrupt: interrupt !== undefined };
    return emulatedWiring(emulator, pins);
  }
  const displayBus = display.transport instanceof I2cTransport ? display.transport.bus : 1;
  const { linuxWiring } = await import('./linux-wiring.js');
  return linuxWiring(options.bus ?? displayBus, options);
}

/**
 * Opens the GT911 touch screen on a display. On a preview it is the browser's pointer, and on an
 * `Emulator` it stays untouched unless an `emulator` is given.
 */
export async function openTouch(options: TouchOptions): Promise<TouchScreen> {
  checkTouchOptions(options);
  const { display } = options;
  // The pointer lands where it points: what corrects a real sensor would only spoil that.
  const sensor: Partial<TouchOptions> = needsStandIn(options) ? {} : options;
  const { address, swapAxes = false, mirrorX = false, mirrorY = false } = sensor;
  const { width, height } = display.panel;
  // Split off, so that a program with no touch screen never loads the driver.
  const { startReading } = await import('./touch-reader.js');
  return startReading(await chooseWiring(options), address, {
    placement: { width, height, rotation: display.rotation, swapAxes, mirrorX, mirrorY },
    pollInterval: options.pollInterval ?? POLL_INTERVAL,
    onError: options.onError ?? ((error: OledError): void => process.emitWarning(error)),
  });
}
