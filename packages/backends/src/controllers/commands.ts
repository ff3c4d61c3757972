import { OledError, type RamWindow } from '@oledkit/core';
import { checkInteger, checkNumber, invalid, printable } from '@oledkit/core/internal';
import type { Command, Controller, PanelFacts } from './controller.js';

/** A control that a controller has. */
export type Control<Name extends keyof Controller> = NonNullable<Controller[Name]>;

/** What several chips share. Each adds its name and RAM, and may extend the two lists. */
export type Family = Omit<Controller, 'name' | 'ram'> & {
  readonly defaults: Control<'defaults'>;
  readonly aliases: Control<'aliases'>;
};

export const SLEEP: Command = [0xae];
export const WAKE: Command = [0xaf];
export const NO_OPERATION: Command = [0xe3];
export const COMMAND_LOCK: Control<'lock'> = { on: [0xfd, 0x16], off: [0xfd, 0x12] };

/** Where `A4`/`A5` and `A6`/`A7` are two switches. Inversion is off for all-on, as it may win. */
export const TWO_SWITCH_MODES: Control<'modes'> = {
  normal: [[0xa4], [0xa6]],
  inverted: [[0xa4], [0xa7]],
  allOn: [[0xa5], [0xa6]],
};

/** Both ends are included. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_: unknown, at: number): number => first + at);
}

export function repeat<Item>(item: Item, count: number): Item[] {
  return new Array<Item>(count).fill(item);
}

export function isSameCommand(one: Command, other: Command | undefined): boolean {
  return one.length === other?.length && one.every((byte, at): boolean => byte === other[at]);
}

/** The `address` of a chip whose two window commands each take a first and a last address. */
export function windowAddress(columnOpcode: number, rowOpcode: number): Controller['address'] {
  return (window: RamWindow): Command[] => {
    const columns = [columnOpcode, window.firstColumn, window.lastColumn];
    const rows = [rowOpcode, window.firstRow, window.lastRow];
    if (window.setColumns) return window.setRows ? [columns, rows] : [columns];
    return window.setRows ? [rows] : [];
  };
}

/** The index of the choice that is nearest to `wanted` as a ratio. */
export function nearestIndex(choices: readonly number[], wanted: number): number {
  const misses = choices.map((choice: number): number => Math.abs(Math.log(choice / wanted)));
  return misses.indexOf(Math.min(...misses));
}

/** The last command with that opcode in a panel's set-up. */
export function findSetup(panel: PanelFacts, opcode: number): Command | undefined {
  return panel.setup.findLast((command: Command): boolean => command[0] === opcode);
}

/** The error for what a chip cannot do. `why` follows its name: "has no command lock." */
export function unsupported(panel: PanelFacts, why: string): OledError {
  const chip = printable(panel.controller.name.toUpperCase());
  return new OledError('UNSUPPORTED', `The ${chip} ${why}`);
}

/** A control of a panel's chip. `lack` follows the chip's name in the error: "has no command lock." */
export function controlOf<Name extends keyof Controller>(
  panel: PanelFacts,
  name: Name,
  lack: string,
): Control<Name> {
  const control = panel.controller[name];
  if (control === undefined) throw unsupported(panel, lack);
  return control as Control<Name>;
}

/** `value` is from 0 to 255, whatever the chip's own range. */
export function contrastCommands(panel: PanelFacts, value: number): readonly Command[] {
  const contrast = controlOf(panel, 'contrast', 'has no contrast setting. Draw with less light.');
  checkNumber('contrast', value, 0, 255);
  if (contrast.commands) return contrast.commands(value, panel);
  const { opcode, min, max, channels } = contrast;
  return [[opcode, ...repeat(Math.max(min, Math.round((value * max) / 255)), channels)]];
}

/** Checks a user's commands. */
export function checkCommands(name: string, commands: readonly Command[]): void {
  const isCommand = (command: Command): boolean => Array.isArray(command) && command.length > 0;
  if (!Array.isArray(commands) || !commands.every(isCommand)) {
    throw invalid(
      name,
      'a list of commands, each with its arguments: [[0x81, 0x7f], [0xa6]]',
      commands,
    );
  }
  for (const byte of commands.flat()) checkInteger(`Each byte of ${name}`, byte, 0, 255);
}
