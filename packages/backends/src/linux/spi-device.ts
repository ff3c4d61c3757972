import { closeSync } from 'node:fs';
import { OledError } from '@oledkit/core';
import { printable } from '@oledkit/core/internal';
import { SPI_IOC_MESSAGE_1, SPI_IOC_TRANSFER, SPI_IOC_WR_MODE } from './abi.js';
import { Descriptor } from './descriptor.js';
import { deviceError, errnoOf, openDevice, readSetting } from './device-files.js';
import { allocate, type Libc, loadLibc } from './libc.js';

/** spidev rounds a transfer up to the DMA alignment, 128 bytes on arm64, before it checks bufsiz. */
const ALIGNMENT: number = 128;
const DEFAULT_BUFSIZ: number = 4096;

/** The most bytes that spidev takes in one call. */
export function longestTransfer(): number {
  const bufsiz = Number(readSetting('/sys/module/spidev/parameters/bufsiz')) || DEFAULT_BUFSIZ;
  return bufsiz - (bufsiz % ALIGNMENT) || bufsiz;
}

export interface SpiClock {
  readonly mode: number;
  /** In hertz. */
  readonly speed: number;
}

/** One chip select of an spidev bus, for writing. */
export class SpiDevice {
  readonly #libc: Libc;
  readonly #descriptor: Descriptor;
  readonly #path: string;
  readonly #clock: SpiClock;

  static async open(path: string, clock: SpiClock): Promise<SpiDevice> {
    const libc = await loadLibc();
    return openDevice('spi', path, (fd) => new SpiDevice(libc, fd, path, clock));
  }

  private constructor(libc: Libc, fd: number, path: string, clock: SpiClock) {
    this.#libc = libc;
    this.#descriptor = new Descriptor(fd, path, () => closeSync(fd));
    this.#path = path;
    this.#clock = clock;
    try {
      // This also clears what another program may have left set, such as low bit first.
      libc.ioctl(fd, SPI_IOC_WR_MODE, allocate(1).fill(clock.mode));
    } catch (cause) {
      throw this.#explain(cause);
    }
  }

  /** Sends up to `longestTransfer()` bytes under one chip select pulse. They are copied at once. */
  async write(bytes: Uint8Array): Promise<void> {
    const block = allocate(SPI_IOC_TRANSFER.sizeof + bytes.length);
    block.set(bytes, SPI_IOC_TRANSFER.sizeof);
    // tx_buf has 64 bits at either word size; the upper half stays zero for a 32-bit pointer.
    this.#libc.link(block, SPI_IOC_TRANSFER.tx_buf, SPI_IOC_TRANSFER.sizeof);
    block.writeUInt32LE(bytes.length, SPI_IOC_TRANSFER.len);
    block.writeUInt32LE(this.#clock.speed, SPI_IOC_TRANSFER.speed_hz);
    block[SPI_IOC_TRANSFER.bits_per_word] = 8;
    try {
      const sent = await this.#descriptor.use((fd) =>
        this.#libc.ioctlAsync(fd, SPI_IOC_MESSAGE_1, block),
      );
      if (sent !== bytes.length) throw new Error(`it sent ${sent} of ${bytes.length} bytes`);
    } catch (cause) {
      throw this.#explain(cause);
    }
  }

  close(): Promise<void> {
    return this.#descriptor.close();
  }

  #explain(cause: unknown): OledError {
    const name = printable(this.#path);
    const { mode, speed } = this.#clock;
    switch (errnoOf(cause)) {
      case 'EMSGSIZE':
        return new OledError(
          'UNSUPPORTED',
          `${name} refused a transfer as too long. Give a smaller chunkSize, as in "chunkSize=64".`,
          { cause },
        );
      case 'EINVAL':
        return new OledError(
          'UNSUPPORTED',
          `${name} cannot run in SPI mode ${mode} at ${speed} Hz. Give another mode or speed.`,
          { cause },
        );
      default:
        return deviceError('spi', this.#path, cause);
    }
  }
}
