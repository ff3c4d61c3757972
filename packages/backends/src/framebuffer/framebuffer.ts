/// <reference lib="esnext.disposable" preserve="true" />
import type { Surface } from '@oledkit/core';
import type { FlushResult } from '../display/display.js';

/**
 * A panel that a kernel driver runs, open for drawing. Calls that are made while a write is under
 * way are merged into the next write. If the device vanishes, the picture returns when it does.
 */
export interface Framebuffer extends AsyncDisposable {
  /** Draw here, then call `flush`. It has colour if the glass has. */
  readonly surface: Surface;
  /** The levels of gray that the glass shows. Colour glass counts as 16. */
  readonly levels: 2 | 16;
  /** How far the picture is turned, in degrees clockwise. */
  readonly rotation: 0 | 90 | 180 | 270;
  /** Writes the rows that changed. The kernel may send them to the panel a little later. */
  flush(): Promise<FlushResult>;
  /** Writes the last flushed picture again, as after another program has drawn over it. */
  refresh(): Promise<void>;
  /**
   * Sets the brightness, from 0 (dark) to 1. It uses the driver's backlight if this user may set
   * that. Otherwise it dims the picture, which glass with two levels cannot show.
   */
  setBrightness(brightness: number): Promise<void>;
  /** Darkens the glass, and switches it off if the driver can. The picture is kept. */
  sleep(): Promise<void>;
  /** Ends a sleep. It also counts as activity for the `idle` option. */
  wake(): Promise<void>;
  /**
   * Counts as activity for the `idle` option, as a key press does, and says whether that option had
   * put the glass to sleep.
   * @internal
   */
  noteActivity(): boolean;
  /** Finishes what is pending and closes the device. The picture stays lit unless `off` is true. */
  close(options?: { readonly off?: boolean }): Promise<void>;
}
