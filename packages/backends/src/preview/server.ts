import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { GUARD_HEADERS, isFromOtherSite, isLoopbackHost } from '@oledkit/core/internal';
import type { Handling, Press } from './messages.js';
import { PAGE_FILES } from './page.generated.js';

export interface Handlers {
  /** Takes over the response of a page that asks for pictures, and perhaps to hear of the exit. */
  onPage(response: ServerResponse, untilExit: boolean): void;
  onPress(press: Press): void;
  onHandling(handling: Handling): void;
}

/** In bytes. A press takes about 20. */
const LONGEST_BODY: number = 256;
const MOST_CONNECTIONS: number = 64;
const MOST_CLICKS: number = 100;

/** Closes the connection too, so that the rest of a body is never read. */
function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', Connection: 'close' });
  response.end(`${reason}\n`);
}

function isPress(value: Press): boolean {
  return value === null || (Number.isFinite(value.x) && Number.isFinite(value.y));
}

function isHandling(value: Handling): boolean {
  const target = 'button' in value ? value.button : value.knob;
  if (!Number.isInteger(target)) return false;
  if ('down' in value) return typeof value.down === 'boolean';
  return 'knob' in value && Number.isInteger(value.clicks) && Math.abs(value.clicks) <= MOST_CLICKS;
}

function parse<Message>(body: string, isRight: (value: Message) => boolean): Message | undefined {
  try {
    const value = JSON.parse(body);
    return isRight(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function readMessage<Message>(
  request: IncomingMessage,
  response: ServerResponse,
  form: { readonly isRight: (value: Message) => boolean; readonly advice: string },
  take: (message: Message) => void,
): void {
  let body = '';
  request.setEncoding('latin1').on('data', (chunk: string): void => {
    if (response.writableEnded) return;
    body += chunk;
    if (body.length > LONGEST_BODY) refuse(response, 413, `The limit is ${LONGEST_BODY} bytes.`);
  });
  request.on('end', (): void => {
    if (response.writableEnded) return;
    const message = parse(body, form.isRight);
    if (message === undefined) {
      refuse(response, 400, form.advice);
    } else {
      take(message);
      response.writeHead(204).end();
    }
  });
}

function route(request: IncomingMessage, response: ServerResponse, handlers: Handlers): void {
  const [path, query] = (request.url ?? '').split('?');
  const file = PAGE_FILES.get(path);
  for (const [name, value] of GUARD_HEADERS) response.setHeader(name, value);
  if (!isLoopbackHost(request.headers.host) || isFromOtherSite(request.headers, path)) {
    refuse(response, 403, 'The preview answers only its own page, at 127.0.0.1 or localhost.');
  } else if (file && (request.method === 'GET' || request.method === 'HEAD')) {
    response.writeHead(200, { 'Content-Type': `${file.type}; charset=utf-8` }).end(file.text);
  } else if (path === '/events' && request.method === 'GET') {
    handlers.onPage(response, query === 'until=exit');
  } else if (path === '/pointer' && request.method === 'POST') {
    const advice = 'Send {"x":0,"y":0} to press, and null to lift.';
    readMessage(request, response, { isRight: isPress, advice }, handlers.onPress);
  } else if (path === '/input' && request.method === 'POST') {
    const advice =
      'Send {"button":0,"down":true}, {"knob":0,"down":true} or {"knob":0,"clicks":1}.';
    readMessage(request, response, { isRight: isHandling, advice }, handlers.onHandling);
  } else {
    refuse(response, 404, 'The preview is at /.');
  }
}

/** Neither the server nor its connections keep the process alive. */
export function createPreviewServer(handlers: Handlers): Server {
  const server = createServer((request, response): void => route(request, response, handlers));
  server.maxConnections = MOST_CONNECTIONS;
  server.on('connection', (socket: Socket): void => void socket.unref());
  return server.unref();
}
