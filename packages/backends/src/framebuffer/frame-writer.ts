import { OledError, type Surface } from '@oledkit/core';
import { printable, warnOnce } from '@oledkit/core/internal';
import type { FlushResult } from '../display/display.js';
import type { FramebufferDevice } from '../linux/index.js';
import { changedRows } from './changed-rows.js';
import { FramePainter } from './frame-painter.js';
import { type Glass, glassOf } from './glass.js';
import type { CheckedOptions } from './options.js';

/** What the program wants to see. What it has not set stays as it was found. */
export interface Wanted {
  /** Those of a surface that lies as the glass does. */
  pixels?: Uint8Array;
  brightness?: number;
  /** Holds the brightness down for a while, as when the display is idle. Default 1. */
  mostBrightness?: number;
  isAsleep: boolean;
}

/** One opening of a framebuffer. It knows what the glass shows, and writes only what differs. */
export class FrameWriter {
  readonly width: number;
  readonly height: number;
  readonly levels: 2 | 16;
  readonly color: boolean;
  readonly #device: FramebufferDevice;
  readonly #painter: FramePainter;
  // What the device was last given. Each is undefined while that is not known.
  #frame: Buffer | undefined;
  #brightness: number | undefined;
  #isBlank: boolean | undefined;

  /** When a device returns, `picture` is the one that it must be able to show. */
  static async open(
    options: CheckedOptions,
    picture: Surface | undefined,
    onGone: (error: Error) => void,
  ): Promise<FrameWriter> {
    const linux = await import('../linux/index.js');
    const device = await linux.FramebufferDevice.open(options.device, options, onGone);
    try {
      const glass = glassOf(device.layout, device.chip, options.levels);
      const writer = new FrameWriter(device, glass, options);
      const shapeOf = ({ width, height, color }: Surface | FrameWriter): string =>
        `${width}x${height} ${color ? 'colour' : 'gray'}`;
      if (!picture || shapeOf(picture) === shapeOf(writer)) return writer;
      throw new OledError(
        'DEVICE_NOT_FOUND',
        `${printable(device.path)} has become another screen: it is ${shapeOf(writer)}, and was ` +
          `${shapeOf(picture)}. Numbers can change, so name the framebuffer by its driver.`,
      );
    } catch (error) {
      await device.close();
      throw error;
    }
  }

  private constructor(device: FramebufferDevice, glass: Glass, { dither }: CheckedOptions) {
    this.width = device.layout.width;
    this.height = device.layout.height;
    this.levels = glass.levels[0] === 2 ? 2 : 16;
    this.color = glass.levels.length > 1;
    this.#device = device;
    this.#brightness = device.backlight?.atOpening;
    this.#painter = new FramePainter(device.layout, glass, dither);
  }

  /** Makes the next `show` write every row. */
  forget(): void {
    this.#frame = undefined;
  }

  /** It has read `wanted` by the time that it returns its promise. */
  async show(wanted: Wanted): Promise<FlushResult> {
    const device = this.#device;
    const { backlight } = device;
    const { pixels, isAsleep, mostBrightness = 1 } = wanted;
    const brightness = Math.min(mostBrightness, wanted.brightness ?? (backlight?.atOpening || 1));
    const isDark = isAsleep || brightness === 0;
    const frame = Buffer.from(device.firstFrame);
    // Many drivers cannot blank, and not all of them say so. A black picture works on each.
    if (isDark) this.#painter.paintBlack(frame);
    else if (pixels) this.#painter.paint(pixels, this.#gainAt(brightness), frame);
    const runs = changedRows(this.#frame, frame, device.layout);
    this.#frame = frame;
    try {
      for (const { first, end } of runs) await device.writeRows(frame, first, end);
      if (brightness > 0 && brightness !== this.#brightness) {
        await backlight?.set(brightness);
        this.#brightness = brightness;
      }
    } catch (cause) {
      throw device.explain(cause);
    }
    if (isDark !== this.#isBlank) await device.blank(isDark);
    this.#isBlank = isDark;
    const rows = runs.reduce((sum, { first, end }) => sum + end - first, 0);
    return { bytes: rows * device.layout.stride, writes: runs.length };
  }

  close(): Promise<void> {
    return this.#device.close();
  }

  /** How much to dim the picture, where no backlight does that. */
  #gainAt(brightness: number): number {
    if (this.#device.backlight || brightness === 1) return 1;
    if (this.levels === 2) {
      warnOnce(
        `${printable(this.#device.path)} stays at its present brightness, because it has no ` +
          'control in /sys/class/backlight that this user may write to.',
      );
    }
    // The square makes equal steps of brightness look about equal to the eye.
    return brightness ** 2;
  }
}
