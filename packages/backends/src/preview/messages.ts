// What the server and the page say to each other, as JSON.
import type { PanelLook } from '@oledkit/core';

/** In pixels of the upright glass. */
export interface Outline {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** How long a frame would take on one bus. */
export interface BusTime {
  /** In hertz. */
  readonly speed: number;
  readonly microseconds: number;
}

/** The latest batch of writes that held pixels. */
export interface Frame {
  /** Counts from 1. */
  readonly number: number;
  readonly bytes: number;
  readonly writes: number;
  readonly windows: readonly Outline[];
  /** Each is absent if the module lacks that bus. */
  readonly i2c?: BusTime;
  readonly spi?: BusTime;
}

/** All that the page shows. Each is complete, so a page that misses some loses nothing. */
export interface Snapshot {
  readonly panel: {
    readonly name: string;
    readonly description: string;
    readonly width: number;
    readonly height: number;
    readonly look: PanelLook;
  };
  /** Base64 of one sRGB-encoded brightness a pixel, row by row; in colour, of red, green, blue. */
  readonly shades: string;
  readonly frame?: Frame;
  readonly on: boolean;
  /** From 0 to 255. */
  readonly contrast: number;
  /** The latest breaches of the chip's rules. */
  readonly violations: readonly string[];
  /** Whether the program has opened the touch screen. */
  readonly touch: boolean;
  /** The names of the buttons that the program has opened. */
  readonly buttons: readonly string[];
  /** For each knob that it has opened, whether it can be pushed. */
  readonly knobs: readonly boolean[];
}

/** How the program's process ended. One that a signal kills cannot say. */
export interface Exit {
  readonly code: number;
  /** The message of the uncaught error that ended it. */
  readonly error?: string;
}

/** A person's hand on a button or a knob, which are counted as the snapshot lists them. */
export type Handling =
  | { readonly button: number; readonly down: boolean }
  | { readonly knob: number; readonly down: boolean }
  | { readonly knob: number; readonly clicks: number };

/** Where the pointer presses, in pixels of the upright glass, or null once it lifts. */
export type Press = { readonly x: number; readonly y: number } | null;
