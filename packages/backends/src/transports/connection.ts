import { OledError } from '@oledkit/core';
import { invalid } from '@oledkit/core/internal';
import type { GpioLines, LineRequest } from '../linux/index.js';
import type { Bus, Panel } from '../panels/panel.js';
import { pause } from '../pause.js';
import type { Write } from './transport.js';

/** Sends on an open bus. It gets only valid writes that are not empty, one at a time. */
export type Link = (write: Write) => Promise<void>;

/** What a transport builds its link from. All that it opens goes through `keep`. */
export interface Parts {
  readonly linux: typeof import('../linux/index.js');
  keep<Part extends Closable>(opening: Promise<Part>): Promise<Part>;
}

interface Closable {
  close(): Promise<void>;
}

export interface Wiring {
  readonly bus: Bus;
  /** How many chips it can select. */
  readonly chips: number;
  /** An option that selects two, for messages. */
  readonly twoChips?: string;
  readonly reset: number | undefined;
  readonly gpioChip: number | string | undefined;
}

const BUS_TITLES: Readonly<Record<Bus, string>> = {
  i2c: 'I2C',
  spi: 'SPI',
  8080: '8080 parallel',
  6800: '6800 parallel',
};

/**
 * RES low, and the rest after it, in milliseconds. The slowest datasheets (SSD1322, SSD1327) ask
 * for 100 µs; this also covers the capacitor that many boards put on the pin.
 */
const RESET_TIME: number = 10;

function checkWiring(panel: Panel, { bus, chips, twoChips }: Wiring): void {
  if (!Array.isArray(panel?.buses)) throw invalid('panel', 'a panel, as from definePanel', panel);
  if (!panel.buses.includes(bus)) {
    throw new OledError(
      'UNSUPPORTED',
      `The ${panel.name} module has no ${BUS_TITLES[bus]} interface. ` +
        `Wire it by ${panel.buses.map((other: Bus) => BUS_TITLES[other]).join(' or ')}.`,
    );
  }
  const needed = panel.chips.length;
  if (needed === chips) return;
  const remedy = twoChips
    ? `Give one chip select for each chip${needed === 2 ? `, as in ${twoChips}` : ''}.`
    : 'Wire it by SPI, with one chip select for each chip.';
  throw new OledError(
    'UNSUPPORTED',
    `The ${panel.name} module has ${needed} chip${needed === 1 ? '' : 's'}, but this ` +
      `${BUS_TITLES[bus]} transport selects ${chips}. ${remedy}`,
  );
}

function checkWrites(writes: readonly Write[], chips: number): void {
  if (!Array.isArray(writes)) throw invalid('writes', 'an array', writes);
  for (const write of writes) {
    if (!(write?.bytes instanceof Uint8Array) || (write.dc !== 0 && write.dc !== 1)) {
      throw invalid('A write', 'a chip, a dc of 0 or 1, and bytes in a Uint8Array', write);
    }
    if (!Number.isInteger(write.chip) || write.chip < 0 || write.chip >= chips) {
      throw invalid("A write's chip", `from 0 to ${chips - 1}`, write.chip);
    }
  }
}

/** Cuts bytes into pieces of at most `size`, without copying. */
export function* chunks(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += size) {
    yield bytes.subarray(start, start + size);
  }
}

/**
 * The life that the Linux transports share: open, write, reset and close take turns in the order
 * of their calls, a failed open gives back all that it took, and the reset line is handled alike.
 */
export class Connection {
  readonly #wiring: Wiring;
  readonly #parts: Closable[] = [];
  #link: Link | undefined;
  #resetLine: GpioLines | undefined;
  #lastTurn: Promise<unknown> = Promise.resolve();

  constructor(wiring: Wiring) {
    this.#wiring = wiring;
  }

  open(panel: Panel, connect: (parts: Parts) => Promise<Link>): Promise<void> {
    return this.#inTurn(async () => {
      checkWiring(panel, this.#wiring);
      if (this.#link) {
        throw new OledError('DEVICE_BUSY', 'This transport is open already. Close it first.');
      }
      const linux = await import('../linux/index.js');
      const keep = async <Part extends Closable>(opening: Promise<Part>): Promise<Part> => {
        const part = await opening;
        this.#parts.push(part);
        return part;
      };
      try {
        const link = await connect({ linux, keep });
        const { reset, gpioChip } = this.#wiring;
        if (reset !== undefined) {
          const request: LineRequest = { name: 'reset', line: reset, mode: 'high' };
          this.#resetLine = await keep(linux.GpioLines.open(gpioChip, [request]));
        }
        this.#link = link;
      } catch (error) {
        await this.#release();
        throw error;
      }
    });
  }

  write(writes: readonly Write[]): Promise<void> {
    return this.#inTurn(async () => {
      const link = this.#openLink();
      checkWrites(writes, this.#wiring.chips);
      for (const write of writes) {
        if (write.bytes.length > 0) await link(write);
      }
    });
  }

  /** Undefined without a reset line, which is how a display learns that there is none. */
  get reset(): (() => Promise<void>) | undefined {
    if (this.#wiring.reset === undefined) return undefined;
    return (): Promise<void> =>
      this.#inTurn(async () => {
        this.#openLink();
        for (const level of [0, 1]) {
          this.#resetLine?.set(level, 1);
          await pause(RESET_TIME);
        }
      });
  }

  close(): Promise<void> {
    return this.#inTurn(() => this.#release());
  }

  #openLink(): Link {
    if (this.#link) return this.#link;
    throw new OledError('CLOSED', 'This transport is not open. Pass it to openDisplay first.');
  }

  async #release(): Promise<void> {
    this.#link = undefined;
    await Promise.all(this.#parts.splice(0).map((part) => part.close()));
  }

  #inTurn(job: () => Promise<void>): Promise<void> {
    const turn = this.#lastTurn.then(job);
    this.#lastTurn = turn.catch(() => undefined);
    return turn;
  }
}
