/** With its control byte, this is a message of 32 bytes. If one so short fails, its length is not why. */
const SHORTEST_LIMIT: number = 31;

/** What drivers say when they refuse a message. No byte of it has reached the wire. */
const REFUSALS: readonly string[] = ['ENOTSUP', 'EINVAL'];

/** What drivers say when a message is too slow or overruns a buffer, but also when a wire is loose. */
const BREAKDOWNS: readonly string[] = ['ETIMEDOUT', 'ETIME', 'EAGAIN', 'EIO', 'EPROTO'];

/** Learns how many bytes an I2C adapter takes in a message, from the messages that fail. */
export class LengthLimit {
  /** The most bytes to send after a control byte. */
  bytes: number;
  /** The longest message that has got through since the last breakdown. */
  #longestSent: number = 0;
  #wasLastSent: boolean = false;

  constructor(bytes: number) {
    this.bytes = bytes;
  }

  noteSent(length: number): void {
    this.#longestSent = Math.max(this.#longestSent, length);
    this.#wasLastSent = true;
  }

  /** Returns true if the adapter refused the message for its length, so it can go again in pieces. */
  noteFailure(length: number, errno: string = ''): boolean {
    // The length is to blame only if the bus works, and has not been carrying messages this long.
    const isTooLong = this.#wasLastSent && length > this.#longestSent && BREAKDOWNS.includes(errno);
    const isRefused = REFUSALS.includes(errno);
    this.#longestSent = 0;
    this.#wasLastSent = false;
    if (length <= SHORTEST_LIMIT) return false;
    if (isRefused || isTooLong) this.bytes = Math.max(SHORTEST_LIMIT, (length >> 2) - 1);
    return isRefused;
  }
}
