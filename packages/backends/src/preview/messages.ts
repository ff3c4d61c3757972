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
  /** Base64 of one sRGB-encoded brightness a pixel, row by row. */
  readonly shades: string;
  readonly frame?: Frame;
  readonly on: boolean;
  /** From 0 to 255. */
  readonly contrast: number;
  /** The latest breaches of the chip's rules. */
  readonly violations: readonly string[];
  /** Whether the program has opened the touch screen. */
  readonly touch: boolean;
}

/** Where the pointer presses, in pixels of the upright glass, or null once it lifts. */
export type Press = { readonly x: number; readonly y: number } | null;
