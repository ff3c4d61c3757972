import { isSameCommand, SLEEP, WAKE } from '../controllers/commands.js';
import type { Command, Controller } from '../controllers/controller.js';
import type { Panel, PanelChip } from '../panels/panel.js';

/** One setting of a register by a control. Each is a new object, so a repeated one is sent again. */
export interface RegisterChange {
  readonly command: Command;
  /** The glass must be off while it is sent. */
  readonly needsDark?: boolean;
}

/** The same for all the opcodes that write one register. */
export function registerOf({ aliases }: Controller, opcode: number): number {
  return (
    aliases?.find((group: readonly number[]): boolean => group.includes(opcode))?.[0] ?? opcode
  );
}

/** Whether a command switches the glass, the lock or a scroll, which each have their proper time. */
export function isSwitch({ lock, scroll }: Controller, command: Command): boolean {
  return [SLEEP, WAKE, lock?.on, lock?.off, scroll?.stop].some(
    (other: Command | undefined): boolean => isSameCommand(command, other),
  );
}

/** What a panel's registers are set to: each chip's set-up, and the changes since. It never changes. */
export class Registers {
  /** In the order in which they were made, less those that a later call replaced. */
  readonly changes: readonly RegisterChange[];
  readonly #controller: Controller;
  /** For each chip, the command of each register, in the order in which they are set up. */
  readonly #setups: readonly ReadonlyMap<number, Command>[];

  private constructor(
    controller: Controller,
    setups: readonly ReadonlyMap<number, Command>[],
    changes: readonly RegisterChange[],
  ) {
    this.#controller = controller;
    this.#setups = setups;
    this.changes = changes;
  }

  /** `last` overrides the panel's set-up, as that overrides the controller's defaults. */
  static of({ controller, chips, setup }: Panel, last: readonly Command[]): Registers {
    const setups = chips.map((chip: PanelChip): Map<number, Command> => {
      const { defaults = [], evenGrays = [] } = controller;
      const commands = [...defaults, ...evenGrays.slice(0, 1), ...setup, ...chip.setup, ...last];
      const kept = commands.filter((command: Command): boolean => !isSwitch(controller, command));
      return new Map(kept.map((command: Command) => [registerOf(controller, command[0]), command]));
    });
    return new Registers(controller, setups, []);
  }

  with(commands: readonly Command[], needsDark?: boolean): Registers {
    const replaced = commands.map((command: Command): number => this.#keyOf(command));
    return new Registers(this.#controller, this.#setups, [
      ...this.changes.filter(({ command }): boolean => !replaced.includes(this.#keyOf(command))),
      ...commands.map((command: Command): RegisterChange => ({ command, needsDark })),
    ]);
  }

  /** The command in force for the register that an opcode writes. It may have another opcode. */
  get(opcode: number, chip: number = 0): Command | undefined {
    const key = this.#keyOf([opcode]);
    const change = this.changes.findLast(({ command }): boolean => this.#keyOf(command) === key);
    return change?.command ?? this.original(opcode, chip);
  }

  /** The same, before any change. */
  original(opcode: number, chip: number = 0): Command | undefined {
    return this.#setups[chip].get(this.#keyOf([opcode]));
  }

  /** What is in force for the registers that these commands write. */
  inForce(commands: readonly Command[], chip: number): Command[] {
    return commands.flatMap(([opcode]: Command): Command[] => {
      const command = this.get(opcode, chip);
      return command ? [command] : [];
    });
  }

  /** Every register of a chip. */
  all(chip: number): Command[] {
    const all = new Map(this.#setups[chip]);
    for (const { command } of this.changes) all.set(this.#keyOf(command), command);
    return [...all.values()];
  }

  /** The changes that `older` lacks. */
  newerThan(older: Registers): RegisterChange[] {
    return this.changes.filter(
      (change: RegisterChange): boolean => !older.changes.includes(change),
    );
  }

  /** The set-up's commands for the registers that `older` had changed, and that this has not. */
  undoing(older: Registers, chip: number): Command[] {
    const changed = this.changes.map(({ command }): number => this.#keyOf(command));
    const undone = older.changes
      .map(({ command }): Command => command)
      .filter((command: Command): boolean => !changed.includes(this.#keyOf(command)));
    return this.inForce(undone, chip);
  }

  #keyOf([opcode]: Command): number {
    return registerOf(this.#controller, opcode);
  }
}
