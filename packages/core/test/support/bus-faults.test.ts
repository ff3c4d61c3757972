import { isWorthRetrying, OledError } from '@oledkit/core/internal';
import { expect, test } from 'vitest';

test.each([
  ['NO_RESPONSE', true],
  ['TRANSFER_FAILED', true],
  ['DEVICE_NOT_FOUND', true],
  ['PERMISSION_DENIED', true],
  ['DEVICE_BUSY', true],
  ['INVALID_ARGUMENT', false],
  ['CLOSED', false],
])('%s is worth a retry: %s', (code, expected) => {
  expect(isWorthRetrying(new OledError(code, ''))).toBe(expected);
});

test("a program's own error is not, whatever its code", () => {
  expect(isWorthRetrying(Object.assign(new Error(), { code: 'NO_RESPONSE' }))).toBe(false);
});
