// Which failures of a bus may pass by themselves, and how long to wait for that.
import type { OledError } from '@oledkit/core';

/**
 * The last three are what a USB adapter gives while it is unplugged, and just after it has come
 * back, before udev has set its permissions.
 */
const WORTH_RETRYING: readonly OledError['code'][] = [
  'NO_RESPONSE',
  'TRANSFER_FAILED',
  'DEVICE_NOT_FOUND',
  'PERMISSION_DENIED',
  'DEVICE_BUSY',
];

/**
 * Milliseconds to wait after one, two, three, and four or more failures in a row. A single refused
 * byte costs no wait, two retries outlast an outage of 50 ms, and a dead bus gets 4 tries a second.
 */
const PAUSES: readonly number[] = [0, 60, 120, 250];

/** Whether the same write may succeed later, with no change to the program. */
export function isWorthRetrying({ code }: OledError): boolean {
  return WORTH_RETRYING.includes(code);
}

/** The time that must pass between a failed try and the next one, whoever asks for that. */
export class RetryPause {
  #timer: NodeJS.Timeout | undefined;
  #ended: Promise<void> | undefined;

  /** Starts the pause that follows this many failures in a row, in place of an earlier one. */
  start(failures: number): void {
    const milliseconds = PAUSES[Math.min(failures, PAUSES.length) - 1];
    clearTimeout(this.#timer);
    this.#ended = undefined;
    if (!milliseconds) return;
    this.#ended = new Promise((resolve): void => {
      this.#timer = setTimeout(resolve, milliseconds).unref();
    });
  }

  /** The pause keeps the process alive only once something waits for it. */
  wait(): Promise<void> | undefined {
    this.#timer?.ref();
    return this.#ended;
  }
}
