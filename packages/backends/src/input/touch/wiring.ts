export type Edge = 'rising' | 'falling';

export interface ResetPin {
  /** The line also goes to a panel that is open, whose picture a pulse would wipe. */
  readonly isShared?: boolean;
  set(level: 0 | 1): void | Promise<void>;
}

export interface InterruptPin {
  /** Makes it an output. */
  drive(level: 0 | 1): void | Promise<void>;
  /** Makes it an input that remembers edges until the next wait. */
  listen(edge: Edge): void | Promise<void>;
  /** Resolves to true at an edge, and to false after `timeout` milliseconds or on an abort. */
  wait(timeout: number, signal: AbortSignal): Promise<boolean>;
}

/** The wires between the driver and a GT911, real or emulated. */
export interface Wiring {
  /** For messages, mid-sentence. */
  readonly name: string;
  /** Writes `bytes`, then reads `readLength` bytes, if any, after a repeated START. */
  transfer(address: number, bytes: Uint8Array, readLength: number): Promise<Uint8Array>;
  readonly reset?: ResetPin;
  readonly interrupt?: InterruptPin;
  close(): void | Promise<void>;
}
