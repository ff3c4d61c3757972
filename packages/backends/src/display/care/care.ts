import type { Surface } from '@oledkit/core';
import type { Command } from '../../controllers/controller.js';
import type { Write } from '../../transports/transport.js';
import type { BusLine, Job } from '../bus-line.js';
import type { Driver } from '../driver.js';
import type { DisplayPlan } from '../options.js';
import type { Rest } from '../settings.js';
import { PixelShift } from './pixel-shift.js';

/** The timers that look after the glass. None of them keeps the process alive. */
export class Care {
  readonly #driver: Driver;
  readonly #line: BusLine;
  readonly #idle: DisplayPlan['idle'];
  readonly #shift: PixelShift | undefined;
  readonly #onChange: (() => Command[]) | undefined;
  readonly #repeaters: NodeJS.Timeout[] = [];
  #idleTimers: NodeJS.Timeout[] = [];
  #isStopped: boolean = false;

  constructor(plan: DisplayPlan, surface: Surface, driver: Driver, line: BusLine) {
    const { refreshInterval, pixelShift, idle } = plan;
    this.#driver = driver;
    this.#line = line;
    this.#idle = idle;
    this.#onChange = idle?.wakeOnChange ? (): Command[] => this.rouse() : undefined;
    if (refreshInterval) this.#repeat(refreshInterval, (): Write[] => driver.refresh());
    if (pixelShift) {
      const shift = new PixelShift(surface, pixelShift.distance);
      this.#shift = shift;
      this.#repeat(pixelShift.interval, (): Write[] => driver.frame(shift.step()));
    }
    this.rouse();
  }

  /** The writes for a picture that the program flushed. */
  frame(pixels: Uint8Array): Write[] {
    return this.#driver.frame(this.#shift ? this.#shift.hold(pixels) : pixels, this.#onChange);
  }

  /** Starts the idle time again, and gives the commands that end any rest. */
  rouse(): Command[] {
    if (!this.#idle) return [];
    const { dimAfter, dimContrast, sleepAfter } = this.#idle;
    for (const timer of this.#idleTimers) clearTimeout(timer);
    this.#idleTimers = [];
    if (dimAfter) this.#restAfter(dimAfter, { contrast: dimContrast });
    if (sleepAfter) this.#restAfter(sleepAfter, { asleep: true });
    return this.#driver.settings.restAs({});
  }

  stop(): void {
    this.#isStopped = true;
    for (const timer of this.#idleTimers) clearTimeout(timer);
    for (const timer of this.#repeaters) clearInterval(timer);
  }

  #restAfter(delay: number, rest: Rest): void {
    if (this.#isStopped) return;
    const { settings } = this.#driver;
    const timers = this.#idleTimers;
    // Activity may come while this waits in line.
    const job: Job = (): Write[] =>
      timers === this.#idleTimers
        ? this.#driver.commands(settings.restAs({ ...settings.rest, ...rest }))
        : [];
    timers.push(setTimeout((): unknown => this.#line.addControl(job), delay).unref());
  }

  /** It leaves a scroll or a kept picture alone, and on a slow bus its turns do not pile up. */
  #repeat(interval: number, work: Job): void {
    let isWaiting = false;
    const job: Job = (): readonly Write[] => {
      isWaiting = false;
      return this.#driver.isShowingPicture ? work() : [];
    };
    const tick = (): void => {
      if (isWaiting) return;
      isWaiting = true;
      void this.#line.addControl(job);
    };
    this.#repeaters.push(setInterval(tick, interval).unref());
  }
}
