import { machineAddress } from '../stats/read-stats.js';
import type { Help } from './board-view.js';
import { nameOf } from './listen.js';
import type { HttpSettings } from './settings.js';

const EVERY_INTERFACE: readonly string[] = ['0.0.0.0', '[::]'];

/** A board often gets its address after the service has started, so it is looked up each time. */
function reachableAt({ address }: HttpSettings): string {
  if ('path' in address || !EVERY_INTERFACE.includes(address.host)) return nameOf(address);
  const host = machineAddress() ?? '127.0.0.1';
  return nameOf({ ...address, host: host.includes(':') ? `[${host}]` : host });
}

/** Says where the service is, and how to send it a page. */
export function helpOf(http: HttpSettings | undefined, topic: string | undefined): Help {
  const publish = topic === undefined ? [] : [`MQTT: ${topic}/pages/NAME`];
  if (!http) return (): string[] => ['No pages yet', ...publish];
  const request = ['PUT text to /pages/NAME', ...(http.token ? ['with the token'] : [])];
  return (): string[] => [reachableAt(http), ...request, ...publish];
}
