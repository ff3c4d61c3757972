import { OledError } from '@oledkit/core';
import { invalid, quote } from '@oledkit/core/internal';

/** Refuses a misspelt option, which would otherwise leave a dark panel and no word of why. */
export function checkKeys(owner: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw invalid(`The options of ${owner}`, 'an object', options);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new OledError(
    'INVALID_ARGUMENT',
    `${owner} has no option ${quote(unknown)}. It takes ${known.join(', ')}.`,
  );
}
