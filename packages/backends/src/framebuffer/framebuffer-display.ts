import { OledError, Surface } from '@oledkit/core';
import { checkFlag, checkNumber, warnOnce } from '@oledkit/core/internal';
import type { FlushResult } from '../display/display.js';
import { IdleTimer } from '../display/idle-timer.js';
import { Outcome } from '../display/outcome.js';
import { PixelShift } from '../display/pixel-shift.js';
import { checkKeys } from '../option-keys.js';
import { FrameWriter, type Wanted } from './frame-writer.js';
import type { Framebuffer } from './framebuffer.js';
import type { CheckedOptions } from './options.js';

/** Milliseconds between two tries to bring the picture back after a failure. */
const HEALING_INTERVAL: number = 1000;

/** Holds what the program wants. Each call edits that, and asks for an update of the glass. */
export class FramebufferDisplay implements Framebuffer {
  surface!: Surface;
  levels!: 2 | 16;
  readonly rotation: Framebuffer['rotation'];
  readonly #options: CheckedOptions;
  readonly #wanted: Wanted = { isAsleep: false };
  /** The last flushed picture, turned as the glass is. */
  #picture!: Surface;
  #shift: PixelShift | undefined;
  #idle: IdleTimer | undefined;
  readonly #intervals: NodeJS.Timeout[] = [];
  /** Undefined after a failure, until the device has been opened again. */
  #writer: FrameWriter | undefined;
  /** Settles when every update that was asked for is over. It never rejects. */
  #queue: Promise<unknown> = Promise.resolve();
  /** The update that has not begun yet. All calls share it until it does. */
  #nextUpdate: Promise<FlushResult> | undefined;
  #healing: NodeJS.Timeout | undefined;
  #closing: Promise<void> | undefined;

  static async open(options: CheckedOptions): Promise<Framebuffer> {
    const display = new FramebufferDisplay(options);
    const { width, height, levels, color } = await display.#openWriter();
    const [across, down] = options.rotation % 180 === 0 ? [width, height] : [height, width];
    display.surface = new Surface(across, down, { antialias: levels > 2, color });
    display.levels = levels;
    display.#picture = new Surface(width, height, { color });
    display.#startCare();
    try {
      if (!options.keep) await display.flush();
    } catch (error) {
      await display.close();
      throw error;
    }
    return display;
  }

  private constructor(options: CheckedOptions) {
    this.#options = options;
    this.rotation = options.rotation;
  }

  flush(): Promise<FlushResult> {
    return this.#answer(() => {
      const before = this.#options.idle?.wakeOnChange && this.#picture.pixels.slice();
      this.#picture.draw(this.surface, 0, 0, { rotation: this.rotation });
      if (before && Buffer.compare(before, this.#picture.pixels) !== 0) this.#idle?.noteActivity();
      this.#wanted.pixels = this.#shift?.hold(this.#picture.pixels) ?? this.#picture.pixels;
      return this.#update();
    });
  }

  refresh(): Promise<void> {
    return this.#change(() => this.#writer?.forget());
  }

  setBrightness(brightness: number): Promise<void> {
    return this.#change((): void => {
      this.#wanted.brightness = checkNumber('brightness', brightness, 0, 1);
    });
  }

  sleep(): Promise<void> {
    return this.#change((): void => {
      this.#wanted.isAsleep = true;
    });
  }

  wake(): Promise<void> {
    return this.#change((): void => {
      this.#wanted.isAsleep = false;
      this.#idle?.noteActivity();
    });
  }

  noteActivity(): boolean {
    const wasAsleep = this.#idle?.isAsleep ?? false;
    if (this.#idle?.noteActivity()) this.#updateUnasked();
    return wasAsleep;
  }

  async close(options: { readonly off?: boolean } = {}): Promise<void> {
    checkKeys('close', options, ['off']);
    const off = checkFlag('off', options.off ?? false);
    if (!this.#closing) this.#closing = this.#close(off);
    else if (off && !this.#wanted.isAsleep) {
      warnOnce(
        'This framebuffer is closed already, so it stays lit. Give { off: true } to the first close.',
      );
    }
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** None of these timers keeps the process alive. */
  #startCare(): void {
    const { idle, pixelShift, refreshInterval } = this.#options;
    const repeat = (interval: number, edit: () => void): unknown =>
      this.#intervals.push(setInterval(() => this.#updateUnasked(edit), interval).unref());
    this.#idle = idle && new IdleTimer(idle, () => this.#updateUnasked());
    this.#idle?.noteActivity();
    if (refreshInterval) repeat(refreshInterval, () => this.#writer?.forget());
    if (!pixelShift) return;
    this.#shift = new PixelShift(this.#picture, pixelShift.distance);
    repeat(pixelShift.interval, (): void => {
      this.#wanted.pixels = this.#shift?.step();
    });
  }

  /** What the program wants, with the effects of the `idle` option laid over it. */
  #wantedNow(): Wanted {
    const { dimContrast = 0, dimBrightness = Math.sqrt(Math.max(1, dimContrast) / 255) } =
      this.#options.idle ?? {};
    return {
      ...this.#wanted,
      mostBrightness: this.#idle?.isDimmed ? dimBrightness : 1,
      isAsleep: this.#wanted.isAsleep || this.#idle?.isAsleep === true,
    };
  }

  /** While the device is away, the healing timer does the trying. */
  #updateUnasked(edit: () => void = (): void => {}): void {
    edit();
    if (this.#writer && !this.#closing) void this.#answer(() => this.#update());
  }

  #change(edit: () => void): Promise<void> {
    return this.#answer(async (): Promise<void> => {
      edit();
      await this.#update();
    });
  }

  /** Runs a call of the program. A failure that the program does not await goes to `onError`. */
  #answer<Result>(call: () => Promise<Result>): Promise<Result> {
    const outcome = new Outcome<Result>(this.#options.onError);
    if (this.#closing) {
      outcome.fail(
        new OledError('CLOSED', 'This framebuffer is closed. Call openFramebuffer again.'),
      );
    } else {
      call().then(outcome.resolve, (error: OledError): void => outcome.fail(error));
    }
    return outcome.promise;
  }

  #update(): Promise<FlushResult> {
    this.#nextUpdate ??= this.#enqueue(async (): Promise<FlushResult> => {
      this.#nextUpdate = undefined;
      try {
        return await (this.#writer ?? (await this.#openWriter())).show(this.#wantedNow());
      } catch (error) {
        await this.#startHealing();
        throw error;
      }
    });
    return this.#nextUpdate;
  }

  #enqueue<Result>(job: () => Promise<Result>): Promise<Result> {
    const turn = this.#queue.then(job);
    this.#queue = turn.catch((): void => undefined);
    return turn;
  }

  async #openWriter(): Promise<FrameWriter> {
    const onGone = (error: Error): void =>
      void this.#answer(async (): Promise<void> => {
        await this.#enqueue(() => this.#startHealing());
        throw error;
      });
    this.#writer = await FrameWriter.open(this.#options, this.#picture, onGone);
    return this.#writer;
  }

  /** The timer does not keep the process alive. Its tries are silent: the failure was told. */
  async #startHealing(): Promise<void> {
    await this.#closeWriter();
    if (!this.#closing) this.#healing = setTimeout(() => this.#update(), HEALING_INTERVAL).unref();
  }

  async #closeWriter(): Promise<void> {
    clearTimeout(this.#healing);
    const writer = this.#writer;
    this.#writer = undefined;
    await writer?.close();
  }

  async #close(off: boolean): Promise<void> {
    for (const interval of this.#intervals) clearInterval(interval);
    this.#idle?.stop();
    this.#wanted.isAsleep ||= off || this.#idle?.isAsleep === true;
    // The backlight keeps its setting, so a dimming would last into the next program.
    const wasIdle = this.#idle?.noteActivity();
    try {
      if (off || wasIdle) await this.#update();
    } finally {
      await this.#enqueue(() => this.#closeWriter());
    }
  }
}
