import type { OledError } from '@oledkit/core';
import { printable } from '@oledkit/core/internal';
import type { GpioLine, I2cDevice, InputLines, ResetLine } from '../../linux/index.js';
import { pause } from '../../pause.js';
import { gpioLineOf } from '../../transports/option-checks.js';
import { gpioChipOf } from '../display-facts.js';
import type { AnyTouchOptions } from './options.js';
import type { Edge, InterruptPin, ResetPin, Wiring } from './wiring.js';

type Linux = typeof import('../../linux/index.js');

/** Not the panel's system, so that a read waits for one of its messages and not for a whole flush. */
const SYSTEM_NAME: string = 'touch';

function resetPinOf({ lines }: ResetLine): ResetPin {
  return {
    get isShared(): boolean {
      return lines.isShared;
    },
    async set(level: 0 | 1): Promise<void> {
      await lines.handle.restore();
      await lines.set(level, 1);
    },
  };
}

async function openInterruptPin(
  linux: Linux,
  { chip, line }: GpioLine,
): Promise<InterruptPin & { readonly lines: InputLines }> {
  /** Aborted by an edge or a fault, and replaced when a wait has taken note. */
  let news = new AbortController();
  let failure: OledError | undefined;
  const request = { name: 'interrupt', line, bias: 'none', mode: 'input' } as const;
  const lines = await linux.openInputLines(chip, [request], {
    onEdge: (): void => news.abort(),
    onError(error: OledError): void {
      failure = error;
      news.abort();
    },
  });
  return {
    lines,
    drive: (level: 0 | 1): Promise<void> => lines.configure(level === 0 ? 'low' : 'high'),
    listen: (edge: Edge): Promise<void> => lines.configure(edge),
    async wait(timeout: number, signal: AbortSignal): Promise<boolean> {
      const endWait = (): void => news.abort();
      signal.addEventListener('abort', endWait);
      if (!signal.aborted) await pause(timeout, news.signal);
      signal.removeEventListener('abort', endWait);
      if (!news.signal.aborted || signal.aborted) return false;
      news = new AbortController();
      const error = failure;
      failure = undefined;
      if (error) throw error;
      return true;
    },
  };
}

/** Opens handles of its own. The kernel makes its messages take turns with the panel's. */
export async function linuxWiring(bus: number | string, options: AnyTouchOptions): Promise<Wiring> {
  const linux = await import('../../linux/index.js');
  const { gpioChip = gpioChipOf(options.display) } = options;
  const adapter = linux.findAdapter(bus);
  const devices = new Map<number, I2cDevice>();
  const lines: { close(): Promise<void> }[] = [];
  const close = async (): Promise<void> => {
    const handles = [...devices.values()].map(({ handle }) => handle);
    await Promise.all([...handles, ...lines.splice(0)].map((part) => part.close()));
  };
  try {
    const reset =
      options.reset === undefined
        ? undefined
        : await linux.ResetLine.open(gpioLineOf(options.reset, gpioChip), SYSTEM_NAME);
    if (reset) lines.push(reset.lines);
    reset?.protect();
    const interrupt =
      options.interrupt === undefined
        ? undefined
        : await openInterruptPin(linux, gpioLineOf(options.interrupt, gpioChip));
    if (interrupt) lines.push(interrupt.lines);
    return {
      name: printable(adapter.path),
      async transfer(address: number, bytes: Uint8Array, readLength: number): Promise<Uint8Array> {
        const device =
          devices.get(address) ?? (await linux.I2cDevice.open(adapter, address, SYSTEM_NAME));
        devices.set(address, device);
        await reset?.lines.handle.restore();
        await device.handle.restore();
        return device.transfer(bytes, readLength);
      },
      reset: reset && resetPinOf(reset),
      interrupt,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
