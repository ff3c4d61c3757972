import { closeSync, realpathSync } from 'node:fs';
import { OledError } from '@oledkit/core';
import { printable } from '@oledkit/core/internal';
import * as abi from './abi.js';
import { Descriptor } from './descriptor.js';
import { deviceError, errnoOf, openDevice, readSetting } from './device-files.js';
import { allocate, type Libc, loadLibc } from './libc.js';

/** What an adapter can send: any message, or only SMBus blocks of up to 32 bytes, or neither. */
export type AdapterKind = 'i2c' | 'smbus' | 'unusable';

export function adapterKind(libc: Libc, fd: number): AdapterKind {
  const functions = allocate(libc.wordSize);
  libc.ioctl(fd, abi.I2C_FUNCS, functions);
  if (functions.readUInt32LE() & abi.I2C_FUNC_I2C) return 'i2c';
  return functions.readUInt32LE() & abi.I2C_FUNC_SMBUS_WRITE_I2C_BLOCK ? 'smbus' : 'unusable';
}

/** The bus's number, also when the path is a udev link. "N" stands for an unknown one. */
export function busNumber(path: string): string {
  const numberIn = (name: string): string | undefined => /\/i2c-(\d+)$/.exec(name)?.[1];
  return numberIn(path) ?? numberIn(realpathSync(path)) ?? 'N';
}

/** The clock in hertz, which the device tree fixes at boot. Other adapters do not tell it. */
export function busSpeed(bus: string): number | undefined {
  const cell = readSetting(`/sys/bus/i2c/devices/i2c-${bus}/of_node/clock-frequency`);
  return (cell?.length === 4 && cell.readUInt32BE()) || undefined;
}

/** One 7-bit address on an i2c-dev bus. */
export class I2cDevice {
  /** The bus's clock in hertz, where the system tells it. */
  readonly speed: number | undefined;
  /** The most bytes that `write` takes after the first. i2c-dev refuses a message over 8192. */
  readonly longestWrite: number;
  readonly #libc: Libc;
  readonly #descriptor: Descriptor;
  readonly #path: string;
  readonly #bus: string;
  readonly #address: number;
  readonly #kind: AdapterKind;

  /** `bus` is a number or a path. Nothing is sent, so an absent chip shows at the first transfer. */
  static async open(bus: number | string, address: number): Promise<I2cDevice> {
    const libc = await loadLibc();
    const path = typeof bus === 'number' ? `/dev/i2c-${bus}` : bus;
    return openDevice('i2c', path, (fd) => new I2cDevice(libc, fd, path, address));
  }

  private constructor(libc: Libc, fd: number, path: string, address: number) {
    this.#libc = libc;
    this.#descriptor = new Descriptor(fd, path, () => closeSync(fd));
    this.#path = path;
    this.#address = address;
    this.#kind = adapterKind(libc, fd);
    this.#bus = busNumber(path);
    this.speed = busSpeed(this.#bus);
    this.longestWrite = this.#kind === 'i2c' ? 8191 : abi.I2C_SMBUS_BLOCK_MAX;
    if (this.#kind === 'unusable') throw this.#lacks('neither I2C messages nor SMBus blocks');
    try {
      // I2C_RDWR would talk over a kernel driver that owns the address; only this call checks.
      libc.ioctl(fd, abi.I2C_SLAVE, address);
    } catch (cause) {
      throw this.#explain(cause);
    }
  }

  /** Sends `first` and then `rest` as one message. Both are copied before it returns. */
  async write(first: number, rest: Uint8Array): Promise<void> {
    if (this.#kind === 'smbus') return this.#send(abi.I2C_SMBUS, this.#packBlock(first, rest), 0);
    return this.#send(abi.I2C_RDWR, this.#packMessages(first, rest, 0), 1);
  }

  /** Writes `bytes`, then reads `length` bytes after a repeated START. */
  async read(bytes: Uint8Array, length: number): Promise<Uint8Array> {
    if (this.#kind !== 'i2c') throw this.#lacks('only SMBus, which has no 16-bit register reads');
    const block = this.#packMessages(bytes[0], bytes.subarray(1), length);
    await this.#send(abi.I2C_RDWR, block, 2);
    return new Uint8Array(block.subarray(block.length - length));
  }

  close(): Promise<void> {
    return this.#descriptor.close();
  }

  /** Lays out i2c_rdwr_ioctl_data, its messages, the bytes to write, and room for those read. */
  #packMessages(first: number, rest: Uint8Array, readLength: number): Buffer {
    const header = abi.i2cRdwrIoctlData(this.#libc.wordSize);
    const message = abi.i2cMsg(this.#libc.wordSize);
    const lengths = readLength > 0 ? [1 + rest.length, readLength] : [1 + rest.length];
    let payload = header.sizeof + lengths.length * message.sizeof;
    const block = allocate(payload + 1 + rest.length + readLength);
    block[payload] = first;
    block.set(rest, payload + 1);
    this.#libc.link(block, header.msgs, header.sizeof);
    block.writeUInt32LE(lengths.length, header.nmsgs);
    for (const [index, length] of lengths.entries()) {
      const start = header.sizeof + index * message.sizeof;
      block.writeUInt16LE(this.#address, start + message.addr);
      block.writeUInt16LE(index === 0 ? 0 : abi.I2C_M_RD, start + message.flags);
      block.writeUInt16LE(length, start + message.len);
      this.#libc.link(block, start + message.buf, payload);
      payload += length;
    }
    return block;
  }

  /** An "I2C block write" puts the command byte and the data on the wire, but not the length. */
  #packBlock(command: number, bytes: Uint8Array): Buffer {
    const header = abi.i2cSmbusIoctlData(this.#libc.wordSize);
    const block = allocate(header.sizeof + abi.I2C_SMBUS_DATA.sizeof);
    const data = header.sizeof + abi.I2C_SMBUS_DATA.block;
    block[header.command] = command;
    block.writeUInt32LE(abi.I2C_SMBUS_I2C_BLOCK_DATA, header.size);
    this.#libc.link(block, header.data, header.sizeof);
    block[data] = bytes.length;
    block.set(bytes, data + 1);
    return block;
  }

  /** `expected` is what the ioctl returns when all went out: I2C_RDWR counts its messages. */
  async #send(request: number, block: Buffer, expected: number): Promise<void> {
    try {
      const done = await this.#descriptor.use((fd) => this.#libc.ioctlAsync(fd, request, block));
      if (done !== expected) throw new Error(`the adapter sent ${done} of ${expected} messages`);
    } catch (cause) {
      throw this.#explain(cause);
    }
  }

  #lacks(what: string): OledError {
    return new OledError(
      'UNSUPPORTED',
      `The adapter of ${printable(this.#path)} can send ${what}. Use another I2C bus.`,
    );
  }

  /** The codes are those of the kernel's Documentation/i2c/fault-codes.rst, and the Pi's EREMOTEIO. */
  #explain(cause: unknown): OledError {
    const errno = errnoOf(cause);
    const place = `address 0x${this.#address.toString(16)} on ${printable(this.#path)}`;
    const scan = `"i2cdetect -y ${this.#bus}"`;
    switch (errno) {
      case 'EREMOTEIO':
      case 'ENXIO':
      case 'EIO':
        return new OledError(
          'NO_RESPONSE',
          `Nothing answered at ${place} (${errno}). Check power, ground, SDA and SCL, and that ` +
            `the reset pin is high. ${scan} lists the addresses that answer: a panel has 0x3c ` +
            'or 0x3d, which boards print as 0x78 or 0x7A.',
          { cause },
        );
      case 'ETIMEDOUT':
      case 'EAGAIN':
        return new OledError(
          'TRANSFER_FAILED',
          `The bus stuck while talking to ${place} (${errno}). Look for a short on SDA or SCL ` +
            'or missing pull-up resistors, and try shorter wires or a slower clock.',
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
        return deviceError('i2c', this.#path, cause);
    }
  }
}
