import { once } from 'node:events';
import { chmod, lstat, unlink } from 'node:fs/promises';
import { type AddressInfo, connect, type Server } from 'node:net';
import { type ErrorCode, OledError } from '@oledkit/core';
import { messageOf, quote } from '@oledkit/core/internal';
import type { HttpSettings } from './settings.js';

/** The owner and the group may send. */
const SOCKET_MODE: number = 0o660;

const PROBLEMS: Readonly<Record<string, readonly [ErrorCode, string]>> = {
  EADDRINUSE: ['DEVICE_BUSY', 'it is in use, perhaps by another "oledkit serve"'],
  EACCES: ['PERMISSION_DENIED', 'this user may not use it, or its folder does not exist'],
};

/** A service that was killed leaves its socket behind. Any other file, or a live socket, stays. */
async function removeDeadSocket(path: string): Promise<void> {
  const file = await lstat(path).catch((): undefined => undefined);
  if (!file?.isSocket()) return;
  const probe = connect(path);
  try {
    await once(probe, 'connect');
    probe.destroy();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ECONNREFUSED') await unlink(path);
  }
}

/** Starts to listen, and gives the address with the port that it got. */
export async function listen(
  server: Server,
  address: HttpSettings['address'],
): Promise<HttpSettings['address']> {
  try {
    if ('path' in address) {
      await removeDeadSocket(address.path);
      await once(server.listen(address), 'listening');
      await chmod(address.path, SOCKET_MODE);
      return address;
    }
    await once(server.listen(address.port, address.host.replace(/[[\]]/g, '')), 'listening');
    return { ...address, port: (server.address() as AddressInfo).port };
  } catch (cause) {
    const { code: systemCode = '' } = cause as NodeJS.ErrnoException;
    const [code, reason] = PROBLEMS[systemCode] ?? ['UNSUPPORTED', messageOf(cause)];
    const message = `Cannot listen on ${quote(nameOf(address))}: ${reason}. Give another --listen.`;
    throw new OledError(code, message, { cause });
  }
}

export function nameOf(address: HttpSettings['address']): string {
  return 'path' in address ? address.path : `${address.host}:${address.port}`;
}
