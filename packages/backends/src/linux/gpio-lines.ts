import { readSync, writeSync } from 'node:fs';
import { OledError } from '@oledkit/core';
import { printable } from '@oledkit/core/internal';
import * as abi from './abi.js';
import { Descriptor } from './descriptor.js';
import { deviceError, errnoOf } from './device-files.js';
import { findChip } from './gpio-chips.js';
import { applyConfig, type LineMode, type LineRequest, requestLines } from './gpio-request.js';
import { allocate, type Libc, loadLibc } from './libc.js';

/** The kernel queues 16 events a line, so one read of that many empties the queue. */
const QUEUED_EVENTS: number = 16;

/** Up to 31 lines of one GPIO chip, held until `close`. */
export class GpioLines {
  readonly #libc: Libc;
  readonly #descriptor: Descriptor;
  readonly #path: string;
  readonly #values: Buffer = allocate(abi.GPIO_V2_LINE_VALUES.sizeof);
  /** An eventfd that ends a wait. Made by the first one. */
  #alarm: number | undefined;
  #closed: boolean = false;

  /** `chip` is a number, name, path or label. Default: a Pi's header, or the only chip. */
  static async open(
    chip: number | string | undefined,
    lines: readonly LineRequest[],
  ): Promise<GpioLines> {
    const libc = await loadLibc();
    const found = findChip(libc, chip);
    return new GpioLines(libc, requestLines(libc, found, lines), found.path);
  }

  private constructor(libc: Libc, fd: number, path: string) {
    this.#libc = libc;
    this.#path = path;
    this.#descriptor = new Descriptor(fd, path, () => {
      libc.close(fd);
      if (this.#alarm !== undefined) libc.close(this.#alarm);
      this.#alarm = undefined;
      process.off('exit', this.#endWaits);
    });
  }

  /**
   * Sets the outputs that `mask` picks. Bit i is the i-th line given to `open`, not GPIO i. It is
   * synchronous, as handing the call to a thread would take far longer than making it.
   */
  set(levels: number, mask: number): void {
    this.#values.writeUInt32LE(levels, abi.GPIO_V2_LINE_VALUES.bits);
    this.#values.writeUInt32LE(mask, abi.GPIO_V2_LINE_VALUES.mask);
    try {
      this.#libc.ioctl(this.#descriptor.fd, abi.GPIO_V2_LINE_SET_VALUES_IOCTL, this.#values);
    } catch (cause) {
      throw deviceError('gpio', this.#path, cause);
    }
  }

  /** Gives every line a new mode, in the order of `open`, without letting go of it. */
  configure(modes: readonly LineMode[]): void {
    try {
      applyConfig(modes, (config) => {
        this.#libc.ioctl(this.#descriptor.fd, abi.GPIO_V2_LINE_SET_CONFIG_IOCTL, config);
      });
    } catch (cause) {
      if (errnoOf(cause) !== 'ENXIO') throw deviceError('gpio', this.#path, cause);
      throw new OledError(
        'UNSUPPORTED',
        `That line of ${printable(this.#path)} cannot raise an interrupt. Use another, or none.`,
        { cause },
      );
    }
  }

  /**
   * Resolves to true at an edge, at once if any came since the last wait. Resolves to false after
   * `timeout` milliseconds, at `close`, or early at a signal. It takes up one pool thread.
   */
  async waitForEdge(timeout: number): Promise<boolean> {
    try {
      return await this.#descriptor.use((fd) => this.#poll(fd, timeout));
    } catch (cause) {
      if (errnoOf(cause) === 'EINTR') return false;
      throw deviceError('gpio', this.#path, cause);
    }
  }

  /** Ends any wait, and lets go of the lines. */
  close(): Promise<void> {
    this.#closed = true;
    this.#endWaits();
    return this.#descriptor.close();
  }

  readonly #endWaits: () => void = (): void => {
    // An eventfd adds the 64-bit number written to it, and stays readable while its sum is not 0.
    if (this.#alarm !== undefined) writeSync(this.#alarm, new BigUint64Array([1n]));
  };

  async #poll(fd: number, timeout: number): Promise<boolean> {
    if (this.#closed) return false;
    if (this.#alarm === undefined) {
      this.#alarm = this.#libc.eventfd();
      // process.exit() waits for the pool's threads, so it would hang until the poll ends.
      process.on('exit', this.#endWaits);
    }
    const entries = allocate(2 * abi.POLLFD.sizeof);
    for (const [index, watched] of [fd, this.#alarm].entries()) {
      entries.writeInt32LE(watched, index * abi.POLLFD.sizeof + abi.POLLFD.fd);
      entries.writeInt16LE(abi.POLLIN, index * abi.POLLFD.sizeof + abi.POLLFD.events);
    }
    await this.#libc.poll(entries, 2, Math.ceil(timeout));
    if (this.#closed || entries.readInt16LE(abi.POLLFD.revents) === 0) return false;
    // If the chip has gone, poll reports an error in place of input, and this read names it.
    readSync(fd, allocate(QUEUED_EVENTS * abi.GPIO_V2_LINE_EVENT.sizeof));
    return true;
  }
}
