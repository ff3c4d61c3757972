import { OledError } from '@oledkit/core';
import { quote } from '@oledkit/core/internal';
import { pause } from '../../pause.js';
import {
  ADDRESSES,
  type Contact,
  MOST_TOUCHES,
  POINT_BYTES,
  POINTS,
  PRODUCT_ID,
  PRODUCT_NAME,
  READY,
  STATUS,
  TOUCH_LIMIT,
  TRIGGER,
  TRIGGERS,
  X_RANGE,
  Y_RANGE,
} from './registers.js';
import type { Wiring } from './wiring.js';

// Waits in milliseconds, after Linux's goodix driver: the datasheet's timing figures (6.4.2) were
// not to hand. Each is a little over its minimum, as a Node timer can fire a millisecond early.
const RESET_HOLD: number = 20;
const ADDRESS_SETUP: number = 2;
const ADDRESS_HOLD: number = 7;
const START_UP: number = 51;
const PROBE_RETRY: number = 20;

/** What Linux assumes of a chip with no configuration. */
const FALLBACK_RANGE: number = 4096;

/** The GT911's protocol: finding the chip, and reading its reports. */
export class Gt911 {
  /** The chip's coordinates run from 0 to one less than these. */
  xRange: number = FALLBACK_RANGE;
  yRange: number = FALLBACK_RANGE;

  readonly #wiring: Wiring;
  readonly #candidates: readonly number[];
  #address: number = ADDRESSES[0];
  #touchLimit: number = MOST_TOUCHES;

  /** With no `address` it takes whichever of the two answers. */
  constructor(wiring: Wiring, address: number | undefined) {
    this.#wiring = wiring;
    // The chip picks its address at a reset, and a panel's reset leaves that to chance.
    this.#candidates =
      address === undefined || wiring.reset?.isShared
        ? [...new Set([address ?? ADDRESSES[0], ...ADDRESSES])]
        : [address];
  }

  /** Resets the chip if RST is wired, finds it, and reads its configuration, which it never writes. */
  async connect(): Promise<void> {
    await this.#reset();
    await this.#probe().catch(async (): Promise<void> => {
      await pause(PROBE_RETRY);
      await this.#probe();
    });
    const config = await this.#read(X_RANGE, TRIGGER - X_RANGE + 1);
    this.xRange = config.readUInt16LE(0) || FALLBACK_RANGE;
    this.yRange = config.readUInt16LE(Y_RANGE - X_RANGE) || FALLBACK_RANGE;
    this.#touchLimit = Math.min(config[TOUCH_LIMIT - X_RANGE] & 0x0f || MOST_TOUCHES, MOST_TOUCHES);
    // A level begins with an edge, and every report is cleared, so edges serve all four modes.
    const trigger = TRIGGERS[config[TRIGGER - X_RANGE] & 0x03];
    await this.#wiring.interrupt?.listen(
      trigger === 'rising' || trigger === 'high' ? 'rising' : 'falling',
    );
    // A report stays until it is cleared, so this one may be a touch from long ago.
    await this.#clearStatus();
  }

  /**
   * Gives the waiting report to `deliver`, which must not throw. Resolves to false if none was
   * ready, which means "no news", not "no fingers".
   */
  async takeReport(deliver: (contacts: readonly Contact[]) => void): Promise<boolean> {
    const [status] = await this.#read(STATUS, 1);
    if ((status & READY) === 0) return false;
    const count = status & 0x0f;
    // More fingers than the chip follows is noise. It is dropped, but must still be cleared.
    const contacts = count > this.#touchLimit ? undefined : await this.#readContacts(count);
    // Datasheet 6.4.7: clear after reading. Doing so ahead of the listeners puts these three bytes
    // on a shared bus before the frame that they may flush.
    const cleared = this.#clearStatus();
    if (contacts) deliver(contacts);
    await cleared;
    return true;
  }

  async #reset(): Promise<void> {
    const { reset, interrupt } = this.#wiring;
    if (!reset) return;
    // A shared line had its one pulse as the panel opened.
    if (!reset.isShared) {
      await reset.set(0);
      await pause(RESET_HOLD);
      await interrupt?.drive(this.#candidates[0] === ADDRESSES[0] ? 0 : 1);
      await pause(ADDRESS_SETUP);
      await reset.set(1);
      await pause(ADDRESS_HOLD);
    }
    await interrupt?.drive(0);
    await pause(START_UP);
    // Let go of INT before the first transfer. The configuration then tells the real edge.
    await interrupt?.listen('falling');
  }

  async #probe(): Promise<void> {
    let failure: unknown;
    let stranger: OledError | undefined;
    for (const address of this.#candidates) {
      this.#address = address;
      try {
        const product = (await this.#read(PRODUCT_ID, 4)).toString('latin1').replace(/\0+$/, '');
        if (product === PRODUCT_NAME) return;
        stranger = new OledError(
          'UNSUPPORTED',
          `The device at 0x${address.toString(16)} on ${this.#wiring.name} is not a GT911: its ` +
            `product id is ${quote(product)}, not "${PRODUCT_NAME}". Check the bus and the address.`,
        );
      } catch (error) {
        if (!(error instanceof OledError && error.code === 'NO_RESPONSE')) throw error;
        failure = error;
      }
    }
    if (stranger) throw stranger;
    const tried = this.#candidates.map((address): string => `0x${address.toString(16)}`);
    throw new OledError(
      'NO_RESPONSE',
      `No GT911 touch controller answered at ${tried.join(' or ')} on ${this.#wiring.name}. It ` +
        'has its own connector: check its power, SDA and SCL, and that its RST pin is pulled ' +
        'high or given as the reset option. i2cdetect should show 5d or 14.',
      { cause: failure },
    );
  }

  async #readContacts(count: number): Promise<Contact[]> {
    if (count === 0) return [];
    const points = await this.#read(POINTS, count * POINT_BYTES);
    return Array.from({ length: count }, (_: unknown, index: number): Contact => {
      const start = index * POINT_BYTES;
      return {
        id: points[start],
        x: points.readUInt16LE(start + 1),
        y: points.readUInt16LE(start + 3),
        size: points.readUInt16LE(start + 5),
      };
    });
  }

  async #read(register: number, length: number): Promise<Buffer> {
    const pointer = Uint8Array.of(register >> 8, register & 0xff);
    return Buffer.from(await this.#wiring.transfer(this.#address, pointer, length));
  }

  async #clearStatus(): Promise<void> {
    await this.#wiring.transfer(this.#address, Uint8Array.of(STATUS >> 8, STATUS & 0xff, 0), 0);
  }
}
