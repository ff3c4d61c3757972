import { isSameCommand, WAKE } from '../controllers/commands.js';
import type { Command } from '../controllers/controller.js';
import { wrapsColumns } from '../panels/check-panel.js';
import type { Panel } from '../panels/panel.js';
import type { CheckedOptions } from './options.js';
import { Registers } from './registers.js';

/**
 * All that a panel is set to, beside its picture. It is a value that never changes: a control
 * makes a new wanted state, and the reconciler compares that with the one that the chips hold.
 */
export interface PanelState {
  readonly panel: Panel;
  readonly registers: Registers;
  /** A new object for each `sleep` and `wake`, so that a repeated one is sent again. */
  readonly power: {
    readonly on: boolean;
    /** What switches the glass on. Some chips have a second command, for a dim mode. */
    readonly wake: Command;
  };
  /** From 0 to 255. Undefined where the chip has none. */
  readonly contrast: number | undefined;
  /** From 0 to 1. It overrides the contrast and the drive registers, until a contrast is set. */
  readonly brightness: number | undefined;
  readonly inverted: boolean;
  readonly allOn: boolean;
  readonly locked: boolean;
  /** The commands that start the hardware scroll which is running. */
  readonly scroll: readonly Command[] | undefined;
  /** Whether the planner may move the picture with the start line. */
  readonly autoScroll: boolean;
}

/** What one batch is to bring about. */
export interface Wanted {
  state: PanelState;
  /** A new picture, as a surface's pixels. Default: the last one stays. */
  pixels?: Uint8Array;
  /** The program flushed that picture, so a change in it counts as activity. */
  isFlushed?: boolean;
  /** Everything is sent, whatever is known. */
  refreshes?: boolean;
  /** Commands that may do anything. They go last. */
  raw?: readonly Command[];
  /** Those commands do more than set registers, so sending them twice may do harm. */
  sendsOnce?: boolean;
}

/** The lines round which a chip's start line runs. */
export function ringSizeOf({ controller: { ram, startLine } }: Panel): number {
  return startLine?.axis === 'x' ? ram.width : ram.height;
}

/** Whether the start line runs round all the RAM, which a program's own scroll area prevents. */
export function hasWholeRing({ controller }: Panel, registers: Registers): boolean {
  const { startLineArea, defaults = [] } = controller;
  const area = startLineArea === undefined ? undefined : registers.get(startLineArea);
  return !area || defaults.some((command: Command): boolean => isSameCommand(command, area));
}

/** The contrast, from 0 to 255, that a chip's contrast register holds. */
export function contrastIn({ controller }: Panel, registers: Registers): number | undefined {
  const { contrast } = controller;
  const [, ...values] = (contrast && registers.get(contrast.opcode)) ?? [];
  return contrast && values.length > 0 ? (Math.max(...values) * 255) / contrast.max : undefined;
}

/**
 * The command that shows this line of the picture first. Lines count from the set-up's start line,
 * which on some glass is not 0.
 */
export function startLineCommand(
  { panel, registers }: Pick<PanelState, 'panel' | 'registers'>,
  line: number,
): Command[] {
  const { startLine } = panel.controller;
  if (!startLine) return [];
  const size = ringSizeOf(panel);
  const atRest = registers.original(startLine.command(0)[0]);
  let base = 0;
  while (atRest && base < size && !isSameCommand(startLine.command(base), atRest)) base++;
  return [startLine.command((base + line) % size)];
}

/**
 * The picture is always written from the first row of RAM, and from its first column where it would
 * wrap. For glass that starts elsewhere, the start line brings that line to its edge.
 */
function offsetCommands(panel: Panel): Command[] {
  const offset = wrapsColumns(panel) ? panel.columnOffset : panel.rowOffset;
  if (!offset) return [];
  const registers = Registers.of(panel, []);
  return startLineCommand({ panel, registers }, ringSizeOf(panel) - offset);
}

export function initialState({ panel, levels, autoScroll }: CheckedOptions): PanelState {
  const { controller } = panel;
  const needed = controller.setup?.(panel, levels) ?? [];
  const registers = Registers.of(panel, [...needed, ...offsetCommands(panel)]);
  const isSet = ([opcode]: Command): boolean => registers.get(opcode)?.[0] === opcode;
  return {
    panel,
    registers,
    power: { on: true, wake: WAKE },
    contrast: controller.contrast?.initial?.(panel) ?? contrastIn(panel, registers),
    brightness: undefined,
    inverted: controller.modes?.inverted.every(isSet) ?? false,
    allOn: false,
    locked: false,
    scroll: undefined,
    autoScroll: autoScroll && hasWholeRing(panel, registers),
  };
}
