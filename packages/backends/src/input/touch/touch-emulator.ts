import { OledError } from '@oledkit/core';
import { checkChoice, checkFinite, checkInteger, invalid } from '@oledkit/core/internal';
import {
  ADDRESSES,
  CHECKSUM,
  CONFIG,
  type Contact,
  checkAddress,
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

/** How the emulated chip is configured. A `Panel` will do: its range is then the glass's pixels. */
export interface TouchEmulatorOptions {
  /** The chip's x range: it reports 0 to `width - 1`. */
  readonly width: number;
  /** The chip's y range. */
  readonly height: number;
  /** Where it answers until a reset chooses otherwise. Default 0x5d. */
  readonly address?: 0x5d | 0x14;
  /** The most fingers that it follows, 1 to 5. Default 5. */
  readonly maxTouches?: number;
  /** How its configuration says that INT signals. Default `'falling'`. */
  readonly trigger?: 'rising' | 'falling' | 'low' | 'high';
}

interface Report {
  contacts: readonly Contact[];
  /** No finger landed or lifted, so a later move may take its place. */
  readonly moveOnly: boolean;
  readonly taken: Promise<void>;
  readonly markTaken: () => void;
}

/** Reports that may wait for a reader. Past this the oldest go. */
const LONGEST_QUEUE: number = 256;
const FINGER_SIZE: number = 24;

/**
 * A GT911 at register level, for testing programs with no hardware: pass it to `openTouch` as
 * `emulator`. Unlike the chip it queues its reports, so no tap is lost between two reads.
 */
export class TouchEmulator {
  /** Set it to false to cut the chip off the bus, as a loose cable would. */
  connected: boolean = true;
  /** Called when the chip signals on INT that a new report is ready. */
  onInterrupt: (() => void) | undefined;

  readonly #width: number;
  readonly #height: number;
  readonly #maxTouches: number;
  readonly #defaultAddress: number;
  readonly #registers: Buffer = Buffer.alloc(0x10000);
  readonly #fingers: Map<number, Contact> = new Map();
  readonly #queue: Report[] = [];
  /** The report in the registers, until the host clears the status. */
  #latched: Report | undefined;
  #address: number;
  #pointer: number = 0;
  #resetLevel: 0 | 1 = 1;
  #interruptLevel: 0 | 1 | 'input' = 'input';

  constructor(options: TouchEmulatorOptions) {
    if (typeof options !== 'object' || options === null) {
      throw invalid('The options of a TouchEmulator', 'a panel, or a width and a height', options);
    }
    this.#width = checkInteger('width', options.width, 1, 0xffff);
    this.#height = checkInteger('height', options.height, 1, 0xffff);
    this.#maxTouches = checkInteger(
      'maxTouches',
      options.maxTouches ?? MOST_TOUCHES,
      1,
      MOST_TOUCHES,
    );
    this.#defaultAddress = checkAddress(options.address ?? ADDRESSES[0]);
    this.#address = this.#defaultAddress;

    const registers = this.#registers;
    registers.writeUInt16LE(this.#width, X_RANGE);
    registers.writeUInt16LE(this.#height, Y_RANGE);
    registers[TOUCH_LIMIT] = this.#maxTouches;
    registers[TRIGGER] = TRIGGERS.indexOf(
      checkChoice('trigger', options.trigger ?? 'falling', TRIGGERS),
    );
    registers[CHECKSUM] = -registers.subarray(CONFIG, CHECKSUM).reduce((sum, byte) => sum + byte);
    registers.write(PRODUCT_NAME, PRODUCT_ID, 'latin1');
  }

  /**
   * Puts a finger down, or moves it if it is down, in the chip's coordinates: the upright glass,
   * whatever the display's rotation. A point outside the range goes to the nearest edge. `id` is
   * the finger's track id, default 0. Resolves once the host has taken the report.
   */
  async press(x: number, y: number, options?: { readonly id?: number }): Promise<void> {
    const id = checkInteger('id', options?.id ?? 0, 0, 0xff);
    const contact = {
      id,
      x: Math.max(0, Math.min(this.#width - 1, Math.floor(checkFinite('x', x)))),
      y: Math.max(0, Math.min(this.#height - 1, Math.floor(checkFinite('y', y)))),
      size: FINGER_SIZE,
    };
    const isDown = this.#fingers.has(id);
    if (!isDown && this.#fingers.size === this.#maxTouches) return;
    this.#fingers.set(id, contact);
    await this.#report(isDown);
  }

  /** Lifts the finger `id`, or else all of them. Resolves once the host has taken the report. */
  async release(id?: number): Promise<void> {
    const before = this.#fingers.size;
    if (id === undefined) this.#fingers.clear();
    else this.#fingers.delete(checkInteger('id', id, 0, 0xff));
    if (this.#fingers.size < before) await this.#report(false);
  }

  /**
   * One I2C transaction: writes `bytes` (a register, high byte first, then any data), then reads
   * `readLength` bytes, default 0. Only the status register takes a write. Throws `NO_RESPONSE`
   * where the chip would not acknowledge.
   */
  transfer(address: number, bytes: Uint8Array, readLength: number = 0): Uint8Array {
    checkInteger('address', address, 0, 0x7f);
    if (!(bytes instanceof Uint8Array)) throw invalid('bytes', 'a Uint8Array', bytes);
    checkInteger('readLength', readLength, 0, 0xffff);
    if (!this.connected || this.#resetLevel === 0 || address !== this.#address) {
      throw new OledError(
        'NO_RESPONSE',
        `The emulated GT911 did not answer at 0x${address.toString(16)}. It must be connected, ` +
          `out of reset, and addressed at 0x${this.#address.toString(16)}.`,
      );
    }
    if (bytes.length >= 2) this.#pointer = (bytes[0] << 8) | bytes[1];
    for (const byte of bytes.subarray(2)) {
      if (this.#nextRegister() === STATUS && (byte & READY) === 0) this.#clearStatus();
    }
    return Uint8Array.from({ length: readLength }, (): number => {
      const register = this.#nextRegister();
      // The chip goes on reporting a finger that rests.
      if (register === STATUS && !this.#latched && this.#fingers.size > 0) {
        this.#latch(this.#newReport(true));
      }
      return this.#registers[register];
    });
  }

  /** Drives RST. As it rises, the level on INT chooses the address: 0 for 0x5d, 1 for 0x14. */
  setReset(level: 0 | 1): void {
    checkChoice('level', level, [0, 1]);
    if (level > this.#resetLevel) {
      const choice = this.#interruptLevel;
      this.#address = choice === 'input' ? this.#defaultAddress : ADDRESSES[choice];
      this.#clearStatus();
    }
    this.#resetLevel = level;
  }

  /** Drives INT from the host's side, or with `'input'` leaves it to the chip, as at first. */
  setInterrupt(level: 0 | 1 | 'input'): void {
    this.#interruptLevel = checkChoice('level', level, [0, 1, 'input']);
  }

  #nextRegister(): number {
    const register = this.#pointer;
    this.#pointer = (register + 1) & 0xffff;
    return register;
  }

  #newReport(moveOnly: boolean): Report {
    let markTaken!: () => void;
    const taken = new Promise<void>((resolve): void => {
      markTaken = resolve;
    });
    return { contacts: [...this.#fingers.values()], moveOnly, taken, markTaken };
  }

  #report(moveOnly: boolean): Promise<void> {
    const last = this.#queue.at(-1);
    // Merging moves keeps a fast pointer from running ahead of a slow reader.
    if (moveOnly && last?.moveOnly) {
      last.contacts = [...this.#fingers.values()];
      return last.taken;
    }
    const report = this.#newReport(moveOnly);
    if (this.#queue.push(report) > LONGEST_QUEUE) this.#queue.shift()?.markTaken();
    if (!this.#latched) this.#offerNext();
    return report.taken;
  }

  #clearStatus(): void {
    this.#latched?.markTaken();
    this.#latched = undefined;
    this.#registers[STATUS] = 0;
    this.#offerNext();
  }

  #offerNext(): void {
    const report = this.#queue.shift();
    if (!report) return;
    this.#latch(report);
    if (this.connected && this.#interruptLevel === 'input') this.onInterrupt?.();
  }

  #latch(report: Report): void {
    this.#latched = report;
    this.#registers[STATUS] = READY | report.contacts.length;
    for (const [index, { id, x, y, size }] of report.contacts.entries()) {
      const start = POINTS + index * POINT_BYTES;
      this.#registers[start] = id;
      this.#registers.writeUInt16LE(x, start + 1);
      this.#registers.writeUInt16LE(y, start + 3);
      this.#registers.writeUInt16LE(size, start + 5);
    }
  }
}
