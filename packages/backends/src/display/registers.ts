import type { Command, Controller } from '../controllers/controller.js';

/** The latest command for each of a chip's registers, in the order in which they were first set. */
export class Registers {
  readonly #aliases: NonNullable<Controller['aliases']>;
  readonly #latest: Map<number, Command> = new Map();

  constructor(controller: Controller, commands: readonly Command[] = []) {
    this.#aliases = controller.aliases ?? [];
    for (const command of commands) this.set(command);
  }

  set(command: Command): void {
    this.#latest.set(this.keyOf(command[0]), command);
  }

  /** The command in force for the register that this opcode writes. It may have another opcode. */
  get(opcode: number): Command | undefined {
    return this.#latest.get(this.keyOf(opcode));
  }

  list(): Command[] {
    return [...this.#latest.values()];
  }

  /** The same for all the opcodes that write one register. */
  keyOf(opcode: number): number {
    return (
      this.#aliases.find((group: readonly number[]): boolean => group.includes(opcode))?.[0] ??
      opcode
    );
  }
}
