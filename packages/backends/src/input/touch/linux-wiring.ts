import { printable } from '@oledkit/core/internal';
import type { GpioLines, I2cDevice } from '../../linux/index.js';
import type { TouchOptions } from './options.js';
import type { Edge, InterruptPin, Wiring } from './wiring.js';

function interruptPinOf(line: GpioLines): InterruptPin {
  // Only closing the line ends a wait early, and only closing the touch screen aborts one.
  const endWait = (): void => void line.close();
  return {
    drive: (level: 0 | 1): void => line.configure([level === 0 ? 'low' : 'high']),
    listen: (edge: Edge): void => line.configure([edge]),
    async wait(timeout: number, signal: AbortSignal): Promise<boolean> {
      signal.addEventListener('abort', endWait);
      try {
        return await line.waitForEdge(timeout);
      } finally {
        signal.removeEventListener('abort', endWait);
      }
    },
  };
}

/** Opens handles of its own. The kernel makes its messages take turns with the panel's. */
export async function linuxWiring(bus: number | string, options: TouchOptions): Promise<Wiring> {
  const linux = await import('../../linux/index.js');
  const devices = new Map<number, I2cDevice>();
  const lines: GpioLines[] = [];
  const close = async (): Promise<void> => {
    await Promise.all([...devices.values(), ...lines].map((part): Promise<void> => part.close()));
  };
  const openLine = async (name: 'reset' | 'interrupt'): Promise<GpioLines | undefined> => {
    const line = options[name];
    if (line === undefined) return undefined;
    const mode = name === 'reset' ? 'high' : 'input';
    lines.push(await linux.GpioLines.open(options.gpioChip, [{ name, line, mode }]));
    return lines.at(-1);
  };
  try {
    const reset = await openLine('reset');
    const interrupt = await openLine('interrupt');
    return {
      name: typeof bus === 'number' ? `/dev/i2c-${bus}` : printable(bus),
      async transfer(address: number, bytes: Uint8Array, readLength: number): Promise<Uint8Array> {
        const device = devices.get(address) ?? (await linux.I2cDevice.open(bus, address));
        devices.set(address, device);
        if (readLength > 0) return device.read(bytes, readLength);
        await device.write(bytes[0], bytes.subarray(1));
        return new Uint8Array();
      },
      reset: reset && { set: (level: 0 | 1): void => reset.set(level, 1) },
      interrupt: interrupt && interruptPinOf(interrupt),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
