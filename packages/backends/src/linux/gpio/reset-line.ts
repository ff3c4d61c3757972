import { pause } from '../../pause.js';
import type { Handle } from '../system/handle.js';
import type { GpioLine } from './chips.js';
import { OutputLines } from './output-lines.js';

/**
 * RES low, and the rest after it, in milliseconds. The slowest datasheets (SSD1322, SSD1327) ask
 * for 100 µs; this also covers the capacitor that many boards put on the pin.
 */
const RESET_TIME: number = 10;

/** For each line that has had its pulse, or has a chip in use: when that pulse is over. */
const pulses: WeakMap<Handle, Promise<void>> = new WeakMap();

/** A reset line, high at rest, which several panels and a touch screen may share. */
export class ResetLine {
  readonly lines: OutputLines;

  static async open({ chip, line }: GpioLine, systemName: string): Promise<ResetLine> {
    const request = { name: 'reset', line, mode: 'high' } as const;
    return new ResetLine(await OutputLines.open(chip, [request], systemName, 'anybody'));
  }

  private constructor(lines: OutputLines) {
    this.lines = lines;
  }

  /** Says that a chip on the line now holds something, which no other holder may wipe. */
  protect(): void {
    if (!pulses.has(this.lines.handle)) pulses.set(this.lines.handle, Promise.resolve());
  }

  /** One pulse resets every chip on the line, so of several holders only the first gives it. */
  pulse(): Promise<void> {
    const { handle, isShared } = this.lines;
    const pulse = (isShared && pulses.get(handle)) || this.#pulseNow();
    pulses.set(handle, pulse);
    return pulse;
  }

  async #pulseNow(): Promise<void> {
    try {
      await this.lines.handle.restore();
      for (const level of [0, 1]) {
        await this.lines.set(level, 1);
        await pause(RESET_TIME);
      }
    } catch (error) {
      pulses.delete(this.lines.handle);
      throw error;
    }
  }
}
