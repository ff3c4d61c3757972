import { type ErrorCode, OledError } from '@oledkit/core';
import { checkCallback, checkChoice, messageOf } from '@oledkit/core/internal';

// Each device's own interface says which event goes with which type.
export type Listener = (event: never) => unknown;

/** A kind of failure is reported again only after it has been absent for this many milliseconds. */
const QUIET_PERIOD: number = 5000;

/** The listeners of one input device. One that fails stops neither the others nor the device. */
export class Listeners {
  readonly #opener: string;
  readonly #byType: Map<string, Set<Listener>>;
  readonly #onError: (error: OledError) => void;
  readonly #lastFailures: WeakMap<object, number> = new WeakMap();
  #isClosed: boolean = false;

  /** `opener` is the name of the function that opened the device, for messages. */
  constructor(opener: string, types: readonly string[], onError?: (error: OledError) => void) {
    this.#opener = opener;
    this.#byType = new Map(types.map((type): [string, Set<Listener>] => [type, new Set()]));
    this.#onError = onError ?? ((error: OledError): void => process.emitWarning(error));
  }

  add(type: string, listener: Listener): void {
    if (this.#isClosed) {
      throw new OledError('CLOSED', `This input is closed. Call ${this.#opener} again.`);
    }
    checkCallback('listener', listener);
    this.#listenersOf(type).add(listener);
  }

  remove(type: string, listener: Listener): void {
    this.#listenersOf(type).delete(listener);
  }

  emit(type: string, event: object): void {
    for (const listener of [...(this.#byType.get(type) ?? [])]) {
      if (!this.#isClosed) void this.#call(listener, type, event);
    }
  }

  /** Stops the events at once, even between two listeners of one event. */
  close(): void {
    this.#isClosed = true;
  }

  /** `source` is the device or a listener: each is reported once for a run of failures. */
  report(source: object, cause: unknown, summary: string, code?: ErrorCode): void {
    const last = this.#lastFailures.get(source) ?? -Infinity;
    this.#lastFailures.set(source, performance.now());
    if (performance.now() - last < QUIET_PERIOD) return;
    const error = new OledError(
      cause instanceof OledError ? cause.code : (code ?? 'TRANSFER_FAILED'),
      `${summary}: ${messageOf(cause)}`,
      { cause },
    );
    void this.#tell(error);
  }

  async #tell(error: OledError): Promise<void> {
    try {
      await this.#onError(error);
    } catch {
      process.emitWarning(error);
    }
  }

  #listenersOf(type: string): Set<Listener> {
    checkChoice('The event type', type, [...this.#byType.keys()]);
    return this.#byType.get(type) as Set<Listener>;
  }

  async #call(listener: Listener, type: string, event: object): Promise<void> {
    try {
      await listener(event as never);
    } catch (error) {
      this.report(listener, error, `A listener for "${type}" failed`, 'CALLBACK_FAILED');
    }
  }
}
