import type { Command } from '../controllers/controller.js';
import type { Write } from '../transports/transport.js';

/** Gathers bytes into as few writes as can be. Its memory serves one batch after another. */
export class Batch {
  /** It is replaced when it grows, so read it after `reserve`. */
  bytes: Uint8Array = new Uint8Array(2048);
  readonly #argumentDc: 0 | 1;
  #writes: Write[] = [];
  #length: number = 0;
  // The write that is still open.
  #start: number = 0;
  #chip: number = 0;
  #dc: 0 | 1 = 0;

  constructor(argumentDc: 0 | 1) {
    this.#argumentDc = argumentDc;
  }

  addCommands(chip: number, commands: readonly Command[]): void {
    for (const command of commands) {
      for (let index = 0; index < command.length; index++) {
        const offset = this.reserve(chip, index === 0 ? 0 : this.#argumentDc, 1);
        this.bytes[offset] = command[index];
      }
    }
  }

  /** Makes room for bytes, and returns their offset in `bytes`. */
  reserve(chip: number, dc: 0 | 1, count: number): number {
    if (chip !== this.#chip || dc !== this.#dc) {
      this.#endWrite();
      this.#chip = chip;
      this.#dc = dc;
    }
    const offset = this.#length;
    this.#length += count;
    if (this.#length > this.bytes.length) {
      // The writes that have ended keep the old memory.
      const larger = new Uint8Array(2 * this.#length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    return offset;
  }

  /** The writes so far. Their bytes last until something is added again. */
  take(): Write[] {
    this.#endWrite();
    const writes = this.#writes;
    this.#writes = [];
    this.#start = 0;
    this.#length = 0;
    return writes;
  }

  #endWrite(): void {
    if (this.#length === this.#start) return;
    const bytes = this.bytes.subarray(this.#start, this.#length);
    this.#writes.push({ chip: this.#chip, dc: this.#dc, bytes });
    this.#start = this.#length;
  }
}

export function byteCount(writes: readonly Write[]): number {
  let count = 0;
  for (const { bytes } of writes) count += bytes.length;
  return count;
}
