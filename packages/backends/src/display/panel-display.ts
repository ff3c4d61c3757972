import { OledError, Surface } from '@oledkit/core';
import { checkFlag } from '@oledkit/core/internal';
import { checkCommands } from '../controllers/commands.js';
import type { Command } from '../controllers/controller.js';
import { checkKeys } from '../option-keys.js';
import type { Panel } from '../panels/panel.js';
import type { Transport, Write } from '../transports/transport.js';
import type { BusLine, Job } from './bus-line.js';
import { Care } from './care/care.js';
import { estimateCurrent } from './care/current.js';
import type { ChipSetting } from './chip-settings/chip-setting.js';
import {
  applySetting,
  controlOf,
  rememberRaw,
  setAwake,
  setContrast,
  setFrameRate,
  setLocked,
  setMode,
  setStartLine,
} from './controls.js';
import type { Display, FlushResult, FrameRate, ScrollOptions } from './display.js';
import type { Driver } from './driver.js';
import type { DisplayPlan } from './options.js';
import { afterCallbacks, Outcome } from './outcome.js';
import { attempt, powerDown } from './power.js';
import { NO_SCROLL_ENGINE, scrollCommands } from './scroll.js';
import type { Settings } from './settings.js';

/** A flush that waits for the bus, with its own copy of the picture. */
interface WaitingFlush {
  readonly pixels: Uint8Array;
  readonly job: Job;
  readonly promise: Promise<FlushResult>;
}

export class PanelDisplay implements Display {
  readonly surface: Surface;
  readonly panel: Panel;
  readonly transport: Transport;
  readonly rotation: Display['rotation'];
  readonly levels: Display['levels'];
  readonly #plan: DisplayPlan;
  readonly #driver: Driver;
  readonly #line: BusLine;
  readonly #care: Care;
  readonly #flushSurface: Job = (): Write[] => this.#care.frame(this.surface.pixels);
  #waiting: WaitingFlush | undefined;
  #closing: Promise<void> | undefined;

  constructor(plan: DisplayPlan, transport: Transport, driver: Driver, line: BusLine) {
    const { panel, rotation, levels } = plan;
    const [width, height] =
      rotation % 180 === 0 ? [panel.width, panel.height] : [panel.height, panel.width];
    this.surface = new Surface(width, height, { antialias: levels > 2 });
    this.panel = panel;
    this.transport = transport;
    this.rotation = rotation;
    this.levels = levels;
    this.#plan = plan;
    this.#driver = driver;
    this.#line = line;
    this.#care = new Care(plan, this.surface, driver, line);
  }

  flush(): Promise<FlushResult> {
    if (this.#closing) return this.#refuse();
    if (!this.#line.isBusy) return this.#line.addFlush(this.#flushSurface);
    if (this.#waiting && this.#line.isLast(this.#waiting.job)) {
      this.#waiting.pixels.set(this.surface.pixels);
    } else {
      const pixels = this.surface.pixels.slice();
      const job = (): Write[] => this.#care.frame(pixels);
      this.#waiting = { pixels, job, promise: this.#line.addFlush(job) };
    }
    return this.#waiting.promise;
  }

  async close(options: { readonly off?: boolean } = {}): Promise<void> {
    checkKeys('close', options, ['off']);
    this.#closing ??= this.#finish(checkFlag('off', options.off ?? false));
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  setContrast(contrast: number): Promise<void> {
    return this.#change((settings) => setContrast(settings, contrast));
  }

  setInverted(inverted: boolean): Promise<void> {
    return this.#change((settings) => setMode(settings, 'inverted', inverted));
  }

  setAllOn(allOn: boolean): Promise<void> {
    return this.#change((settings) => setMode(settings, 'allOn', allOn));
  }

  sleep(): Promise<void> {
    return this.#change((settings) => setAwake(settings, false));
  }

  wake(): Promise<void> {
    return this.#change((settings) => [...this.#care.rouse(), ...setAwake(settings, true)]);
  }

  setFrameRate(rate: FrameRate): Promise<void> {
    return this.#change((settings) => setFrameRate(settings, rate));
  }

  setLocked(locked: boolean): Promise<void> {
    return this.#change((settings) => setLocked(settings, locked));
  }

  setStartLine(line: number): Promise<void> {
    return this.#change((settings) => setStartLine(settings, line));
  }

  apply(setting: ChipSetting): Promise<void> {
    return this.#change((settings) => applySetting(settings, setting));
  }

  startScroll(options: ScrollOptions): Promise<void> {
    return this.#queue((): Write[] => this.#driver.scroll(scrollCommands(this.#plan, options)));
  }

  stopScroll(): Promise<void> {
    return this.#queue((): Write[] => {
      controlOf(this.panel, 'scroll', NO_SCROLL_ENGINE);
      return this.#driver.scroll(undefined);
    });
  }

  refresh(): Promise<void> {
    return this.#queue((): Write[] => this.#driver.refresh());
  }

  send(commands: readonly Command[]): Promise<void> {
    // The caller may reuse its arrays while this waits in line.
    const copy = Array.isArray(commands) ? commands.map((command) => command?.slice?.()) : commands;
    return this.#queue((): Write[] => {
      checkCommands('commands', copy);
      rememberRaw(this.#driver.settings, copy);
      return this.#driver.raw(copy);
    });
  }

  estimateCurrent(): number {
    return estimateCurrent(this.surface, this.#driver.settings);
  }

  #change(control: (settings: Settings) => Command[]): Promise<void> {
    return this.#queue((): Write[] => this.#driver.commands(control(this.#driver.settings)));
  }

  #queue(job: Job): Promise<void> {
    return this.#closing ? this.#refuse() : this.#line.addControl(job);
  }

  #refuse(): Promise<never> {
    const outcome = new Outcome<never>(this.#plan.onError);
    outcome.fail(new OledError('CLOSED', 'This display is closed. Call openDisplay again.'));
    return outcome.promise;
  }

  async #finish(off: boolean): Promise<void> {
    this.#care.stop();
    try {
      // The supply goes off even if the chip could not be told.
      if (off) await this.sleep().finally((): Promise<void> => powerDown(this.#plan));
    } finally {
      await this.#line.idle();
      // So that `onError` has heard of every failure by the time that this resolves.
      await afterCallbacks();
      await afterCallbacks();
      await attempt('Closing the transport failed', () => this.transport.close?.());
    }
  }
}
