import { type ErrorCode, OledError } from '../errors.js';

/**
 * The last three are what a USB adapter gives while it is unplugged, and just after it has come
 * back, before udev has set its permissions.
 */
const WORTH_RETRYING: readonly ErrorCode[] = [
  'NO_RESPONSE',
  'TRANSFER_FAILED',
  'DEVICE_NOT_FOUND',
  'PERMISSION_DENIED',
  'DEVICE_BUSY',
];

/** Whether the same write may succeed later, with no change to the program. */
export function isWorthRetrying(error: unknown): boolean {
  return error instanceof OledError && WORTH_RETRYING.includes(error.code);
}
