import type { Server, ServerResponse } from 'node:http';
import { lightToSrgb } from '@oledkit/core';
import { Emulator } from '../emulator/emulator.js';
import type { TouchEmulator } from '../input/touch/touch-emulator.js';
import type { Panel } from '../panels/panel.js';
import { type Cost, FASTEST_I2C, i2cCost, spiCost } from '../transports/cost.js';
import type { Write } from '../transports/transport.js';
import { defaultWait, FirstPage } from './first-page.js';
import { DEFAULT_PORTS, LOOPBACK, listen } from './listen.js';
import type { BusTime, Frame, Press, Snapshot } from './messages.js';
import type { PreviewTransportOptions } from './options.js';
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
  readonly #log: (line: string) => void;
  #firstPage!: FirstPage;
  #frame: Frame | undefined;
  #touch: TouchEmulator | undefined;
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
    return session;
  }

  private constructor(panel: Panel, log: (line: string) => void) {
    // Broken rules are shown on the page, beside what they do to the picture.
    this.#emulator = new Emulator(panel, { strict: false });
    this.#log = (line: string): void => log(`oledkit preview: ${line}`);
    this.#server = createPreviewServer({
      onPage: (response: ServerResponse): void => this.#addPage(response),
      onPress: (press: Press): void =>
        void (press ? this.#touch?.press(press.x, press.y) : this.#touch?.release()),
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

  lendPointer(chip: TouchEmulator): () => void {
    this.#touch = chip;
    this.#updateSoon();
    return (): void => {
      if (this.#touch === chip) this.#touch = undefined;
      this.#updateSoon();
    };
  }

  async stop(): Promise<void> {
    await this.#firstPage.wait(this.#log);
    this.#updateNow();
    const pages = [...this.#pages];
    this.#pages.clear();
    await Promise.all(pages.map((page: PageStream): Promise<void> => page.end()));
    this.#server.close();
    this.#server.closeAllConnections();
  }

  #addPage(response: ServerResponse): void {
    const page = new PageStream(response);
    this.#pages.add(page);
    void page.closed.then((): void => {
      this.#pages.delete(page);
      // A page that goes mid-stroke cannot lift its finger.
      void this.#touch?.release();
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
    const shades = emulator.glass().pixels.map((light: number): number => SHADES[light]);
    return {
      panel: { name, description, width, height, look },
      shades: Buffer.from(shades).toString('base64'),
      frame: this.#frame,
      on,
      contrast,
      violations: emulator.violations.slice(-SHOWN_VIOLATIONS),
      touch: this.#touch !== undefined,
    };
  }
}

function logToStandardError(line: string): void {
  process.stderr.write(`${line}\n`);
}
