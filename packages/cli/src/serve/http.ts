import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { finished } from 'node:stream';
import { GUARD_HEADERS, messageOf, quote } from '@oledkit/core/internal';
import { checkAccess } from './access.js';
import { eventStream } from './event-stream.js';
import { MOST_BODY_BYTES, MOST_CONNECTIONS } from './limits.js';
import { listen } from './listen.js';
import type { Body } from './message.js';
import { bodyTooLarge, Refusal, statusOf } from './refusal.js';
import type { Service } from './service.js';
import type { HttpSettings } from './settings.js';

/** What a route is given. */
interface Call {
  readonly response: ServerResponse;
  /** The page that the path names. */
  readonly id: string;
  body(): Promise<Body>;
}

/** One that sends no answer of its own is answered with 204. */
type Route = (call: Call) => unknown;

export interface HttpServer {
  /** With the port that it got, if it asked for any. */
  readonly settings: HttpSettings;
  close(): void;
}

/** A sender that stalls is dropped, so that it does not hold a connection for ever. */
const TIMEOUTS = {
  headersTimeout: 10_000,
  requestTimeout: 30_000,
  connectionsCheckingInterval: 2000,
};
/** Up to this many, a connection past the limit is told why. The rest are closed at once. */
const MOST_SOCKETS: number = 4 * MOST_CONNECTIONS;

const USAGE: string = `oledkit serve
PUT, DELETE /pages/ID   set or remove a page: a view in JSON, plain text or a picture
POST, DELETE /notices   show a notice over the pages, or dismiss it
PUT, GET /display       {"on": true, "brightness": 0.5, "page": "ID"}
GET /pages              what is stored
GET /screen.png         what shows now
GET /events             buttons, the knob and menu items, as server-sent events`;

/**
 * The answer goes out at once, but the connection stays until the body has come and been dropped.
 * Many clients read nothing before they have sent it all, and would only see a broken pipe.
 */
function sendText(response: ServerResponse, status: number, text: string): void {
  const bytes = Buffer.from(`${text}\n`);
  const headers = { 'Content-Type': 'text/plain; charset=utf-8', 'Content-Length': bytes.length };
  response.writeHead(status, headers).write(bytes);
  finished(response.req.resume(), (): unknown => response.end());
}

function sendJson(response: ServerResponse, value: unknown): void {
  response.writeHead(200, { 'Content-Type': 'application/json' }).end(`${JSON.stringify(value)}\n`);
}

function readBody(request: IncomingMessage, response: ServerResponse): Promise<Uint8Array> {
  return new Promise((resolve, reject): void => {
    if (Number(request.headers['content-length']) > MOST_BODY_BYTES) throw bodyTooLarge();
    if (request.headers.expect) response.writeContinue();
    const pieces: Buffer[] = [];
    let length = 0;
    const take = (piece: Buffer): void => {
      pieces.push(piece);
      length += piece.length;
      if (length <= MOST_BODY_BYTES) return;
      pieces.length = 0;
      request.off('data', take);
      reject(bodyTooLarge());
    };
    request.on('data', take).on('error', reject);
    request.on('end', (): void => resolve(Buffer.concat(pieces)));
  });
}

/** By path, then by method. PUT and POST do the same, since some senders have only one. */
function routesOf(service: Service): Record<string, Record<string, Route>> {
  const setPage: Route = async ({ id, body }: Call) => service.setPage(id, await body());
  const addNotice: Route = async ({ body }: Call) => service.addNotice(await body());
  const setDisplay: Route = async ({ body }: Call) => service.setDisplay(await body());
  const addListener = eventStream(service);
  const getDisplay: Route = ({ response }: Call) => sendJson(response, service.state);
  const getScreen: Route = async ({ response }: Call): Promise<void> => {
    const png = await service.screenshot();
    response.writeHead(200, { 'Content-Type': 'image/png' }).end(png);
  };
  return {
    '/': { GET: ({ response }: Call) => sendText(response, 200, USAGE) },
    '/pages': { GET: ({ response }: Call) => sendJson(response, service.listPages()) },
    '/pages/ID': { PUT: setPage, POST: setPage, DELETE: ({ id }: Call) => service.deletePage(id) },
    '/notices': { POST: addNotice, PUT: addNotice, DELETE: () => service.dismissNotice() },
    '/display': { GET: getDisplay, PUT: setDisplay, POST: setDisplay },
    '/screen.png': { GET: getScreen },
    '/events': { GET: ({ response }: Call) => addListener(response) },
  };
}

function idOf(encoded: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    // The service says what is wrong with it.
    return encoded;
  }
}

/** Answers HTTP requests until it is closed. */
export async function serveHttp(service: Service, settings: HttpSettings): Promise<HttpServer> {
  const routes = new Map(Object.entries(routesOf(service)));
  const admitted = new Set<Socket>();

  function route(request: IncomingMessage, response: ServerResponse): unknown {
    const { method = '', url = '', socket, headers } = request;
    const [path, query] = url.split('?');
    if (!admitted.has(socket)) {
      response.setHeader('Connection', 'close');
      throw new Refusal(429, `${MOST_CONNECTIONS} connections are open, which is the limit.`);
    }
    checkAccess(request, path, settings);
    const [, id] = /^\/pages\/(.*)$/.exec(path) ?? [];
    const methods = routes.get(id === undefined ? path : '/pages/ID');
    if (!methods)
      throw new Refusal(404, `There is nothing at ${quote(path)}. GET / lists the routes.`);
    if (!Object.hasOwn(methods, method)) {
      const allowed = Object.keys(methods).join(', ');
      response.setHeader('Allow', allowed);
      throw new Refusal(405, `${quote(path)} takes ${allowed}, not ${method}.`);
    }
    const body = async (): Promise<Body> => ({
      bytes: await readBody(request, response),
      isJson: /^application\/json\b/i.test(headers['content-type'] ?? ''),
      query: new URLSearchParams(query),
    });
    return methods[method]({ response, id: idOf(id ?? ''), body });
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    for (const [name, value] of GUARD_HEADERS) response.setHeader(name, value);
    try {
      await route(request, response);
      if (!response.headersSent) response.writeHead(204).end();
    } catch (error) {
      const status = statusOf(error);
      if (status === 401) response.setHeader('WWW-Authenticate', 'Bearer');
      sendText(response, status, messageOf(error));
    }
  }

  // A client that asks before it sends a body, as curl does, is refused before it sends any.
  const server = createServer(TIMEOUTS, answer).on('checkContinue', answer);
  server.maxConnections = MOST_SOCKETS;
  server.on('connection', (socket: Socket): void => {
    if (admitted.size < MOST_CONNECTIONS) admitted.add(socket);
    socket.on('close', (): boolean => admitted.delete(socket));
  });
  const address = await listen(server, settings.address);
  // Such as running out of file descriptors, which passes.
  server.on('error', (error: Error): void => service.warn(messageOf(error)));
  return {
    settings: { ...settings, address },
    close: (): void => server.close().closeAllConnections(),
  };
}
