import { OledError } from '@oledkit/core';
import { checkCallback, checkInteger, checkNumber, invalid } from '@oledkit/core/internal';
import type { StandIn } from '../input/stand-in.js';
import { checkKeys } from '../option-keys.js';
import type { Panel } from '../panels/panel.js';
import { type Cost, FASTEST_I2C, i2cCost, spiCost } from '../transports/cost.js';
import type { Transport, Write } from '../transports/transport.js';
import type { PreviewTransportOptions } from './options.js';
import type { Session } from './session.js';

const LONGEST_WAIT: number = 24 * 60 * 60 * 1000;

/** Shows an emulated panel in a browser. It serves nothing until `open`. */
export class PreviewTransport implements Transport {
  readonly #options: PreviewTransportOptions;
  #cost: Cost = i2cCost(FASTEST_I2C);
  #opening: Promise<void> | undefined;
  #closing: Promise<void> | undefined;
  #session: Session | undefined;

  constructor(options: PreviewTransportOptions = {}) {
    checkKeys('The preview', options, ['port', 'waitForPage', 'log']);
    const { port, waitForPage, log } = options;
    if (port !== undefined) checkInteger('port', port, 0, 0xffff);
    if (waitForPage !== undefined) checkNumber('waitForPage', waitForPage, 0, LONGEST_WAIT);
    if (log !== undefined) checkCallback('log', log);
    this.#options = { port, waitForPage, log };
  }

  /** In microseconds: that of I2C at 400 kHz, or of SPI for a module with no I2C. */
  get cost(): Cost {
    return this.#cost;
  }

  /** The page's address while it is open, such as `http://127.0.0.1:1306/`. */
  get url(): string | undefined {
    return this.#session?.url;
  }

  /** Starts the server, and logs its address. */
  async open(panel: Panel): Promise<void> {
    if (this.#opening) {
      throw new OledError('DEVICE_BUSY', 'This preview is open already. Close it first.');
    }
    this.#opening = this.#start(panel);
    try {
      await this.#opening;
    } catch (error) {
      this.#opening = undefined;
      throw error;
    }
  }

  /** Feeds the emulated panel. It does not take the time that a bus would. */
  async write(writes: readonly Write[]): Promise<void> {
    await this.#openSession().write(writes);
  }

  /** Sends the last picture and stops the server. The page keeps showing it. See `waitForPage`. */
  close(): Promise<void> {
    this.#closing ??= this.#stop().finally((): void => {
      this.#closing = undefined;
    });
    return this.#closing;
  }

  /**
   * Lets the page work an emulated input, until the returned function is called.
   * @internal
   */
  offerInput(standIn: StandIn): () => void {
    return this.#openSession().offerInput(standIn);
  }

  async #start(panel: Panel): Promise<void> {
    if (!Array.isArray(panel?.buses)) throw invalid('panel', 'a panel, as from definePanel', panel);
    const { Session } = await import('./session.js');
    this.#session = await Session.start(panel, this.#options);
    this.#cost = panel.buses.includes('i2c') ? i2cCost(FASTEST_I2C) : spiCost(panel.maxSpiSpeed);
  }

  async #stop(): Promise<void> {
    // A failure to open goes to the caller of `open`.
    await this.#opening?.catch((): void => undefined);
    await this.#session?.stop();
    this.#session = undefined;
    this.#opening = undefined;
  }

  #openSession(): Session {
    if (this.#session && !this.#closing) return this.#session;
    throw new OledError('CLOSED', 'This preview is not open. Pass it to openDisplay first.');
  }
}
