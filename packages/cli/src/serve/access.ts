import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isFromOtherSite, isLoopbackHost } from '@oledkit/core/internal';
import { Refusal } from './refusal.js';
import type { HttpSettings } from './settings.js';

/** Digests have one length, and the time to compare them tells nothing about the token. */
function isSameSecret(one: string, other: string): boolean {
  const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digestOf(one), digestOf(other));
}

/** Throws unless the sender may use the service. */
export function checkAccess(
  { headers }: IncomingMessage,
  path: string,
  { address, token }: HttpSettings,
): void {
  if (isFromOtherSite(headers, path)) {
    throw new Refusal(403, 'The service does not answer web pages of other sites.');
  }
  if (token !== undefined) {
    // Any Host is fine here, since a site that points its name at this machine lacks the token.
    const [, given = ''] = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '') ?? [];
    if (isSameSecret(given, token)) return;
    throw new Refusal(401, 'The token is missing or wrong. Send "Authorization: Bearer TOKEN".');
  }
  // A browser cannot reach a Unix socket, and clients send any Host there.
  if ('port' in address && !isLoopbackHost(headers.host)) {
    throw new Refusal(403, 'With no token, the service answers only at 127.0.0.1 or localhost.');
  }
}
