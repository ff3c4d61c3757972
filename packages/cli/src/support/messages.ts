import { OledError } from '@oledkit/core';
import type { Host } from '../host.js';

/** A command line that cannot be carried out as it stands. It ends in exit code 2. */
export function usageError(message: string): OledError {
  return new OledError('INVALID_ARGUMENT', message);
}

export function warn(host: Host, message: string): void {
  host.stderr.write(`oledkit: warning: ${message}\n`);
}
