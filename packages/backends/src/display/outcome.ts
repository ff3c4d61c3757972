import { OledError } from '@oledkit/core';
import { messageOf } from '@oledkit/core/internal';

/** The error for a failure of the transport or of a hook, with the original as its cause. */
export function failureOf(
  what: string,
  cause: unknown,
  code: OledError['code'] = 'TRANSFER_FAILED',
): OledError {
  if (cause instanceof OledError) return new OledError(cause.code, cause.message, { cause });
  return new OledError(code, `${what}: ${messageOf(cause)}`, { cause });
}

/** Only a controller or a setting from outside throws anything but an `OledError`. */
export function asOledError(error: unknown): OledError {
  return error instanceof OledError
    ? error
    : failureOf('Building the commands failed', error, 'CALLBACK_FAILED');
}

/**
 * A promise that knows whether anybody listens to it. A program need not await a flush, and then
 * `onError` hears of its failure, but not of one that the program catches. A plain promise cannot
 * tell the two apart, since `await` calls `then` only on a subclass.
 */
class WatchedPromise<Result> extends Promise<Result> {
  isWatched: boolean = false;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<Next = Result, Other = never>(
    onFulfilled?: ((value: Result) => Next | PromiseLike<Next>) | null,
    onRejected?: ((reason: unknown) => Other | PromiseLike<Other>) | null,
  ): Promise<Next | Other> {
    this.isWatched = true;
    return super.then(onFulfilled, onRejected);
  }
}

/** Waits until every promise callback that is due has run, which is when Node would call one unhandled. */
export function afterCallbacks(): Promise<void> {
  return Promise.resolve().then((): Promise<void> => new Promise(process.nextTick));
}

/** The result of a call. A failure that nobody awaits goes to `onError`, and never ends the process. */
export class Outcome<Result> {
  readonly promise: WatchedPromise<Result>;
  resolve!: (result: Result) => void;
  readonly #onError: (error: OledError) => void;
  #reject!: (error: OledError) => void;

  constructor(onError: (error: OledError) => void) {
    this.#onError = onError;
    this.promise = new WatchedPromise<Result>((resolve, reject): void => {
      this.resolve = resolve;
      this.#reject = reject;
    });
  }

  fail(error: OledError): void {
    Promise.prototype.then.call(this.promise, undefined, async (): Promise<void> => {
      await afterCallbacks();
      try {
        if (!this.promise.isWatched) await this.#onError(error);
      } catch {
        process.emitWarning(error);
      }
    });
    this.#reject(error);
  }
}
