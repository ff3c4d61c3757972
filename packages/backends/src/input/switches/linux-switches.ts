import { gpioChipOf } from '../display-facts.js';
import type { SwitchOptions } from './options.js';
import type { OpenSwitches, Switches, SwitchListener } from './switches.js';

/** Milliseconds that an edge may take from the kernel to us. Only an older silence is believed. */
const DELIVERY_TIME: number = 5;

/** Switches on GPIO lines. `pins` has the line of each, by name. */
export function linuxSwitches(
  pins: Readonly<Record<string, number>>,
  options: SwitchOptions,
): OpenSwitches {
  const { display, wiredTo = 'ground', pull = true } = options;
  const gpioChip = options.gpioChip ?? gpioChipOf(display);
  const closedLevel = wiredTo === 'ground' ? 0 : 1;
  const resistor = wiredTo === 'ground' ? 'pull-up' : 'pull-down';
  const bias = pull ? resistor : 'none';
  const lines = Object.entries(pins).map(([name, line]) => ({ name, line, bias }) as const);
  const names = new Map(lines.map(({ name, line }): [number, string] => [line, name]));

  return async (listener: SwitchListener): Promise<Switches> => {
    const linux = await import('../../linux/index.js');
    const opened = await linux.openInputLines(gpioChip, lines, {
      onEdge: ({ line, level, time }): void =>
        listener.change(names.get(line) as string, level === closedLevel, time),
      onError: listener.fail,
    });
    const closed = lines.filter((_, index): boolean => opened.levels[index] === closedLevel);
    return {
      closedAtStart: new Set(closed.map(({ name }): string => name)),
      // The kernel stamps its edges on this clock.
      now: (): number => Number(process.hrtime.bigint()) / 1e6 - DELIVERY_TIME,
      close: (): Promise<void> => opened.close(),
    };
  };
}
