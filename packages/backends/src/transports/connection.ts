import { OledError } from '@oledkit/core';
import { invalid } from '@oledkit/core/internal';
import type { Link, LinkOptions } from '../linux/index.js';
import type { Bus, Panel } from '../panels/panel.js';
import { gpioLineOf } from './option-checks.js';
import type { TransportOpenOptions, Write } from './transport.js';

type Connect = (linux: typeof import('../linux/index.js'), options: LinkOptions) => Promise<Link>;

export interface Wiring {
  readonly bus: Bus;
  /** How many chips it can select. */
  readonly chips: number;
  /** An option that selects two, for messages. */
  readonly twoChips?: string;
  readonly reset: number | string | undefined;
  readonly gpioChip: number | string | undefined;
}

const BUS_TITLES: Readonly<Record<Bus, string>> = {
  i2c: 'I2C',
  spi: 'SPI',
  8080: '8080 parallel',
  6800: '6800 parallel',
};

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

/** What the Linux transports share: open, write, reset and close take turns in the order of their calls. */
export class Connection {
  readonly #wiring: Wiring;
  #link: Link | undefined;
  /** Undefined when nothing is under way. */
  #lastTurn: Promise<void> | undefined;

  constructor(wiring: Wiring) {
    this.#wiring = wiring;
  }

  open(panel: Panel, options: TransportOpenOptions | undefined, connect: Connect): Promise<void> {
    return this.#inTurn(async () => {
      checkWiring(panel, this.#wiring);
      if (this.#link) {
        throw new OledError('DEVICE_BUSY', 'This transport is open already. Close it first.');
      }
      const { reset, gpioChip } = this.#wiring;
      this.#link = await connect(await import('../linux/index.js'), {
        reset: reset === undefined ? undefined : gpioLineOf(reset, gpioChip),
        exclusive: options?.exclusive === true,
        onLost: options?.onLost,
      });
    });
  }

  write(writes: readonly Write[]): Promise<void> {
    return this.#inTurn(async () => {
      const link = this.#openLink();
      checkWrites(writes, this.#wiring.chips);
      const filled = writes.filter(({ bytes }) => bytes.length > 0);
      if (filled.length > 0) await link.write(filled);
    });
  }

  /** Undefined without a reset line, which is how a display learns that there is none. */
  get reset(): (() => Promise<void>) | undefined {
    if (this.#wiring.reset === undefined) return undefined;
    return (): Promise<void> => this.#inTurn(async () => this.#openLink().reset());
  }

  close(): Promise<void> {
    this.#link?.prepareToClose();
    return this.#inTurn(async () => {
      const link = this.#link;
      this.#link = undefined;
      await link?.close();
    });
  }

  #openLink(): Link {
    if (this.#link) return this.#link;
    throw new OledError('CLOSED', 'This transport is not open. Pass it to openDisplay first.');
  }

  /** With nothing ahead of it a job starts at once, so the bus works while the program does. */
  #inTurn(job: () => Promise<void>): Promise<void> {
    const turn = this.#lastTurn ? this.#lastTurn.then(job) : job();
    const finish = (): void => {
      if (this.#lastTurn === finished) this.#lastTurn = undefined;
    };
    const finished: Promise<void> = turn.then(finish, finish);
    this.#lastTurn = finished;
    return turn;
  }
}
