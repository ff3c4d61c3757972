import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { OledError } from '@oledkit/core';
import { messageOf } from '@oledkit/core/internal';

export const LOOPBACK: string = '127.0.0.1';

/**
 * The ports to try when the user names none. Counting up gives a second program the same port at
 * each run, so that its page finds it again. The last, 0, is whichever the system has free.
 */
export const DEFAULT_PORTS: readonly number[] = [1306, 1307, 1308, 1309, 1310, 1311, 0];

function listenError(port: number, cause: unknown): OledError {
  const remedy = 'Choose another port, as in "preview:8080", or let "preview" find a free one.';
  const problem = `The preview cannot use port ${port}`;
  switch ((cause as NodeJS.ErrnoException).code) {
    case 'EADDRINUSE':
      return new OledError('DEVICE_BUSY', `${problem}: it is in use. ${remedy}`, { cause });
    case 'EACCES':
      return new OledError('PERMISSION_DENIED', `${problem}: it is reserved. ${remedy}`, { cause });
    default:
      return new OledError(
        'UNSUPPORTED',
        `${problem}: ${messageOf(cause)}. It must be allowed to listen on ${LOOPBACK}; ` +
          'an Emulator needs no port.',
        { cause },
      );
  }
}

/** Listens on loopback at the first of `ports` that is free, and resolves to that port. */
export async function listen(server: Server, [port, ...rest]: readonly number[]): Promise<number> {
  try {
    // Without `exclusive`, the workers of a cluster would share one port between their panels.
    await once(server.listen({ host: LOOPBACK, port, exclusive: true }), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (cause) {
    if (rest.length === 0) throw listenError(port, cause);
    return listen(server, rest);
  }
}
