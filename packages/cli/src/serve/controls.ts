import { EventEmitter } from 'node:events';
import { messageOf } from '@oledkit/core/internal';
import type { LiveDisplay } from '../output/live-display.js';

const PROBE_MILLISECONDS: number = 1000;

/**
 * Whether the glass is on, how bright it is, and whether its bus works. It emits `change`. The
 * display keeps a setting that meets a bus fault, and sends it when the bus works again.
 */
export class Controls extends EventEmitter {
  isOn: boolean = true;
  brightness: number = 1;
  /** Why the glass may not show what it should, for as long as that lasts. */
  fault: string | undefined;
  readonly #display: LiveDisplay;

  constructor(display: LiveDisplay) {
    super();
    this.#display = display;
  }

  switch(isOn: boolean): void {
    this.isOn = isOn;
    this.#watch(isOn ? this.#display.wake() : this.#display.sleep());
    this.emit('change');
  }

  setBrightness(brightness: number): void {
    this.brightness = brightness;
    this.#watch(this.#display.setBrightness(brightness));
    this.rouse();
    this.emit('change');
  }

  /** Ends the dimming or the sleep of panel care. Glass that was switched off stays off. */
  rouse(): void {
    if (this.isOn) this.#watch(this.#display.wake());
  }

  /** Emits `fault` at the start of an outage, and `recovery` at its end. */
  noteFault(error: unknown): void {
    if (this.fault !== undefined || isClosed(error)) return;
    this.fault = messageOf(error);
    this.emit('fault', this.fault);
    this.emit('change');
    this.#probeLater();
  }

  #watch(work: Promise<unknown>): void {
    work.catch((error: unknown): void => this.noteFault(error));
  }

  #probeLater(): void {
    const probe = async (): Promise<void> => {
      try {
        await this.#display.flush();
        this.fault = undefined;
        this.emit('recovery');
        this.emit('change');
      } catch (error) {
        if (!isClosed(error)) this.#probeLater();
      }
    };
    setTimeout(probe, PROBE_MILLISECONDS).unref();
  }
}

function isClosed(error: unknown): boolean {
  return (error as { code?: string }).code === 'CLOSED';
}
