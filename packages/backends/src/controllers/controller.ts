import type { Packing, RamWindow } from '@oledkit/core';
import type { SettingArguments } from './setting-arguments.js';

/** One command: its opcode, then its arguments. */
export type Command = readonly number[];

/** What a controller reads of a panel. Every `Panel` is one, and documents these fields. */
export interface PanelFacts {
  readonly controller: Controller;
  readonly width: number;
  readonly height: number;
  readonly setup: readonly Command[];
  readonly comPins?: number;
  readonly nibbleOrder?: 'high-first' | 'low-first' | 'both';
  readonly color?: boolean;
  readonly swapRedBlue?: boolean;
}

/** The part of a `ChipContext` that a controller's settings read. */
export type ChipRegisters = Record<
  'register' | 'original',
  (opcode: number) => Command | undefined
>;

/** The members of `chipSettings` that a chip has. Each checks its arguments and gives the commands. */
export type ControllerSettings = {
  readonly [Name in keyof SettingArguments]?: (
    chip: ChipRegisters,
    ...values: SettingArguments[Name]
  ) => readonly Command[];
};

/** A hardware scroll, in the chip's own terms. */
export interface RamScroll {
  /** 1 moves the picture to higher columns, -1 to lower ones. */
  readonly columnStep: -1 | 0 | 1;
  /** 1 moves the picture to higher rows, -1 to lower ones. */
  readonly rowStep: -1 | 0 | 1;
  /** The frames between two steps. The chip takes the nearest that it has. */
  readonly framesPerStep: number;
  /** The left edge of the part that moves, in RAM pixels. */
  readonly x: number;
  /** Its top edge. */
  readonly y: number;
  /** Its width. */
  readonly width: number;
  /** Its height. */
  readonly height: number;
}

/**
 * One register that dims the glass. Its value is the last byte of its command.
 * @internal
 */
export interface DimmingStage {
  readonly opcode: number;
  /** The values that it steps through, the brightest first. */
  readonly values: readonly number[];
  /** The bits of the byte that hold the value. Default: all. */
  readonly mask?: number;
}

/**
 * How `setBrightness` goes below the range of the contrast.
 * @internal
 */
export interface Dimming {
  /** The contrast, from 0 to 255, that still lights the glass at the end of the last stage. */
  readonly leastContrast: number;
  /** The contrast at a brightness of 1. Default 255. */
  readonly mostContrast?: number;
  /** The registers that are turned down after the contrast, in that order. */
  readonly stages: readonly DimmingStage[];
}

/**
 * A chip's command set. Every chip sleeps on `AE` and wakes on `AF`. A control that is left out
 * makes the display's method for it reject with `UNSUPPORTED`.
 */
export interface Controller {
  /** Lower case, as in a panel's name: `ssd1306`. */
  readonly name: string;
  /** For a controller from outside: the built-in chip whose rules and chip settings apply. */
  readonly emulateAs?: string;
  /** The size of its RAM, and of one column address, in pixels. */
  readonly ram: { readonly width: number; readonly height: number; readonly columnWidth: number };
  /** The level of the D/C line while a command's arguments are sent. */
  readonly argumentDc: 0 | 1;
  /** `window`: the pointer wraps inside a rectangle. `pointer`: each row needs its own address. */
  readonly addressing: 'window' | 'pointer';
  /** How a panel's pixels are packed in RAM. */
  packing(panel: PanelFacts, levels: 2 | 16): Packing;
  /** The commands that aim at a window: its columns if `setColumns`, its rows if `setRows`. */
  address(window: RamWindow): readonly Command[];
  /**
   * The fields that differ when the chip is written a page at a time, for `pageAddressing`.
   * @internal
   */
  pageMode?(controller: Controller): Partial<Controller>;
  /** Must come between any other command and pixels. */
  readonly beforePixels?: Command;
  /** Ends every batch of writes. */
  readonly trailer?: Command;
  /**
   * For a chip with 3-wire SPI: the no-op that fills the last block of eight words. `mode` repeats
   * the display mode in force, on a chip with no no-op and an `argumentDc` of 1. Default: no 3-wire.
   */
  readonly threeWireFiller?: number | 'mode';

  /** Harmless commands, enough to complete the longest half-sent one. */
  readonly filler?: readonly Command[];
  /** A value for each register that a control writes. A panel's set-up overrides them. */
  readonly defaults?: readonly Command[];
  /** What the driver needs, such as an addressing mode. It overrides a panel's set-up. */
  setup?(panel: PanelFacts, levels: 2 | 16): readonly Command[];
  /** Groups of opcodes that write one register, as `A6` and `A7` do. Only the latest is restored. */
  readonly aliases?: readonly (readonly number[])[];
  /** By opcode, a command that must follow it to put it into force. */
  readonly followers?: Readonly<Record<number, Command>>;
  /**
   * A gray table that gives each level its share of light, for a chip whose own does not. A panel's
   * set-up overrides the first command, and the others are sent only after that very command.
   * @internal
   */
  readonly evenGrays?: readonly Command[];
  /** Opcodes that may not be sent while the display is on. */
  readonly asleepOnly?: readonly number[];
  /**
   * What those hold after a reset. Recovery, which leaves the display on, need not send these.
   * @internal
   */
  readonly afterReset?: readonly Command[];
  /** Sent after `AE` to power down. */
  readonly powerDown?: readonly Command[];
  /** Milliseconds from a `supply` hook switching on to the first command. Default 0. */
  readonly supplyWait?: number;

  /** The contrast command: its opcode, its lowest and highest value, and how often that repeats. */
  readonly contrast?: {
    readonly opcode: number;
    readonly min: number;
    readonly max: number;
    readonly channels: number;
    /** Replaces that formula, as where colours must keep their balance. `value` is from 0 to 255. */
    commands?(value: number, panel: PanelFacts): readonly Command[];
    /** The contrast of the panel's set-up, from 0 to 255. Default: read from the command. */
    initial?(panel: PanelFacts): number;
  };
  /**
   * Default: `setBrightness` changes the contrast alone.
   * @internal
   */
  readonly dimming?: Dimming;
  /** The commands that show RAM as it is, show it inverted, and light every pixel. */
  readonly modes?: Readonly<Record<'normal' | 'inverted' | 'allOn', readonly Command[]>>;
  /** The clock command: oscillator in the high nibble, an index into `dividers` in the low one. */
  readonly clock?: { readonly opcode: number; readonly dividers: readonly number[] };
  /** The start line, which moves the picture along one axis of RAM. */
  readonly startLine?: { readonly axis: 'x' | 'y'; command(line: number): Command };
  /**
   * How sure it is that the start line wraps at the size of the RAM. `autoScroll` is on by default
   * where that is `confirmed`, and can be asked for where it is `likely`. Default: never used.
   */
  readonly startLineWrap?: 'confirmed' | 'likely';
  /**
   * The opcode that can confine the start line to some of the rows. `defaults` gives it all of them.
   * @internal
   */
  readonly startLineArea?: number;
  /** The commands that make the chip ignore all others, and listen again. */
  readonly lock?: { readonly on: Command; readonly off: Command };
  /** The scroll engine. `start` throws `UNSUPPORTED` for a movement that the chip cannot make. */
  readonly scroll?: {
    start(scroll: RamScroll, panel: PanelFacts): readonly Command[];
    readonly stop: Command;
  };
  /**
   * What `chipSettings` does on this chip. Default: as on the chip that `emulateAs` names.
   * @internal
   */
  readonly settings?: ControllerSettings;
}
