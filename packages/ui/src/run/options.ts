import type { InputEvent, InputSource, Region, Surface } from '@oledkit/core';
import type { Theme } from '../screen/theme.js';

/** What `run` needs of a display. The result of `openDisplay` has it all. */
export interface RunDisplay {
  /** What the screen is drawn on. */
  readonly surface: Surface;
  /** Default 16 on an antialiased or colour surface, or else 2. */
  readonly levels?: number;
  /** The yellow rows of two-colour glass, to which titles keep. */
  readonly band?: Region;
  /** Sends the surface to the glass. */
  flush(): Promise<unknown>;
  /** Ends the use of the display, and with `off` makes it dark. */
  close(options?: { readonly off?: boolean }): Promise<unknown>;
  /** Is told of each input event, for panel care. It gives `true` if that woke the glass. */
  noteActivity?(): unknown;
}

/** When a screen is redrawn, and how it ends. Times are milliseconds. */
export interface RunOptions {
  /** Buttons, knobs and touch screens. Those that have `close` are closed with the display. */
  readonly inputs?: readonly InputSource[];
  /** Hears each event that no view took. */
  readonly onInput?: (event: InputEvent) => unknown;
  /** Takes quick readings at the start and at each `interval`. For slow ones, use `source`. */
  readonly poll?: () => unknown;
  /** Between redraws of a still screen, in step with the clock. Default 1000; may be `Infinity`. */
  readonly interval?: number;
  /** The most frames a second. Default 60. */
  readonly fps?: number;
  /** Changes to the theme that suits the panel. */
  readonly theme?: Partial<Theme>;
  /** At the end, switches the glass off, leaves it lit, or leaves the display open. Default `'off'`. */
  readonly close?: 'off' | 'lit' | false;
  /** Stops the screen. */
  readonly signal?: AbortSignal;
  /** Hears the first failed flush of each run of failures. Default: a process warning. */
  readonly onError?: (error: Error) => unknown;
}
