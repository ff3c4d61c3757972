import type { Handle } from './handle.js';
import { systemError } from './system.js';

const HEADER_BYTES: number = 8;
const WORDS_PER_CALL: number = 4;
/** Enough for a usual frame, and little enough to come from Node's pool with no allocation. */
const FIRST_BYTES: number = 1024;

/**
 * A list of ioctls, with the structs and bytes that they point to, for one hand-off to a system.
 * Packed, it is 32-bit words and memory in this order; every place is an offset in bytes:
 *
 * - where the calls begin, and where the pointers begin
 * - the memory
 * - for each call: its descriptor, its request, its argument's place, and the result that means success
 * - for each pointer: its place, and that of its target. Only the runner knows the true addresses.
 */
export class CallBatch {
  /** Zeroed. It is replaced when it grows, so read it after `reserve`. */
  memory: Buffer = Buffer.allocUnsafe(FIRST_BYTES).fill(0);
  /** How many calls have succeeded. */
  done: number = 0;
  #length: number = HEADER_BYTES;
  readonly #calls: number[] = [];
  readonly #pointers: number[] = [];
  readonly #handles: Handle[] = [];

  /** Returns the place of `size` new bytes, aligned for any struct. */
  reserve(size: number): number {
    const place = this.#length;
    this.#length += (size + 7) & ~7;
    if (this.#length > this.memory.length) {
      const larger = Buffer.alloc(2 * this.#length);
      larger.set(this.memory);
      this.memory = larger;
    }
    return place;
  }

  point(place: number, target: number): void {
    this.#pointers.push(place, target);
  }

  /** A batch needs at least one call, and all its handles must be of one system. */
  add(handle: Handle, request: number, argument: number, expected: number): void {
    this.#calls.push(handle.fd, request, argument, expected);
    this.#handles.push(handle);
  }

  /** Makes the calls in order, up to the first that fails. `readsBack` gives the memory after them. */
  async run(readsBack: boolean = false): Promise<Uint8Array> {
    const { system } = this.#handles[0];
    const { done, result, errno, block } = await system.run(this.#pack(), readsBack);
    this.done = done;
    if (done === this.#handles.length) return block;
    const expected = this.#calls[WORDS_PER_CALL * done + 3];
    throw this.#handles[done].noteFailure(
      result < 0 ? systemError('ioctl', errno) : new Error(`it sent ${result} of ${expected}`),
    );
  }

  #pack(): ArrayBuffer {
    const calls = this.#length;
    const pointers = calls + 4 * this.#calls.length;
    const packed = new ArrayBuffer(pointers + 4 * this.#pointers.length);
    this.memory.copy(new Uint8Array(packed), 0, 0, calls);
    const words = new Uint32Array(packed);
    words.set([calls, pointers]);
    words.set(this.#calls, calls / 4);
    words.set(this.#pointers, pointers / 4);
    return packed;
  }
}
