/// <reference lib="esnext.disposable" preserve="true" />
import type { Region, Surface } from '@oledkit/core';
import type { Command } from '../controllers/controller.js';
import type { ChipSetting } from '../panels/chip-settings.js';
import type { Panel } from '../panels/panel.js';
import type { Transport } from '../transports/transport.js';

/** What a flush put on the bus, not counting I2C's address and control bytes. */
export interface FlushResult {
  readonly bytes: number;
  readonly writes: number;
}

/** The chip's clock. The datasheets give no frequency for each step, so it is set in their terms. */
export interface FrameRate {
  /** From 0, the slowest, to 15. Default: as it is. */
  readonly oscillator?: number;
  /** What the rate is divided by: 1 to 16, or on some gray chips a power of two. Default: as it is. */
  readonly divider?: number;
}

/** A hardware scroll, in the surface's coordinates. */
export interface ScrollOptions {
  /** Where the picture moves. What leaves one side comes back at the other. */
  readonly direction:
    | 'left'
    | 'right'
    | 'up'
    | 'down'
    | 'up-left'
    | 'up-right'
    | 'down-left'
    | 'down-right';
  /** The panel's frames between two steps. The chip takes the nearest that it has. Default 5. */
  readonly framesPerStep?: number;
  /** The part that moves. Default: all. */
  readonly region?: Region;
}

/**
 * An open panel. Flushes and controls that wait for the bus merge, and each resolves once its own
 * change, or a newer one, is sent. Every setting is restored after a fault. A control that the chip
 * lacks rejects with `UNSUPPORTED`.
 */
export interface Display extends AsyncDisposable {
  /** Draw here, then `flush`. It is antialiased when `levels` is 16, and has colour if the panel has. */
  readonly surface: Surface;
  readonly panel: Panel;
  /** The transport in use, also when it was given as a string. */
  readonly transport: Transport;
  /** Degrees clockwise. */
  readonly rotation: 0 | 90 | 180 | 270;
  readonly levels: 2 | 16;
  /**
   * The part of the surface that shows in the second colour of two-colour glass, after rotation.
   * @internal
   */
  readonly band?: Region;
  /**
   * Sends what changed in the picture as it is now. If that fails, the display goes on trying in
   * the background, and restores its settings and this picture when the bus returns.
   */
  flush(): Promise<FlushResult>;
  /**
   * Finishes what is pending and closes the transport. The picture stays lit unless `off`. With
   * `off` it gives up on a write after 3 s and 2 ms a byte, switches the supply off, and rejects.
   */
  close(options?: { readonly off?: boolean }): Promise<void>;
  /** Sets the drive current, 0 to 255, in place of a brightness. At 0 the picture is dim, not dark. */
  setContrast(contrast: number): Promise<void>;
  /**
   * Sets the brightness, from 0 to 1, in the same way on every chip. 0 is dark, anything more is
   * lit, and 1 is the highest contrast. Below 0.25 it also lowers the chip's other drive settings,
   * so it gets dimmer than `setContrast` can. Of the two, the later call holds.
   */
  setBrightness(brightness: number): Promise<void>;
  /** Swaps lit and dark on the glass. */
  setInverted(inverted: boolean): Promise<void>;
  /** Lights every pixel, whatever the picture. */
  setAllOn(allOn: boolean): Promise<void>;
  /** Darkens the glass and stops the charge pump. The picture is kept, and may be flushed. */
  sleep(): Promise<void>;
  /** Ends a sleep. It also counts as activity for the `idle` option. */
  wake(): Promise<void>;
  /**
   * Counts as activity for the `idle` option, as a key press does, and says whether that option had
   * put the glass to sleep. It does not end a `sleep`.
   * @internal
   */
  noteActivity(): boolean;
  /** Sets how fast the chip scans the glass. */
  setFrameRate(rate: FrameRate): Promise<void>;
  /** Makes the chip ignore noise on the bus. Each flush and control unlocks it for its own bytes. */
  setLocked(locked: boolean): Promise<void>;
  /** Shows this RAM line first, which moves the upright picture up, or on an SH1107 left. */
  setStartLine(line: number): Promise<void>;
  /** Has the chip scroll the flushed picture by itself, until `stopScroll` or the next flush. */
  startScroll(options: ScrollOptions): Promise<void>;
  /** Stops a scroll, and puts the picture back where it was. */
  stopScroll(): Promise<void>;
  /** Sends the set-up and the last flushed picture again, with no blink. */
  refresh(): Promise<void>;
  /** Applies a setting that only some chips have, from `chipSettings`. */
  apply(setting: ChipSetting): Promise<void>;
  /**
   * Sends raw commands to every chip, such as `[[0xd9, 0xf1]]`, after all earlier calls and before
   * all later ones. One that sets a register of the set-up is restored after a fault. Any other is
   * sent only once, and a fault makes the call reject. The next flush sends the whole picture.
   */
  send(commands: readonly Command[]): Promise<void>;
  /** Milliamps that the glass would draw for the surface as it is now, from its datasheet. */
  estimateCurrent(): number;
}
