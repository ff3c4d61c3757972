import type { Host } from '../host.js';
import { usageError, warn } from '../support/messages.js';

/** Scripts have long passed the other flags where they do nothing, and must go on working. */
const REFUSED: readonly string[] = [
  'prepare',
  'threshold',
  'color',
  'progmem',
  'steps',
  'words',
  'pageAddressing',
  'swapRedBlue',
];

/**
 * Objects to each of these flags that was given, since it can have no effect. `when` ends the
 * sentence, as in "on text".
 */
export function objectTo<Flags extends object>(
  host: Host,
  flags: Flags,
  names: readonly (keyof Flags & string)[],
  when: string,
): void {
  for (const name of names) {
    if (flags[name] === undefined) continue;
    const words = name.replace(/[A-Z]/g, (letter: string): string => `-${letter.toLowerCase()}`);
    const message = `--${flags[name] === false ? 'no-' : ''}${words} has no effect ${when}. Leave it out.`;
    if (REFUSED.includes(name)) throw usageError(message);
    warn(host, message);
  }
}
