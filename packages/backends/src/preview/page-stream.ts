import type { ServerResponse } from 'node:http';
import type { Exit } from './messages.js';
import { onExit } from './program-exit.js';

/** How soon a page tries again when the program has gone, in milliseconds. */
const RECONNECT_DELAY: number = 200;

/**
 * A page that takes no bytes for this many milliseconds is dropped, and reconnects when it wakes.
 * An unfinished write keeps a process alive, whatever has been unreferenced.
 */
const LONGEST_STALL: number = 2000;

/** Server-sent events to one page. A slow page skips to the newest, so at most one waits. */
export class PageStream {
  /** Resolves when the connection is over, whichever side ended it. */
  readonly closed: Promise<void>;
  readonly #response: ServerResponse;
  readonly #untilExit: boolean;
  #waiting: string | undefined;
  /** Runs while a write is unfinished. */
  #stall: NodeJS.Timeout | undefined;

  /**
   * With `untilExit` the stream outlasts `end`, to tell how the process ends. A program often closes
   * its display on the way to a crash, so the close alone says nothing.
   */
  constructor(response: ServerResponse, untilExit: boolean) {
    this.#untilExit = untilExit;
    this.#response = response;
    this.closed = new Promise((resolve): void => void response.once('close', resolve));
    response.writeHead(200, { 'Content-Type': 'text/event-stream', Connection: 'close' });
    response.write(`retry: ${RECONNECT_DELAY}\n\n`);
    if (untilExit) void this.closed.then(onExit((exit: Exit): void => this.#tellExit(exit)));
  }

  /** `json` has no line break. */
  send(json: string): void {
    this.#waiting = `data: ${json}\n\n`;
    if (!this.#stall) this.#writeWaiting();
  }

  /** Sends what waits and then ends, or gives up on a stalled page. */
  async end(): Promise<void> {
    const deadline = setTimeout((): void => void this.#response.destroy(), LONGEST_STALL);
    const written = new Promise((resolve): void => {
      if (this.#untilExit) this.#response.write(this.#lastWords('closed', {}), resolve);
      else this.#response.end(this.#waiting);
      this.#waiting = undefined;
    });
    await Promise.race([this.closed, written]);
    clearTimeout(deadline);
  }

  #lastWords(event: string, data: object): string {
    return `${this.#waiting ?? ''}event: ${event}\ndata: ${JSON.stringify(data)}\n\n`;
  }

  /** There is no later turn of the event loop, and `end` alone writes to the socket at once. */
  #tellExit(exit: Exit): void {
    if (!this.#response.writableEnded) this.#response.end(this.#lastWords('exit', exit));
  }

  #writeWaiting(): void {
    const text = this.#waiting;
    if (text === undefined) return;
    this.#waiting = undefined;
    this.#stall = setTimeout((): void => void this.#response.destroy(), LONGEST_STALL).unref();
    this.#response.write(text, (): void => {
      clearTimeout(this.#stall);
      this.#stall = undefined;
      this.#writeWaiting();
    });
  }
}
