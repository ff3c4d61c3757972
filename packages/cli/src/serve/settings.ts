// Reads the flags of `oledkit serve` that say where it listens and connects, with their secrets.
import { hostname } from 'node:os';
import { decodeText, isLoopbackHost, MEBIBYTE, quote, readSource } from '@oledkit/core/internal';
import { usageError } from '../support/messages.js';

export interface NetworkFlags {
  readonly listen: string;
  readonly tokenFile?: string;
  readonly mqtt?: string;
  readonly mqttPasswordFile?: string;
  readonly name?: string;
  readonly discovery: string | false;
}

export interface HttpSettings {
  /** A Unix socket, or a TCP address. An IPv6 host has its brackets. */
  readonly address: { readonly path: string } | { readonly host: string; readonly port: number };
  readonly token: string | undefined;
}

export interface MqttSettings {
  /** It holds no user name and no password, so it may be printed. */
  readonly url: string;
  readonly username: string | undefined;
  readonly password: string | undefined;
  readonly name: string;
  /** The start of Home Assistant's topics, or false to stay unknown to it. */
  readonly discovery: string | false;
}

const DEFAULT_PORT: number = 8306;

const HOST_AND_PORT: RegExp = /^(?:([\w.-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?)$/i;
const BROKER_PROTOCOLS: readonly string[] = ['mqtt:', 'mqtts:', 'ws:', 'wss:'];

/** The first line of the file, or else the variable. No message ever quotes it. */
async function secretOf(
  noun: string,
  variable: string,
  path?: string,
): Promise<string | undefined> {
  if (path === undefined) return process.env[variable] || undefined;
  const { bytes, name } = await readSource(path, {
    noun: `${noun} file`,
    limit: MEBIBYTE,
    files: (): Promise<typeof import('node:fs/promises')> => import('node:fs/promises'),
  });
  const secret = decodeText(bytes)
    .trim()
    .split(/\s*[\r\n]/)[0];
  if (secret === '') throw usageError(`${name} is empty. Write the ${noun} on its first line.`);
  return secret;
}

function addressOf(listen: string): HttpSettings['address'] {
  const path = listen.replace(/^unix:/, '');
  if (path !== listen || /^\.{0,2}\//.test(path)) return { path };
  const whole = listen.replace(/^:?(\d+)$/, 'localhost:$1');
  const [, host, port = DEFAULT_PORT] = HOST_AND_PORT.exec(whole) ?? [];
  if (host === undefined || Number(port) > 0xffff) {
    throw usageError(
      '--listen must be an address such as 127.0.0.1:8306, the path of a socket such as ' +
        `/run/oledkit/socket, or "none", not ${quote(listen)}.`,
    );
  }
  // The name is not looked up, so it cannot lead anywhere else.
  return { host: host.toLowerCase() === 'localhost' ? '127.0.0.1' : host, port: Number(port) };
}

function isOnThisMachine(address: HttpSettings['address']): boolean {
  return 'path' in address || isLoopbackHost(address.host);
}

export async function httpSettingsOf(flags: NetworkFlags): Promise<HttpSettings | undefined> {
  if (flags.listen === 'none') {
    if (flags.mqtt !== undefined) return undefined;
    throw usageError('With --listen none, nothing can reach the service. Add --mqtt.');
  }
  const address = addressOf(flags.listen);
  const token = await secretOf('token', 'OLEDKIT_TOKEN', flags.tokenFile);
  if (token === undefined && !isOnThisMachine(address)) {
    throw usageError(
      `Other machines can reach ${quote(flags.listen)}, so it needs a token. Set OLEDKIT_TOKEN or ` +
        'give --token-file. "openssl rand -hex 16" makes a good token.',
    );
  }
  if (token !== undefined && !/^[!-~]+$/.test(token)) {
    throw usageError('The token travels in an HTTP header, so it must be ASCII with no spaces.');
  }
  return { address, token };
}

/** The address is never quoted, since it may hold a password by mistake. */
function brokerOf(address: string): { url: string; username: string | undefined } {
  try {
    const { protocol, host, pathname, username, password } = new URL(
      address.includes('://') ? address : `mqtt://${address}`,
    );
    if (BROKER_PROTOCOLS.includes(protocol) && host !== '' && password === '') {
      const path = protocol.startsWith('ws') ? pathname : '';
      const url = `${protocol}//${host}${path}`;
      return { url, username: decodeURIComponent(username) || undefined };
    }
  } catch {
    // The same advice serves an address that cannot be read at all.
  }
  throw usageError(
    '--mqtt must be an address such as mqtt://broker or mqtts://user@broker:8883, with no password, ' +
      'since any user can see a command line. Set OLEDKIT_MQTT_PASSWORD or give --mqtt-password-file.',
  );
}

export async function mqttSettingsOf(flags: NetworkFlags): Promise<MqttSettings | undefined> {
  if (flags.mqtt === undefined) return undefined;
  const { url, username } = brokerOf(flags.mqtt);
  const password = await secretOf('password', 'OLEDKIT_MQTT_PASSWORD', flags.mqttPasswordFile);
  if (password !== undefined && username === undefined) {
    throw usageError('An MQTT password needs a user name, as in --mqtt mqtt://user@broker.');
  }
  const { name = hostname().split('.')[0], discovery } = flags;
  // Home Assistant allows only these in an ID, and none of them has a meaning in a topic.
  if (!/^[\w-]{1,64}$/.test(name)) {
    throw usageError(`--name must be up to 64 ASCII letters, digits, _ or -, not ${quote(name)}.`);
  }
  if (discovery !== false && !/^[\w.-]+(\/[\w.-]+)*$/.test(discovery)) {
    throw usageError(`--discovery must be a topic such as homeassistant, not ${quote(discovery)}.`);
  }
  return { url, username, password, name, discovery };
}
