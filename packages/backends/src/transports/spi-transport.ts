import { OledError } from '@oledkit/core';
import { checkChoice, checkInteger, invalid } from '@oledkit/core/internal';
import { checkKeys } from '../option-keys.js';
import type { Panel } from '../panels/panel.js';
import { Connection } from './connection.js';
import { type Cost, spiCost, threeWireCost } from './cost.js';
import {
  checkGpioChip,
  checkLines,
  type GpioOptions,
  gpioLineOf,
  isPath,
} from './option-checks.js';
import type { Transport, TransportOpenOptions, Write } from './transport.js';

/** Where a panel is on 4-wire SPI. */
export interface SpiOptions<Line extends number | string = number> extends GpioOptions<Line> {
  /**
   * Bus and chip select, as in `/dev/spidev0.0`, or a path. Default `'0.0'`. A panel with two
   * chips takes two, in the order of its chips: `['0.0', '0.1']`.
   */
  readonly device?: string | readonly string[];
  /** The GPIO line on the panel's D/C pin, such as 25 or `'gpiochip3:17'`. */
  readonly dc: Line;
  /** Default 4: clock, data, chip select and D/C. */
  readonly wires?: 4;
  /** The clock in hertz. Default: the fastest that the panel allows. */
  readonly speed?: number;
  /** 0 rests the clock low, 3 rests it high; both sample on its rising edge. Default 0. */
  readonly mode?: 0 | 3;
  /** The most bytes in a transfer. Default, and at most: spidev's `bufsiz`, usually 4096. */
  readonly chunkSize?: number;
}

/** Where a panel is on 3-wire SPI, which sends D/C as a ninth bit. The module must be strapped for it. */
export interface ThreeWireSpiOptions<Line extends number | string = number>
  extends Omit<SpiOptions<Line>, 'dc' | 'wires'> {
  /** Clock, data and chip select. */
  readonly wires: 3;
  /** There is no such line: the pin is tied low. */
  readonly dc?: undefined;
}

/** What the slowest controllers allow, in hertz. It sets the cost until the panel is known. */
const SAFE_SPEED: number = 4_000_000;

function devicePath(device: unknown): string {
  if (isPath(device)) return device;
  if (typeof device === 'string' && /^\d+\.\d+$/.test(device)) return `/dev/spidev${device}`;
  throw invalid('device', 'a bus and chip select such as "0.0", or a path', device);
}

function devicePaths(device: string | readonly string[]): string[] {
  const paths = (Array.isArray(device) && device.length > 0 ? device : [device]).map(devicePath);
  if (new Set(paths).size === paths.length) return paths;
  throw new OledError(
    'INVALID_ARGUMENT',
    'The same SPI device is given twice. Each chip needs a chip select of its own.',
  );
}

function checkSpeed(speed: number | undefined): void {
  // The lower limit catches a speed given in megahertz or kilohertz.
  if (speed === undefined || (Number.isInteger(speed) && speed >= 50e3 && speed <= 125e6)) return;
  throw invalid('speed', 'in hertz, from 50000 to 125000000', speed);
}

function threeWireFacts({ controller }: Panel): { readonly filler: number | 'mode' } {
  const { threeWireFiller: filler } = controller;
  if (filler === undefined) {
    throw new OledError(
      'UNSUPPORTED',
      `The ${controller.name} is not known to have 3-wire SPI. Wire its D/C pin to a GPIO line, ` +
        'and give that in place of wires=3, as in "dc=25".',
    );
  }
  return { filler };
}

/** A panel on Linux's spidev. It touches no device until `open`. */
export class SpiTransport implements Transport {
  /** The GPIO chip, as given. A touch screen on the same display takes it as its default. */
  readonly gpioChip?: number | string;
  /** Pulses RES, once for all the panel's chips. Undefined without a `reset` line. */
  readonly reset?: () => Promise<void>;
  readonly #options: SpiOptions<number | string> | ThreeWireSpiOptions<number | string>;
  readonly #paths: readonly string[];
  readonly #connection: Connection;
  #cost: Cost;

  constructor(options: SpiOptions<number | string> | ThreeWireSpiOptions<number | string>) {
    checkKeys('SPI', options, [
      'device',
      'dc',
      'wires',
      'reset',
      'gpioChip',
      'speed',
      'mode',
      'chunkSize',
    ]);
    const { device = '0.0', dc, wires = 4, reset, gpioChip, speed, mode, chunkSize } = options;
    this.#paths = devicePaths(device);
    if (checkChoice('wires', wires, [3, 4]) === 3 && dc !== undefined) {
      throw invalid('dc', 'left out with wires=3, which has no D/C line', dc);
    }
    checkLines(wires === 3 ? {} : { dc }, { reset });
    checkGpioChip(gpioChip);
    checkSpeed(speed);
    if (mode !== undefined) checkChoice('mode', mode, [0, 3]);
    if (chunkSize !== undefined) checkInteger('chunkSize', chunkSize, 1, 2 ** 20);
    this.#options = { ...options };
    this.gpioChip = gpioChip;
    this.#cost = this.#costAt(speed ?? SAFE_SPEED, chunkSize);
    this.#connection = new Connection({
      bus: 'spi',
      chips: this.#paths.length,
      twoChips: '"spi:0.0+0.1,dc=25"',
      reset,
      gpioChip,
    });
    this.reset = this.#connection.reset;
  }

  /** In microseconds, at the clock that `open` picked. */
  get cost(): Cost {
    return this.#cost;
  }

  /** Claims the devices and the lines. It sends nothing, and leaves RES high. */
  open(panel: Panel, options?: TransportOpenOptions): Promise<void> {
    return this.#connection.open(panel, options, async (linux, common) => {
      const { dc: pin, speed = panel.maxSpiSpeed, mode = 0 } = this.#options;
      const dc = pin === undefined ? threeWireFacts(panel) : gpioLineOf(pin, this.gpioChip);
      const wiring = { paths: this.#paths, dc, speed, mode, chunkSize: this.#options.chunkSize };
      const { link, chunkSize } = await linux.openSpiLink({ ...common, ...wiring });
      this.#cost = this.#costAt(speed, chunkSize);
      return link;
    });
  }

  /** Sends the writes in order, each to its chip, cut to fit spidev's buffer. */
  write(writes: readonly Write[]): Promise<void> {
    return this.#connection.write(writes);
  }

  /** Finishes what is being sent and lets go of the devices. The picture stays lit. */
  close(): Promise<void> {
    return this.#connection.close();
  }

  #costAt(speed: number, chunkSize: number | undefined): Cost {
    return (this.#options.wires === 3 ? threeWireCost : spiCost)(speed, chunkSize);
  }
}
