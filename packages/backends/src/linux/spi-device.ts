import { OledError } from '@oledkit/core';
import { printable } from '@oledkit/core/internal';
import { SPI_IOC_MESSAGE_1, SPI_IOC_TRANSFER, SPI_IOC_WR_MODE } from './abi.js';
import { isBootEeprom } from './board.js';
import { deviceError, errnoOf, KINDS, openDevice } from './device-files.js';
import { readBytes } from './files.js';
import type { CallBatch } from './system/call-batch.js';
import { Handle } from './system/handle.js';
import { allocate, type System } from './system/system.js';

/** spidev rounds a transfer up to the DMA alignment, 128 bytes on arm64, before it checks bufsiz. */
const ALIGNMENT: number = 128;
const DEFAULT_BUFSIZ: number = 4096;

/** The most bytes that spidev takes in one call. */
export function longestTransfer(): number {
  const bufsiz = Number(readBytes('/sys/module/spidev/parameters/bufsiz')) || DEFAULT_BUFSIZ;
  return bufsiz - (bufsiz % ALIGNMENT) || bufsiz;
}

export interface SpiClock {
  readonly mode: number;
  /** In hertz. */
  readonly speed: number;
}

function explain(path: string, { mode, speed }: SpiClock, cause: unknown): OledError {
  const name = printable(path);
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
      return deviceError('spi', path, cause);
  }
}

/** One chip select of an spidev bus, for writing. */
export class SpiDevice {
  readonly handle: Handle;
  readonly #speed: number;

  /** `onOpen` may refuse the device before its mode, which other programs share, is changed. */
  static async open(
    path: string,
    clock: SpiClock,
    systemName: string,
    onOpen: (system: System, fd: number) => Promise<void>,
  ): Promise<SpiDevice> {
    if (isBootEeprom(path)) {
      throw new OledError(
        'UNSUPPORTED',
        `${printable(path)} is the boot EEPROM of this Raspberry Pi, and a picture sent to it could ` +
          `keep the board from starting. The bus on the header is "spi:0.0". ${KINDS.spi.enable}`,
      );
    }
    const prepare = async (system: System, fd: number): Promise<void> => {
      await onOpen(system, fd);
      // This also clears what another program may have left set, such as low bit first.
      const mode = allocate(1).fill(clock.mode);
      await system.call('ioctl', fd, SPI_IOC_WR_MODE, mode).catch((cause: unknown): never => {
        throw explain(path, clock, cause);
      });
    };
    const handle = await Handle.open({
      systemName,
      open: async (system) => ({
        path,
        fd: await openDevice(system, 'spi', path, (fd) => prepare(system, fd)),
      }),
      explain: (cause) => explain(path, clock, cause),
    });
    return new SpiDevice(handle, clock.speed);
  }

  private constructor(handle: Handle, speed: number) {
    this.handle = handle;
    this.#speed = speed;
  }

  /** Adds a call that sends up to `longestTransfer()` bytes under one chip select pulse. */
  addWrite(batch: CallBatch, bytes: Uint8Array): void {
    const start = batch.reserve(SPI_IOC_TRANSFER.sizeof + bytes.length);
    const { memory } = batch;
    memory.set(bytes, start + SPI_IOC_TRANSFER.sizeof);
    // tx_buf has 64 bits at either word size; the upper half stays zero for a 32-bit pointer.
    batch.point(start + SPI_IOC_TRANSFER.tx_buf, start + SPI_IOC_TRANSFER.sizeof);
    memory.writeUInt32LE(bytes.length, start + SPI_IOC_TRANSFER.len);
    memory.writeUInt32LE(this.#speed, start + SPI_IOC_TRANSFER.speed_hz);
    memory[start + SPI_IOC_TRANSFER.bits_per_word] = 8;
    batch.add(this.handle, SPI_IOC_MESSAGE_1, start, bytes.length);
  }
}
