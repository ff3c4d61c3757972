import { OledError } from '@oledkit/core';
import { printable, quote } from '@oledkit/core/internal';
import * as abi from './abi.js';
import { openDevice } from './device-files.js';
import { askAbilities, findAdapter, type I2cAdapter } from './i2c-adapter.js';
import { adapterLacks, i2cError } from './i2c-errors.js';
import { CallBatch } from './system/call-batch.js';
import { Handle, type Opened } from './system/handle.js';
import type { System } from './system/system.js';

interface DeviceOptions {
  /** The last step of each opening. */
  readonly onOpen?: (system: System, fd: number) => Promise<void>;
  readonly ignoreNak?: boolean;
}

const OTHER_BUS: string = 'Use another I2C bus.';

/**
 * A bus number that came free may go to any adapter, such as a monitor's, which must get no pixels.
 * The digits in an adapter's name change each time that it is plugged in.
 */
function checkSameAdapter(before: I2cAdapter, now: I2cAdapter): void {
  const isLink = now.path !== `/dev/i2c-${now.bus}`;
  const kindOf = ({ name }: I2cAdapter): string => name.replace(/\d+/g, '');
  if (isLink || kindOf(before) === kindOf(now)) return;
  throw new OledError(
    'DEVICE_NOT_FOUND',
    `${printable(now.path)} now belongs to ${quote(now.name)}, and no longer to ` +
      `${quote(before.name)}. Bus numbers can change, so name a USB adapter by a udev link.`,
  );
}

/** One 7-bit address on an i2c-dev bus. */
export class I2cDevice {
  handle!: Handle;
  /** It is looked up again at each opening. */
  adapter: I2cAdapter;
  readonly #address: number;
  readonly #options: DeviceOptions;
  /** The adapter sends only SMBus blocks, and so cannot `transfer` with a read. */
  #isSmbus: boolean = false;

  /** Nothing is sent, so an absent chip shows at the first transfer. */
  static async open(
    adapter: I2cAdapter,
    address: number,
    systemName: string,
    options: DeviceOptions = {},
  ): Promise<I2cDevice> {
    const device = new I2cDevice(adapter, address, options);
    device.handle = await Handle.open({
      systemName,
      open: (system) => device.#open(system),
      explain: (cause) => i2cError(device.adapter, address, cause),
    });
    return device;
  }

  private constructor(adapter: I2cAdapter, address: number, options: DeviceOptions) {
    this.adapter = adapter;
    this.#address = address;
    this.#options = options;
  }

  /** The most bytes that may follow the first in one message. */
  get longestWrite(): number {
    return Math.min(this.adapter.longestWrite, this.#isSmbus ? abi.I2C_SMBUS_BLOCK_MAX : Infinity);
  }

  /**
   * Adds a call that sends `first` and then `rest`. A call could carry 42 messages, but the CP2112
   * and MCP2221 refuse a second write, and other chips on the bus get their turn between calls.
   */
  addWrite(batch: CallBatch, first: number, rest: Uint8Array): void {
    if (this.#isSmbus) this.#addBlock(batch, first, rest);
    else this.#addMessages(batch, first, rest, 0);
  }

  /** Writes `bytes`, then reads `readLength` bytes, if any, after a repeated START. */
  async transfer(bytes: Uint8Array, readLength: number): Promise<Uint8Array> {
    const batch = new CallBatch();
    if (readLength === 0) {
      this.addWrite(batch, bytes[0], bytes.subarray(1));
      await batch.run();
      return new Uint8Array();
    }
    if (this.#isSmbus) {
      throw adapterLacks(
        this.adapter,
        'has only SMBus, which cannot read 16-bit registers',
        OTHER_BUS,
      );
    }
    const place = this.#addMessages(batch, bytes[0], bytes.subarray(1), readLength);
    return new Uint8Array((await batch.run(true)).subarray(place, place + readLength));
  }

  async #open(system: System): Promise<Opened> {
    const { path } = this.adapter;
    const fd = await openDevice(system, 'i2c', path, (opened) => this.#prepare(system, opened));
    return { fd, path };
  }

  async #prepare(system: System, fd: number): Promise<void> {
    const adapter = findAdapter(this.adapter.path);
    checkSameAdapter(this.adapter, adapter);
    const { sends, ignoresNak } = await askAbilities(system, fd);
    if (sends === 'nothing') {
      throw adapterLacks(adapter, 'can send neither I2C messages nor SMBus blocks', OTHER_BUS);
    }
    if (this.#options.ignoreNak && !ignoresNak) {
      throw adapterLacks(
        adapter,
        'cannot ignore a missing acknowledgement',
        'Use a bus that the kernel drives by GPIO ("dtoverlay=i2c-gpio" on a Raspberry Pi). Or ' +
          "join the module's D1 and D2 pins, so that it can answer.",
      );
    }
    // I2C_RDWR would talk over a kernel driver that owns the address. Only this call checks.
    await system.call('ioctl', fd, abi.I2C_SLAVE, this.#address).catch((cause: unknown): never => {
      throw i2cError(adapter, this.#address, cause);
    });
    await this.#options.onOpen?.(system, fd);
    this.adapter = adapter;
    this.#isSmbus = sends === 'smbus';
  }

  /** Lays out i2c_rdwr_ioctl_data, its messages and their bytes. Returns the place of those read. */
  #addMessages(batch: CallBatch, first: number, rest: Uint8Array, readLength: number): number {
    const header = abi.i2cRdwrIoctlData(this.handle.system.wordSize);
    const message = abi.i2cMsg(this.handle.system.wordSize);
    const count = readLength > 0 ? 2 : 1;
    const structs = header.sizeof + count * message.sizeof;
    const start = batch.reserve(structs + 1 + rest.length + readLength);
    const written = start + structs;
    const read = written + 1 + rest.length;
    const writeFlags = this.#options.ignoreNak ? abi.I2C_M_IGNORE_NAK : 0;
    const { memory } = batch;
    memory[written] = first;
    memory.set(rest, written + 1);
    batch.point(start + header.msgs, start + header.sizeof);
    memory[start + header.nmsgs] = count;
    for (let index = 0; index < count; index++) {
      const place = start + header.sizeof + index * message.sizeof;
      memory[place + message.addr] = this.#address;
      memory.writeUInt16LE(index === 0 ? writeFlags : abi.I2C_M_RD, place + message.flags);
      memory.writeUInt16LE(index === 0 ? 1 + rest.length : readLength, place + message.len);
      batch.point(place + message.buf, index === 0 ? written : read);
    }
    batch.add(this.handle, abi.I2C_RDWR, start, count);
    return read;
  }

  /**
   * An "I2C block write" puts the command byte and the data on the wire, but not the length. Drivers
   * such as i2c-i801 refuse an empty block, so a command byte alone goes as a "send byte".
   */
  #addBlock(batch: CallBatch, command: number, bytes: Uint8Array): void {
    const header = abi.i2cSmbusIoctlData(this.handle.system.wordSize);
    const start = batch.reserve(header.sizeof + abi.I2C_SMBUS_DATA.sizeof);
    const data = start + header.sizeof + abi.I2C_SMBUS_DATA.block;
    const { memory } = batch;
    memory[start + header.command] = command;
    memory[start + header.size] =
      bytes.length > 0 ? abi.I2C_SMBUS_I2C_BLOCK_DATA : abi.I2C_SMBUS_BYTE;
    batch.point(start + header.data, start + header.sizeof);
    memory[data] = bytes.length;
    memory.set(bytes, data + 1);
    batch.add(this.handle, abi.I2C_SMBUS, start, 0);
  }
}
