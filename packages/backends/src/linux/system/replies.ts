import type { OledError } from '@oledkit/core';

interface Waiter<Reply> {
  resolve(reply: Reply): void;
  reject(error: OledError): void;
}

/** The replies that a thread or child still owes. It gives them in the order of the requests. */
export class Replies<Reply> {
  /** Why no more will come. */
  failure: OledError | undefined;
  readonly #waiters: Waiter<Reply>[] = [];
  readonly #onChange: () => void;

  /** `onChange` hears whenever `isWaiting` may have changed. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get isWaiting(): boolean {
    return this.#waiters.length > 0;
  }

  ask(sendRequest: () => void): Promise<Reply> {
    if (this.failure) return Promise.reject(this.failure);
    return new Promise((resolve, reject): void => {
      sendRequest();
      this.#waiters.push({ resolve, reject });
      this.#onChange();
    });
  }

  deliver(reply: Reply): void {
    this.#waiters.shift()?.resolve(reply);
    if (!this.failure) this.#onChange();
  }

  /** Only the first failure counts. */
  fail(error: OledError): void {
    this.failure ??= error;
    for (const waiter of this.#waiters.splice(0)) waiter.reject(this.failure);
  }
}
