import { checkChoice, invalid } from '@oledkit/core/internal';
import type { LineRequest, ParallelLines } from '../linux/index.js';
import { checkKeys } from '../option-keys.js';
import type { Panel } from '../panels/panel.js';
import { Connection } from './connection.js';
import { type Cost, PARALLEL_COST } from './cost.js';
import { checkGpioChip, checkLines, type GpioOptions, gpioLineOf } from './option-checks.js';
import type { Transport, TransportOpenOptions, Write } from './transport.js';

/** The lines of both parallel buses. */
interface CommonLines<Line extends number | string> extends GpioOptions<Line> {
  /** The eight lines on D0 to D7, in that order. */
  readonly data: readonly number[];
  /** The line on D/C. Like `reset`, it may name a chip of its own, as in `'gpiochip3:17'`. */
  readonly dc: Line;
  /** The line on CS#, or one for each of a panel's chips. Default: the pin is tied low. */
  readonly cs?: number | readonly number[];
}

interface Lines8080<Line extends number | string> extends CommonLines<Line> {
  /** The bus that the module's BS1 and BS2 pins select. */
  readonly bus: '8080';
  /** The line on WR#, the pin marked R/W#. */
  readonly wr: number;
  /** The line on RD#, the pin marked E/RD#. Default: the pin is tied high. */
  readonly rd?: number;
}

interface Lines6800<Line extends number | string> extends CommonLines<Line> {
  /** The bus that the module's BS1 and BS2 pins select. */
  readonly bus: '6800';
  /** The line on E, the pin marked E/RD#. */
  readonly enable: number;
  /** The line on R/W#. Default: the pin is tied low. */
  readonly rw?: number;
}

/** The GPIO lines of a panel on an 8-bit parallel bus: BCM numbers on a Raspberry Pi. */
export type ParallelOptions<Line extends number | string = number> =
  | Lines8080<Line>
  | Lines6800<Line>;

const COMMON_KEYS: readonly string[] = ['bus', 'data', 'dc', 'cs', 'reset', 'gpioChip'];
const MOST_CHIPS: number = 8;

function linesOf(options: ParallelOptions<number | string>): ParallelLines {
  const { data, dc, cs = [], gpioChip } = options;
  if (!Array.isArray(data) || data.length !== 8) {
    const given = Array.isArray(data) ? data.length : data;
    throw invalid('data', 'a list of 8 GPIO lines, from D0 to D7', given);
  }
  const selects: readonly number[] = Array.isArray(cs) ? cs : [cs];
  if (selects.length > MOST_CHIPS) {
    throw invalid('cs', `at most ${MOST_CHIPS} lines`, selects.length);
  }
  const low = (name: string, line: number): LineRequest => ({ name, line, mode: 'low' });
  const high = (name: string, line: number): LineRequest => ({ name, line, mode: 'high' });
  const common = {
    selects: Array.from(selects, (line, chip) => high(chip ? `cs ${chip + 1}` : 'cs', line)),
    gpioChip,
    dc: gpioLineOf(dc, gpioChip),
    data: Array.from(data, (line, bit) => low(`D${bit}`, line)),
  };
  if (options.bus === '8080') {
    const held = options.rd === undefined ? [] : [high('rd', options.rd)];
    return { ...common, strobe: high('wr', options.wr), held };
  }
  const held = options.rw === undefined ? [] : [low('rw', options.rw)];
  return { ...common, strobe: low('enable', options.enable), held };
}

/** A panel on an 8080 or 6800 bus made of GPIO lines. It touches no device until `open`. */
export class ParallelTransport implements Transport {
  /** In microseconds. */
  readonly cost: Cost = PARALLEL_COST;
  /** The GPIO chip, as given. A touch screen on the same display takes it as its default. */
  readonly gpioChip?: number | string;
  /** Pulses RES. Undefined without a `reset` line. */
  readonly reset?: () => Promise<void>;
  readonly #lines: ParallelLines;
  readonly #connection: Connection;

  constructor(options: ParallelOptions<number | string>) {
    const bus = checkChoice('bus', options?.bus, ['8080', '6800'] as const);
    const ownKeys = bus === '8080' ? ['wr', 'rd'] : ['enable', 'rw'];
    checkKeys(`The ${bus} bus`, options, [...COMMON_KEYS, ...ownKeys]);
    const { reset, gpioChip } = options;
    this.#lines = linesOf(options);
    const { selects, strobe, held, data } = this.#lines;
    const lines = [...selects, ...data, strobe, ...held];
    const pins = Object.fromEntries(lines.map(({ name, line }) => [name, line]));
    checkLines({ ...pins, dc: options.dc }, { reset });
    for (const { name, line } of lines) {
      if (typeof line === 'number') continue;
      throw invalid(name, 'a plain number, as the lines of the bus are all on gpioChip', line);
    }
    checkGpioChip(gpioChip);
    this.gpioChip = gpioChip;
    const chips = Math.max(1, this.#lines.selects.length);
    this.#connection = new Connection({ bus, chips, twoChips: '"cs=8+7"', reset, gpioChip });
    this.reset = this.#connection.reset;
  }

  /** Claims the lines, each at rest. It sends nothing, and leaves RES high. */
  open(panel: Panel, options?: TransportOpenOptions): Promise<void> {
    return this.#connection.open(panel, options, (linux, common) =>
      linux.openParallelLink(this.#lines, common),
    );
  }

  /** Strobes the writes out in order. */
  write(writes: readonly Write[]): Promise<void> {
    return this.#connection.write(writes);
  }

  /** Finishes what is being sent and lets go of the lines. The picture stays lit. */
  close(): Promise<void> {
    return this.#connection.close();
  }
}
