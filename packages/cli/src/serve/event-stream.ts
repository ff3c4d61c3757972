import type { EventEmitter } from 'node:events';
import type { ServerResponse } from 'node:http';
import type { ServiceEvent } from './events.js';
import { MOST_LISTENERS } from './limits.js';
import { Refusal } from './refusal.js';

/** Writing now and then shows which listeners have gone, and keeps proxies from closing the rest. */
const HEARTBEAT_MILLISECONDS: number = 20_000;
/** A listener that has this much unread is not listening. */
const MOST_UNREAD_BYTES: number = 64 * 1024;

/** Sends each `event` of the service as a server-sent event. It gives the function that adds a listener. */
export function eventStream(service: EventEmitter): (response: ServerResponse) => void {
  const listeners = new Set<ServerResponse>();
  service.on('event', (event: ServiceEvent): void => {
    for (const listener of listeners) {
      if (listener.writableLength > MOST_UNREAD_BYTES) listener.destroy();
      else listener.write(`data: ${JSON.stringify(event)}\n\n`);
    }
  });
  return (response: ServerResponse): void => {
    if (listeners.size >= MOST_LISTENERS) {
      throw new Refusal(429, `${MOST_LISTENERS} programs listen, which is the limit. Stop one.`);
    }
    const heartbeat = setInterval((): unknown => response.write(':\n\n'), HEARTBEAT_MILLISECONDS);
    listeners.add(response);
    response.on('close', (): void => {
      clearInterval(heartbeat);
      listeners.delete(response);
    });
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
  };
}
