import { OledError } from '@oledkit/core';
import { checkFlag, checkInteger, invalid } from '@oledkit/core/internal';
import { checkKeys } from '../option-keys.js';
import type { Panel } from '../panels/panel.js';
import { Connection } from './connection.js';
import { type Cost, FAST_I2C_ADVICE, FASTEST_I2C, I2C_CHUNK_SIZE, i2cCost } from './cost.js';
import { checkGpioChip, checkI2cBus, checkLines, type GpioOptions } from './option-checks.js';
import type { Transport, TransportOpenOptions, Write } from './transport.js';

/** Where a panel is on I2C. */
export interface I2cOptions<Line extends number | string = number> extends GpioOptions<Line> {
  /** The N of `/dev/i2c-N`, or a path. Default 1, the bus on a Raspberry Pi's header. */
  readonly bus?: number | string;
  /** The 7-bit address: 0x3c, or 0x3d with the D/C pin high. Default 0x3c. */
  readonly address?: number;
  /**
   * The most bytes in a message after its control byte, up to 8191. Default 1024; never more
   * than the adapter takes, nor than its clock sends in a quarter of a second.
   */
  readonly chunkSize?: number;
  /**
   * Goes on sending when nobody acknowledges, for a module whose data output is not connected. A
   * missing panel then gives no error. Not every adapter can do this. Default false.
   */
  readonly ignoreNak?: boolean;
}

function checkAddress(address: number): number {
  if (address === 0x78 || address === 0x7a) {
    throw new OledError(
      'INVALID_ARGUMENT',
      `The address 0x${address.toString(16)} is the 8-bit form that boards print. ` +
        `Linux takes the 7-bit one: give 0x${(address >> 1).toString(16)}.`,
    );
  }
  // The I2C specification reserves the rest. Only an address translator gives others than these.
  if (Number.isInteger(address) && address >= 0x08 && address <= 0x77) return address;
  throw invalid('address', 'a 7-bit I2C address, usually 0x3c or 0x3d', address);
}

/** A panel on a Linux I2C bus. It touches no device until `open`. */
export class I2cTransport implements Transport {
  /** The bus's number or path, as given. */
  readonly bus: number | string;
  /** The GPIO chip, as given. A touch screen on the same display takes it as its default. */
  readonly gpioChip?: number | string;
  /** Pulses RES. Undefined without a `reset` line. */
  readonly reset?: () => Promise<void>;
  /** Long wires lose an acknowledgement now and then, so a display tries a failed piece again. */
  readonly retries?: number = 4;
  readonly #address: number;
  readonly #chunkSize: number;
  readonly #ignoreNak: boolean;
  readonly #connection: Connection;
  #cost: Cost;

  constructor(options: I2cOptions<number | string> = {}) {
    if ((options as { speed?: number } | null)?.speed !== undefined) {
      throw new OledError(
        'INVALID_ARGUMENT',
        `I2C has no option "speed": Linux fixes the clock at boot. ${FAST_I2C_ADVICE}`,
      );
    }
    checkKeys('I2C', options, ['bus', 'address', 'reset', 'gpioChip', 'chunkSize', 'ignoreNak']);
    const { bus = 1, address = 0x3c, reset, gpioChip, chunkSize = I2C_CHUNK_SIZE } = options;
    checkLines({}, { reset });
    checkGpioChip(gpioChip);
    this.bus = checkI2cBus(bus);
    this.gpioChip = gpioChip;
    this.#address = checkAddress(address);
    this.#chunkSize = checkInteger('chunkSize', chunkSize, 1, 8191);
    this.#ignoreNak = checkFlag('ignoreNak', options.ignoreNak ?? false);
    this.#cost = i2cCost(FASTEST_I2C, chunkSize);
    this.#connection = new Connection({ bus: 'i2c', chips: 1, reset, gpioChip });
    this.reset = this.#connection.reset;
  }

  /** In microseconds: at the bus's clock once open, or at 400 kHz where the system does not say. */
  get cost(): Cost {
    return this.#cost;
  }

  /** Claims the bus and the reset line. It sends nothing, and leaves RES high. */
  open(panel: Panel, options?: TransportOpenOptions): Promise<void> {
    return this.#connection.open(panel, options, async (linux, common) => {
      const { link, adapter, chunkSize } = await linux.openI2cLink({
        ...common,
        bus: this.bus,
        address: this.#address,
        chunkSize: this.#chunkSize,
        ignoreNak: this.#ignoreNak,
      });
      this.#cost = i2cCost(adapter.speed ?? FASTEST_I2C, chunkSize, adapter.isUsb);
      return link;
    });
  }

  /** Sends the writes in order, cut into messages that each start with the control byte. */
  write(writes: readonly Write[]): Promise<void> {
    return this.#connection.write(writes);
  }

  /** Finishes what is being sent and lets go of the devices. The picture stays lit. */
  close(): Promise<void> {
    return this.#connection.close();
  }
}
