import type { OledError } from '@oledkit/core';
import type { Panel } from '../panels/panel.js';

/** A run of bytes for one chip. */
export interface Write {
  /** Which of the panel's chips, from 0. */
  readonly chip: number;
  /** The level of the D/C line. */
  readonly dc: 0 | 1;
  readonly bytes: Uint8Array;
}

/** What a display asks of the transport that it opens. */
export interface TransportOpenOptions {
  /** Refuse a panel that another oledkit program has open. Default false, which only warns. */
  readonly exclusive?: boolean;
  /**
   * The transport may call this when it loses its device between two writes, as when a USB adapter
   * is unplugged. The display then keeps trying to send its picture again.
   */
  readonly onLost?: (error: OledError) => void;
}

/** Moves bytes to a panel. Only `write` is needed. */
export interface Transport {
  /** What the planner weighs, in any one unit. Default: 1 a byte and 2 a write, as on I2C. */
  readonly cost?: { readonly perByte: number; readonly perWrite: number };
  /** The default of a display's `retries`, for a bus that loses a write now and then. Default 0. */
  readonly retries?: number;
  /** Called first. Picks the clock, and refuses a panel that it cannot drive. */
  open?(panel: Panel, options?: TransportOpenOptions): void | Promise<void>;
  /** Sends the writes in order, split to fit the bus. The bytes are valid until it settles. */
  write(writes: readonly Write[]): void | Promise<void>;
  /** Pulses the RES line. */
  reset?(): void | Promise<void>;
  /** Lets go of the bus, and leaves the panel as it is. */
  close?(): void | Promise<void>;
}
