import { EventEmitter } from 'node:events';
import { Surface } from '@oledkit/core';
import { isJsonObject } from '@oledkit/core/internal';
import { toPng } from '@oledkit/image';
import { type ItemReport, type View, viewFromJson } from '@oledkit/ui';
import type { Host } from '../host.js';
import { decodePictures } from '../input/json-screen.js';
import { type Medium, onLevels } from '../input/medium.js';
import type { LiveDisplay } from '../output/live-display.js';
import { warn } from '../support/messages.js';
import { Board, type Entry, type Posting } from './board.js';
import { BoardScreen } from './board-screen.js';
import { Controls } from './controls.js';
import type { ServiceEvent } from './events.js';
import { type Body, checkName, type Message, readDisplayChange, readMessage } from './message.js';
import { MessageQueue } from './message-queue.js';

/** A page's times when its sender gives none. They are milliseconds, and 0 means no limit. */
export interface PageTimes {
  readonly duration: number;
  readonly lifetime: number;
}

/** What GET /display gives. */
export interface DisplayState {
  readonly on: boolean;
  readonly brightness: number;
  readonly page: string | null;
  /** It is there only while the bus fails. */
  readonly error?: string;
}

const NOTICE_TIMES: PageTimes = { duration: 5000, lifetime: 0 };
/** A sender that is always wrong must not fill the log. */
const MOST_WARNINGS_A_MINUTE: number = 20;

/** Plain text fills a page. In a notice, the box grows to fit the text. */
function jsonOf({ view }: Message, isPage: boolean): unknown {
  if (typeof view === 'object') return view;
  return { kind: 'text', value: view, ...(isPage ? { size: 'fit' } : { align: 'center' }) };
}

function withoutPixels(_: string, value: unknown): unknown {
  return value instanceof Surface ? { width: value.width, height: value.height } : value;
}

/** The JSON as text, and up to four bytes for each pixel of its pictures. */
function bytesOf(json: unknown): number {
  let pixels = 0;
  const text = JSON.stringify(json, (key: string, value: unknown): unknown => {
    if (isJsonObject(value) && value.kind === 'picture') {
      const { width, height } = value.value as Surface;
      pixels += width * height;
    }
    return withoutPixels(key, value);
  });
  return text.length + 4 * pixels;
}

/**
 * What HTTP and MQTT both ask of the panel. A method throws or rejects if it refuses a message, and
 * then nothing has changed. It emits `event` with a `ServiceEvent`, and `state` when that changes.
 */
export class Service extends EventEmitter {
  readonly controls: Controls;
  readonly screen: BoardScreen;
  readonly #host: Host;
  readonly #medium: Required<Medium>;
  readonly #pageTimes: PageTimes;
  readonly #board: Board = new Board();
  readonly #queue: MessageQueue = new MessageQueue();
  #lastState: string = '';
  #warnings: number = 0;

  constructor(host: Host, display: LiveDisplay, pageTimes: PageTimes) {
    super();
    const { width, height, color } = display.surface;
    this.#host = host;
    this.#medium = { width, height, color, levels: display.levels };
    this.#pageTimes = pageTimes;
    this.controls = new Controls(display);
    this.screen = new BoardScreen(display, this.#board, this.controls);
    this.screen.on('warning', (message: string): void => this.warn(message));
    this.controls.on('fault', (fault: string): void => this.warn(`${fault} Trying again.`));
    this.controls.on('recovery', (): void => this.log('the panel answers again'));
    this.#board.on('notice', (): void => this.controls.rouse());
    for (const part of [this.#board, this.controls])
      part.on('change', (): void => this.#noteState());
  }

  get state(): DisplayState {
    const { isOn, brightness, fault } = this.controls;
    return { on: isOn, brightness, page: this.#board.page?.id ?? null, error: fault };
  }

  listPages(): object[] {
    return this.#board.pages.map(({ id, json, duration, lifetime, since }: Entry): object => {
      const view = JSON.parse(JSON.stringify(json, withoutPixels));
      return { id, view, duration, lifetime, age: Math.round(performance.now() - since) };
    });
  }

  async screenshot(): Promise<Uint8Array> {
    return toPng(onLevels(await this.screen.picture(), this.#medium, 'blue-noise'));
  }

  setPage(id: string, body: Body): Promise<unknown> {
    checkName("A page's ID", id);
    const prepare = this.#preparer(readMessage(body), this.#pageTimes, id);
    return this.#queue.add(id, body.bytes.length, async (): Promise<void> => {
      this.#board.setPage(id, await prepare());
    });
  }

  deletePage(id: string): Promise<unknown> {
    checkName("A page's ID", id);
    return this.#queue.add(id, 0, (): void => this.#board.deletePage(id));
  }

  addNotice(body: Body): Promise<unknown> {
    const message = readMessage(body);
    const { key } = message;
    const prepare = this.#preparer(message, NOTICE_TIMES, undefined);
    // The space keeps it apart from a page's ID, which cannot have one.
    return this.#queue.add(key && `notice ${key}`, body.bytes.length, async (): Promise<void> => {
      this.#board.addNotice(key, await prepare());
    });
  }

  dismissNotice(): Promise<unknown> {
    return this.#queue.add(undefined, 0, (): void => this.#board.dismissNotice());
  }

  setDisplay(body: Body): Promise<unknown> {
    const { on, brightness, page } = readDisplayChange(body);
    return this.#queue.add(undefined, 0, (): void => {
      // First, since it is the only step that can be refused.
      if (page !== undefined) this.#board.turnTo(page);
      if (brightness !== undefined) this.controls.setBrightness(brightness);
      if (on === undefined) this.controls.rouse();
      else this.controls.switch(on);
    });
  }

  tell(event: ServiceEvent): void {
    this.#board.prolongNotice();
    this.emit('event', event);
  }

  log(message: string): void {
    this.#host.stderr.write(`oledkit serve: ${message}\n`);
  }

  warn(message: string): void {
    if (this.#warnings++ === 0) setTimeout((): number => (this.#warnings = 0), 60_000).unref();
    if (this.#warnings <= MOST_WARNINGS_A_MINUTE) warn(this.#host, message);
  }

  /** Checks the view at once, and gives the slower work of decoding its pictures. */
  #preparer(message: Message, usual: PageTimes, page: string | undefined): () => Promise<Posting> {
    const { pictures, duration = usual.duration, lifetime = usual.lifetime } = message;
    const json = jsonOf(message, page !== undefined);
    const make = (): View => viewFromJson(json, { onItem });
    const onItem = (report: ItemReport, item: Record<string, unknown>): void => {
      this.tell({ type: 'item', page, ...report });
      if ('value' in report) {
        // The item shows the chosen value until its sender says otherwise.
        item.value = report.value;
        view = make();
      } else if (page === undefined) this.#board.dismissNotice();
    };
    let view = make();
    return async (): Promise<Posting> => {
      if (pictures.length > 0) {
        await decodePictures(pictures, this.#medium);
        view = make();
      }
      const isPicture = isJsonObject(json) && json.kind === 'picture';
      return { view: (): View => view, json, bytes: bytesOf(json), isPicture, duration, lifetime };
    };
  }

  #noteState(): void {
    const state = JSON.stringify(this.state);
    if (state === this.#lastState) return;
    this.#lastState = state;
    this.emit('state');
  }
}
