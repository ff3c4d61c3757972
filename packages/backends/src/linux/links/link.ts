import { OledError } from '@oledkit/core';
import type { GpioLine } from '../gpio/chips.js';
import { ResetLine } from '../gpio/reset-line.js';
import type { Handle } from '../system/handle.js';

/** Bytes for one chip, at one level of D/C. A link gets only valid ones that are not empty. */
export interface LinkWrite {
  readonly chip: number;
  readonly dc: 0 | 1;
  readonly bytes: Uint8Array;
}

/** What every link is opened with. */
export interface LinkOptions {
  readonly reset: GpioLine | undefined;
  /** Refuse a panel that another program has open, where otherwise it warns. */
  readonly exclusive: boolean;
  /** Is called when a device vanishes between two writes. */
  readonly onLost?: (error: OledError) => void;
}

/** A device or some lines. With no `close`, closing its handle lets go of it. */
interface Part {
  readonly handle: Handle;
  close?(): Promise<void>;
}

export type Send = (writes: readonly LinkWrite[]) => Promise<unknown>;
export type Keep = <Kept extends Part>(part: Kept) => Kept;

/**
 * How long a closing link waits for a batch, in milliseconds: this much, and for each byte its time
 * on the slowest bus known, I2C at 6.25 kHz.
 */
const CLOSE_PATIENCE: number = 2000;
const CLOSE_PATIENCE_PER_BYTE: number = 1.5;

/** Cuts bytes into pieces of at most `size`, without copying. */
export function chunks(bytes: Uint8Array, size: number): Uint8Array[] {
  if (bytes.length <= size) return [bytes];
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_: unknown, index: number) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}

/** The open devices and lines of one panel. It takes one call at a time, but for `prepareToClose`. */
export class Link {
  readonly #parts: Part[] = [];
  readonly #noteLoss: (error: OledError) => void;
  #send!: Send;
  #resetLine: ResetLine | undefined;
  #hasFailed: boolean = false;
  #sending: readonly LinkWrite[] | undefined;
  #isClosing: boolean = false;
  #deadline: NodeJS.Timeout | undefined;

  /** `connect` passes all that it opens through `keep`, so that a failure gives it back. */
  static async open(
    systemName: string,
    { reset, onLost }: LinkOptions,
    connect: (keep: Keep) => Promise<Send>,
  ): Promise<Link> {
    const link = new Link(onLost);
    const keep: Keep = (part) => {
      link.#parts.push(part);
      part.handle.lossListeners.add(link.#noteLoss);
      return part;
    };
    try {
      link.#send = await connect(keep);
      if (reset !== undefined) {
        link.#resetLine = await ResetLine.open(reset, systemName);
        keep(link.#resetLine.lines);
      }
    } catch (error) {
      await link.close();
      throw error;
    }
    return link;
  }

  private constructor(onLost: LinkOptions['onLost']) {
    this.#noteLoss = (error: OledError): void => onLost?.(error);
  }

  /**
   * After a device has vanished, or a thread or child has stopped, one write fails, so that the
   * display knows that the panel may have lost its picture. Each later write tries to open again.
   */
  async write(writes: readonly LinkWrite[]): Promise<void> {
    this.#resetLine?.protect();
    this.#sending = writes;
    if (this.#isClosing) this.prepareToClose();
    try {
      for (const { handle } of this.#parts) {
        if (this.#hasFailed) await handle.restore();
        if (handle.failure) throw handle.failure;
      }
      await this.#send(writes);
      this.#hasFailed = false;
    } catch (error) {
      this.#hasFailed = true;
      throw error;
    } finally {
      this.#sending = undefined;
      clearTimeout(this.#deadline);
    }
  }

  async reset(): Promise<void> {
    await this.#resetLine?.pulse();
  }

  /** From now on, a write that hangs is given up. */
  prepareToClose(): void {
    this.#isClosing = true;
    if (!this.#sending) return;
    const bytes = this.#sending.reduce((sum, write) => sum + write.bytes.length, 0);
    const giveUp = (): void => {
      const message = 'A write to the panel hung, and was given up. "dmesg" may have the reason.';
      void this.#parts[0].handle.system.stop(new OledError('TRANSFER_FAILED', message));
    };
    clearTimeout(this.#deadline);
    // If the program held up the event loop, the answer may be waiting, so it gets one turn more.
    this.#deadline = setTimeout(
      (): void => {
        this.#deadline = setTimeout(giveUp, 10);
      },
      CLOSE_PATIENCE + CLOSE_PATIENCE_PER_BYTE * bytes,
    );
  }

  async close(): Promise<void> {
    for (const { handle } of this.#parts) handle.lossListeners.delete(this.#noteLoss);
    await Promise.all(this.#parts.splice(0).map((part) => part.close?.() ?? part.handle.close()));
  }
}
