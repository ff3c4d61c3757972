import type { OledError } from '@oledkit/core';
import { systemError, type Watcher } from './system.js';

interface Waiter<Reply> {
  resolve(reply: Reply): void;
  reject(error: OledError): void;
}

/**
 * Everything that is expected from a thread or a child: its replies, which come in the order of the
 * requests, and what it reads from the descriptors that it watches.
 */
export class Inbox<Reply> {
  /** Why nothing more will come. */
  failure: OledError | undefined;
  readonly #waiters: Waiter<Reply>[] = [];
  readonly #watchers: Map<number, Watcher> = new Map();
  readonly #holdProcess: (isExpecting: boolean) => void;

  /** `holdProcess` must keep the process alive for as long as something is expected. */
  constructor(holdProcess: (isExpecting: boolean) => void) {
    this.#holdProcess = holdProcess;
  }

  get isReplyOwed(): boolean {
    return this.#waiters.length > 0;
  }

  ask(sendRequest: () => void): Promise<Reply> {
    if (this.failure) return Promise.reject(this.failure);
    return new Promise((resolve, reject): void => {
      sendRequest();
      this.#waiters.push({ resolve, reject });
      this.#noteChange();
    });
  }

  deliverReply(reply: Reply): void {
    this.#waiters.shift()?.resolve(reply);
    this.#noteChange();
  }

  watch(fd: number, watcher: Watcher): void {
    if (this.failure) throw this.failure;
    this.#watchers.set(fd, watcher);
    this.#noteChange();
  }

  /** Returns whether the descriptor was watched. */
  unwatch(fd: number): boolean {
    const wasWatched = this.#watchers.delete(fd);
    this.#noteChange();
    return wasWatched;
  }

  /** `result` and `errno` are those of the read. */
  deliverReading(fd: number, result: number, errno: number, bytes: Uint8Array): void {
    const watcher = this.#watchers.get(fd);
    if (result < 0) watcher?.onError(systemError('read', errno));
    else watcher?.onData(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  }

  /** Fails everything that is expected. Only the first failure counts. */
  fail(error: OledError): void {
    this.failure ??= error;
    for (const waiter of this.#waiters.splice(0)) waiter.reject(this.failure);
    const watchers = [...this.#watchers.values()];
    this.#watchers.clear();
    for (const watcher of watchers) watcher.onError(this.failure);
  }

  #noteChange(): void {
    if (!this.failure) this.#holdProcess(this.isReplyOwed || this.#watchers.size > 0);
  }
}
