import { OledError } from '@oledkit/core';
import { printable } from '@oledkit/core/internal';
import * as abi from './abi.js';
import { deviceError, errnoOf, openDevice } from './device-files.js';
import { adapterKind, type I2cAdapter } from './i2c-adapter.js';
import { CallBatch } from './system/call-batch.js';
import { Handle } from './system/handle.js';
import type { System } from './system/system.js';

function lacks({ path }: I2cAdapter, what: string): OledError {
  return new OledError(
    'UNSUPPORTED',
    `The adapter of ${printable(path)} can send ${what}. Use another I2C bus.`,
  );
}

/** The codes are those of the kernel's Documentation/i2c/fault-codes.rst, and the Pi's EREMOTEIO. */
function explain({ path, bus }: I2cAdapter, address: number, cause: unknown): OledError {
  const errno = errnoOf(cause);
  const place = `address 0x${address.toString(16)} on ${printable(path)}`;
  const scan = `"i2cdetect -y ${bus}"`;
  switch (errno) {
    case 'EREMOTEIO':
    case 'ENXIO':
    case 'EIO':
      return new OledError(
        'NO_RESPONSE',
        `Nothing answered at ${place} (${errno}). Check power, ground, SDA and SCL, and that ` +
          `the reset pin is high. ${scan} lists the addresses that answer: a panel has 0x3c ` +
          'or 0x3d, which boards print as 0x78 or 0x7A. Behind a multiplexer such as the ' +
          'TCA9548A, load its overlay and name the bus of the channel.',
        { cause },
      );
    case 'ETIMEDOUT':
    case 'EAGAIN':
      return new OledError(
        'TRANSFER_FAILED',
        `The bus stuck while talking to ${place} (${errno}). Look for a short on SDA or SCL ` +
          'or missing pull-up resistors, and try shorter wires. On a very slow clock a long ' +
          'message runs out of time: give a smaller chunkSize.',
        { cause },
      );
    case 'EBUSY':
      return new OledError(
        'DEVICE_BUSY',
        `Something else holds ${place}. If ${scan} shows UU there, it is a kernel driver: ` +
          'remove its dtoverlay line from /boot/firmware/config.txt and reboot.',
        { cause },
      );
    case 'ENOTSUP':
      return new OledError(
        'UNSUPPORTED',
        `The adapter refused a message to ${place}, probably as too long. ` +
          'Give a smaller chunkSize, as in "chunkSize=31".',
        { cause },
      );
    default:
      return deviceError('i2c', path, cause);
  }
}

/** One 7-bit address on an i2c-dev bus. */
export class I2cDevice {
  readonly handle: Handle;
  /** The adapter sends only SMBus blocks, and so cannot `transfer` with a read. */
  readonly isSmbus: boolean;
  readonly #adapter: I2cAdapter;
  readonly #address: number;

  /**
   * Nothing is sent, so an absent chip shows at the first transfer. `onOpen` is the last step of
   * each opening.
   */
  static async open(
    adapter: I2cAdapter,
    address: number,
    systemName: string,
    onOpen?: (system: System, fd: number) => Promise<void>,
  ): Promise<I2cDevice> {
    let isSmbus = false;
    const prepare = async (system: System, fd: number): Promise<void> => {
      const kind = await adapterKind(system, fd);
      if (kind === 'unusable') throw lacks(adapter, 'neither I2C messages nor SMBus blocks');
      isSmbus = kind === 'smbus';
      // I2C_RDWR would talk over a kernel driver that owns the address; only this call checks.
      await system.call('ioctl', fd, abi.I2C_SLAVE, address).catch((cause: unknown): never => {
        throw explain(adapter, address, cause);
      });
      await onOpen?.(system, fd);
    };
    const handle = await Handle.open({
      systemName,
      open: (system) => openDevice(system, 'i2c', adapter.path, (fd) => prepare(system, fd)),
      explain: (cause) => (cause instanceof OledError ? cause : explain(adapter, address, cause)),
    });
    return new I2cDevice(handle, adapter, address, isSmbus);
  }

  private constructor(handle: Handle, adapter: I2cAdapter, address: number, isSmbus: boolean) {
    this.handle = handle;
    this.isSmbus = isSmbus;
    this.#adapter = adapter;
    this.#address = address;
  }

  /**
   * Adds a call that sends `first` and then `rest`. A call could carry 42 messages, but the CP2112
   * and MCP2221 refuse a second write, and other chips on the bus get their turn between calls.
   */
  addWrite(batch: CallBatch, first: number, rest: Uint8Array): void {
    if (this.isSmbus) this.#addBlock(batch, first, rest);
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
    if (this.isSmbus) throw lacks(this.#adapter, 'only SMBus, which has no 16-bit register reads');
    const place = this.#addMessages(batch, bytes[0], bytes.subarray(1), readLength);
    return new Uint8Array((await batch.run(true)).subarray(place, place + readLength));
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
    const { memory } = batch;
    memory[written] = first;
    memory.set(rest, written + 1);
    batch.point(start + header.msgs, start + header.sizeof);
    memory[start + header.nmsgs] = count;
    for (let index = 0; index < count; index++) {
      const place = start + header.sizeof + index * message.sizeof;
      memory[place + message.addr] = this.#address;
      memory[place + message.flags] = index === 0 ? 0 : abi.I2C_M_RD;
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
