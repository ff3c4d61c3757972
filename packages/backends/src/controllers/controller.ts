/** One command: its opcode, then its arguments. */
export type Command = readonly number[];

/** A chip's command set. */
export interface Controller {
  /** Lower case, as in a panel's name: `ssd1306`. */
  readonly name: string;
  /** For a controller from outside: the built-in chip whose rules the emulator should apply. */
  readonly emulateAs?: string;
}
