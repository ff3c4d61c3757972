import type { Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { lightToSrgb } from '@oledkit/core';
import { Emulator } from '../emulator/emulator.js';
import type { StandIn } from '../input/stand-in.js';
import type { Panel } from '../panels/panel.js';
import { type Cost, FASTEST_I2C, i2cCost, spiCost } from '../transports/cost.js';
import type { Write } from '../transports/transport.js';
import { defaultWait, FirstPage } from './first-page.js';
import { DEFAULT_PORTS, LOOPBACK, listen } from './listen.js';
import type { BusTime, Frame, Handling, Press, Snapshot } from './messages.js';
import type { PreviewTransportOptions } from './options.js';
import { PageInputs } from './page-inputs.js';
import { PageStream } from './page-stream.js';
import { createPreviewServer } from './server.js';

/** Pages get at most one picture in this many milliseconds, however fast the program is. */
const SHORTEST_INTERVAL: number = 16;
const SHOWN_VIOLATIONS: number = 5;
const SHADES: readonly number[] = Array.from({ length: 256 }, (_: unknown, light: number): number =>
  lightToSrgb(light),
);

/** One run of the preview: an emulated panel, its server, and the pages that watch it. */
export class Session {
  url: string = '';
  readonly #emulator: Emulator;
  readonly #server: Server;
  readonly #pages: Set<PageStream> = new Set();
  readonly #inputs: PageInputs = new PageInputs();
  /** The connections that `stop` cuts. A page's stream sees to its own. */
  readonly #sockets: Set<Socket> = new Set();
  readonly #log: (line: string) => void;
  #firstPage!: FirstPage;
  #frame: Frame | undefined;
  #update: NodeJS.Timeout | undefined;
  /** Up to when the emulator's clock has run, as `performance.now()` counts. */
  #time: number = performance.now();

  static async start(panel: Panel, options: PreviewTransportOptions): Promise<Session> {
    const { port, waitForPage = defaultWait(port), log = logToStandardError } = options;
    const session = new Session(panel, log);
    const chosen = await listen(session.#server, port === undefined ? DEFAULT_PORTS : [port]);
    session.url = `http://${LOOPBACK}:${chosen}/`;
    session.#firstPage = new FirstPage(waitForPage);
    session.#log(session.url);
    // No page can know a random port.
    if (port !== 0) await session.#firstPage.waitForOpenPage();
    return session;
  }

  private constructor(panel: Panel, log: (line: string) => void) {
    // Broken rules are shown on the page, beside what they do to the picture.
    this.#emulator = new Emulator(panel, { strict: false });
    this.#log = (line: string): void => log(`oledkit preview: ${line}`);
    this.#server = createPreviewServer({
      onPage: (response, untilExit): void => this.#addPage(response, untilExit),
      onPress: (press: Press): void => this.#inputs.press(press),
      onHandling: (handling: Handling): void => this.#inputs.handle(handling),
    });
    this.#server.on('connection', (socket: Socket): void => {
      this.#sockets.add(socket.once('close', (): void => void this.#sockets.delete(socket)));
    });
  }

  async write(writes: readonly Write[]): Promise<void> {
    this.#catchUp();
    this.#emulator.write(writes);
    const windows = this.#emulator.lastWritten();
    if (windows.length > 0) this.#frame = this.#frameOf(writes, windows);
    this.#updateSoon();
    // A real bus gives the event loop a turn. Without one, a drawing loop would starve the server.
    await new Promise(setImmediate);
  }

  offerInput(standIn: StandIn): () => void {
    this.#inputs.add(standIn);
    this.#updateSoon();
    return (): void => {
      this.#inputs.remove(standIn);
      this.#updateSoon();
    };
  }

  async stop(): Promise<void> {
    await this.#firstPage.wait(this.#log);
    this.#updateNow();
    this.#server.close();
    for (const socket of this.#sockets) socket.destroy();
    const pages = [...this.#pages];
    this.#pages.clear();
    await Promise.all(pages.map((page: PageStream): Promise<void> => page.end()));
  }

  #addPage(response: ServerResponse, untilExit: boolean): void {
    const page = new PageStream(response, untilExit);
    this.#sockets.delete(response.req.socket);
    this.#pages.add(page);
    void page.closed.then((): void => {
      this.#pages.delete(page);
      this.#inputs.letGo();
    });
    page.send(JSON.stringify(this.#snapshot()));
    this.#firstPage.arrive();
    this.#updateSoon();
  }

  /** The timer holds the process for that moment, so that the last picture always goes out. */
  #updateSoon(): void {
    if (this.#pages.size === 0) return;
    this.#update ??= setTimeout((): void => this.#updateNow(), SHORTEST_INTERVAL);
    this.#update.ref();
  }

  #updateNow(): void {
    clearTimeout(this.#update);
    this.#update = undefined;
    const json = JSON.stringify(this.#snapshot());
    for (const page of this.#pages) page.send(json);
    if (!this.#emulator.isMoving()) return;
    // A scroll or a fade goes on by itself, but must not keep the program from ending.
    this.#updateSoon();
    (this.#update as NodeJS.Timeout | undefined)?.unref();
  }

  #catchUp(): void {
    const now = performance.now();
    this.#emulator.advance(now - this.#time);
    this.#time = now;
  }

  #frameOf(writes: readonly Write[], windows: Frame['windows']): Frame {
    const { buses, maxSpiSpeed } = this.#emulator.panel;
    const bytes = writes.reduce((sum: number, write: Write): number => sum + write.bytes.length, 0);
    const timeAt = (speed: number, { perByte, perWrite }: Cost): BusTime => ({
      speed,
      microseconds: bytes * perByte + writes.length * perWrite,
    });
    return {
      number: (this.#frame?.number ?? 0) + 1,
      bytes,
      writes: writes.length,
      windows,
      i2c: buses.includes('i2c') ? timeAt(FASTEST_I2C, i2cCost(FASTEST_I2C)) : undefined,
      spi: buses.includes('spi') ? timeAt(maxSpiSpeed, spiCost(maxSpiSpeed)) : undefined,
    };
  }

  #snapshot(): Snapshot {
    this.#catchUp();
    const emulator = this.#emulator;
    const { name, description, width, height, look } = emulator.panel;
    const { on, contrast } = emulator.state();
    // The page gives the contrast as a number, so the picture stays readable at any brightness.
    const shades = emulator
      .light({ drive: false })
      .pixels.map((light: number): number => SHADES[light]);
    return {
      panel: { name, description, width, height, look },
      shades: Buffer.from(shades).toString('base64'),
      frame: this.#frame,
      on,
      contrast,
      violations: emulator.violations.slice(-SHOWN_VIOLATIONS),
      ...this.#inputs.listing(),
    };
  }
}

function logToStandardError(line: string): void {
  process.stderr.write(`${line}\n`);
}
