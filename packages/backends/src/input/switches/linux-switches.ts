import type { ChipChoice, InputLines } from '../../linux/index.js';
import { gpioLineOf } from '../../transports/option-checks.js';
import { type AnyDisplay, gpioChipOf } from '../display-facts.js';
import type { SwitchOptions } from './options.js';
import type { OpenSwitches, Switches, SwitchListener } from './switches.js';

/** Milliseconds that an edge may take from the kernel to us. Only an older silence is believed. */
const DELIVERY_TIME: number = 5;

type Pins = Readonly<Record<string, number | string>>;

/** For each chip, the names of its lines by their numbers. */
function namesByChip(pins: Pins, defaultChip: ChipChoice): Map<ChipChoice, Map<number, string>> {
  const chips = new Map<ChipChoice, Map<number, string>>();
  for (const [name, pin] of Object.entries(pins)) {
    const { chip, line } = gpioLineOf(pin, defaultChip);
    chips.set(chip, (chips.get(chip) ?? new Map()).set(line, name));
  }
  return chips;
}

/** Switches on GPIO lines. Lines that have no interrupt are read every `pollInterval` milliseconds. */
export function linuxSwitches(
  pins: Pins,
  options: SwitchOptions<AnyDisplay>,
  pollInterval: number,
): OpenSwitches {
  const { display, gpioChip = gpioChipOf(display), wiredTo = 'ground', pull = true } = options;
  const closedLevel = wiredTo === 'ground' ? 0 : 1;
  const resistor = wiredTo === 'ground' ? 'pull-up' : 'pull-down';
  const bias = pull ? resistor : 'none';

  return async (listener: SwitchListener): Promise<Switches> => {
    const linux = await import('../../linux/index.js');
    const opened: InputLines[] = [];
    const close = async (): Promise<void> => {
      await Promise.all(opened.map((lines) => lines.close()));
    };
    // One chip's edges may come while the next chip is still being opened, so they update this too.
    const closed = new Set<string>();
    const note = (name: string, level: 0 | 1): unknown =>
      level === closedLevel ? closed.add(name) : closed.delete(name);
    try {
      for (const [chip, names] of namesByChip(pins, gpioChip)) {
        const requests = [...names].map(([line, name]) => ({ name, line, bias }) as const);
        const lines = await linux.openInputLines(chip, requests, {
          onEdge({ line, level, time }): void {
            const name = names.get(line) as string;
            note(name, level);
            listener.change(name, level === closedLevel, time);
          },
          onError: listener.fail,
          pollInterval,
        });
        opened.push(lines);
        for (const [index, { name }] of requests.entries()) note(name, lines.levels[index]);
      }
    } catch (error) {
      await close();
      throw error;
    }
    // The times of the edges are on this clock.
    const now = (): number => Number(process.hrtime.bigint()) / 1e6 - DELIVERY_TIME;
    return { closedAtStart: new Set(closed), now, close };
  };
}
