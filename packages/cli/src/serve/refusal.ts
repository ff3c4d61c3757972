import { OledError } from '@oledkit/core';
import { MEBIBYTE } from '@oledkit/core/internal';
import { MOST_BODY_BYTES } from './limits.js';

/** Why a sender's message is not taken. Over MQTT only the words are sent. */
export class Refusal extends Error {
  /** The HTTP status. */
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export function bodyTooLarge(): Refusal {
  const limit = `${MOST_BODY_BYTES / MEBIBYTE} MiB`;
  return new Refusal(413, `The body is past the limit of ${limit}. Send a smaller one.`);
}

/** The HTTP status for anything that was thrown while a message was handled. */
export function statusOf(error: unknown): number {
  if (error instanceof Refusal) return error.status;
  if (!(error instanceof OledError)) return 500;
  return error.code === 'TOO_LARGE' ? 413 : 400;
}
