import { setImmediate } from 'node:timers/promises';
import { MOST_WAITING_BYTES, MOST_WAITING_MESSAGES } from './limits.js';
import { Refusal } from './refusal.js';

interface Job {
  readonly subject: string | undefined;
  readonly bytes: number;
  readonly work: () => unknown;
  readonly settle: (result?: Promise<unknown>) => void;
}

/**
 * Carries out messages in the order that they came, although a picture takes time to decode. Of
 * the messages that wait for one subject, such as a page, only the newest is kept, so a fast sender
 * builds no backlog.
 */
export class MessageQueue {
  readonly #waiting: Job[] = [];
  #isWorking: boolean = false;

  /** Settles when `work` is done, or when a newer message for the same subject has taken its place. */
  add(subject: string | undefined, bytes: number, work: () => unknown): Promise<unknown> {
    return new Promise<unknown>((settle: Job['settle']): void => {
      const index = this.#placeFor(subject);
      const older: Job | undefined = this.#waiting[index];
      const held = this.#waiting.reduce((sum: number, job: Job): number => sum + job.bytes, 0);
      if (
        index >= MOST_WAITING_MESSAGES ||
        held - (older?.bytes ?? 0) + bytes > MOST_WAITING_BYTES
      ) {
        throw new Refusal(429, 'Too many messages are waiting. Send fewer, or smaller ones.');
      }
      older?.settle();
      this.#waiting[index] = { subject, bytes, work, settle };
      if (!this.#isWorking) void this.#work();
    });
  }

  /** A message never jumps ahead of one with no subject, such as a dismissal, whose effect it could change. */
  #placeFor(subject: string | undefined): number {
    const last = this.#waiting.findLastIndex((job: Job) => !job.subject || job.subject === subject);
    return this.#waiting[last]?.subject ? last : this.#waiting.length;
  }

  async #work(): Promise<void> {
    this.#isWorking = true;
    // Messages that came together are all in line by then, so only the newest of them is drawn.
    await setImmediate();
    for (let job = this.#waiting.shift(); job; job = this.#waiting.shift()) {
      const result = Promise.resolve().then(job.work);
      job.settle(result);
      await Promise.allSettled([result]);
    }
    this.#isWorking = false;
  }
}
