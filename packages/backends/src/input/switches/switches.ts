/** Hears a set of switches. Times are in milliseconds, on the clock of their `now`. */
export interface SwitchListener {
  /** One edge, bounce and all. Edges come in order, but may come late. */
  change(name: string, isClosed: boolean, time: number): void;
  /** Every edge up to `time` has been told. */
  reach(time: number): void;
  fail(error: unknown): void;
}

/** The contacts of some buttons or of a knob, real or emulated. */
export interface Switches {
  /** The names of those that were closed when listening began. */
  readonly closedAtStart: ReadonlySet<string>;
  now(): number;
  close(): void | Promise<void>;
}

export type OpenSwitches = (listener: SwitchListener) => Switches | Promise<Switches>;
