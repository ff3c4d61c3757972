import { repeat, SLEEP, WAKE } from '../controllers/commands.js';
import type { Command, Controller } from '../controllers/controller.js';
import type { Panel, PanelChip } from '../panels/panel.js';
import { Registers } from './registers.js';

/** How far the `idle` option has taken the glass down. */
export type Rest = { readonly contrast?: number; readonly asleep?: boolean };

/**
 * All that a panel should be set to, whatever its chips hold now. It sends nothing: its methods
 * give the commands, so that the same state can be sent once or restored after a fault.
 */
export class Settings {
  readonly panel: Panel;
  /** As the panel starts, before any control. */
  readonly original: Registers;
  inverted: boolean;
  allOn: boolean = false;
  awake: boolean = true;
  locked: boolean = false;
  rest: Rest = {};
  /** The commands that start the scroll which is running. */
  scroll: readonly Command[] | undefined;
  readonly #controller: Controller;
  readonly #chips: readonly Registers[];
  /** What the driver relies on, such as the addressing mode. */
  readonly #fixed: readonly Command[];
  #wake: Command = WAKE;

  constructor(panel: Panel, levels: 2 | 16) {
    const { controller } = panel;
    this.panel = panel;
    this.#controller = controller;
    this.#fixed = controller.setup?.(panel, levels) ?? [];
    // The driver switches the display and the lock itself, each at its proper time.
    const switches = [SLEEP[0], WAKE[0], controller.lock?.on[0], controller.scroll?.stop[0]];
    const registersOf = ({ setup }: PanelChip): Registers => {
      const commands = [...(controller.defaults ?? []), ...panel.setup, ...setup, ...this.#fixed];
      return new Registers(
        controller,
        commands.filter(([opcode]: Command): boolean => !switches.includes(opcode)),
      );
    };
    this.#chips = panel.chips.map(registersOf);
    this.original = registersOf(panel.chips[0]);
    const isSet = ([opcode]: Command): boolean => this.register(opcode)?.[0] === opcode;
    this.inverted = controller.modes?.inverted.every(isSet) ?? false;
  }

  get isLit(): boolean {
    return this.awake && !this.rest.asleep;
  }

  /** The contrast that the glass has, from 0 to 255. Undefined where the chip has none. */
  get contrast(): number | undefined {
    const { contrast } = this.#controller;
    const set = contrast && this.register(contrast.opcode);
    return set && Math.min((set[1] * 255) / contrast.max, this.rest.contrast ?? 255);
  }

  register(opcode: number): Command | undefined {
    return this.#chips[0].get(opcode);
  }

  /** Whether a raw command sets a register of the set-up that the driver does not rely on. */
  isRestorable([opcode]: Command): boolean {
    const { original } = this;
    const isFixed = this.#fixed.some(
      ([fixed]: Command): boolean => original.keyOf(fixed) === original.keyOf(opcode),
    );
    return !isFixed && this.register(opcode) !== undefined;
  }

  /** Keeps a command for later set-ups, and gives what to send for it now. */
  remember(command: Command): Command[] {
    if (this.original.keyOf(command[0]) === this.original.keyOf(WAKE[0])) {
      this.#wake = command;
      return this.isLit ? [command] : [];
    }
    for (const registers of this.#chips) registers.set(command);
    return this.#toSend(command);
  }

  /** One chip's set-up. */
  setup(chip: number): Command[] {
    return this.#chips[chip].list().flatMap((command: Command): Command[] => this.#toSend(command));
  }

  /** Gets a chip back in step from a half-sent command, a lock or a scroll. */
  resync(): Command[] {
    const { filler = [], lock, scroll } = this.#controller;
    // Where the filler is a display mode, the mode in force is the one that changes nothing.
    const harmless = filler.map(
      (command: Command): Command => this.register(command[0]) ?? command,
    );
    return [...harmless, ...(lock ? [lock.off] : []), ...(scroll ? [scroll.stop] : [])];
  }

  /** Stops a scroll, and puts back the registers that it leaves changed. */
  endScroll(): Command[] {
    const { scroll, startLine } = this.#controller;
    if (!this.scroll || !scroll) return [];
    const touched = [...this.scroll, ...(startLine ? [startLine.command(0)] : [])];
    this.scroll = undefined;
    return [scroll.stop, ...this.#inForce(touched)];
  }

  /** Lights the glass or darkens it, as `isLit` says. */
  power(): Command[] {
    const { powerDown = [] } = this.#controller;
    return this.isLit ? [...this.#inForce(powerDown), this.#wake] : [SLEEP, ...powerDown];
  }

  /** Darkens the glass for the length of some commands. */
  whileAsleep(commands: readonly Command[]): Command[] {
    return this.isLit ? [SLEEP, ...commands, this.#wake] : [...commands, ...this.power()];
  }

  /** Changes the rest, and gives the commands for that. */
  restAs(rest: Rest): Command[] {
    const { contrast } = this.#controller;
    const [wasLit, oldContrast] = [this.isLit, this.contrast];
    this.rest = rest;
    const set = contrast && this.contrast !== oldContrast && this.register(contrast.opcode);
    return [...(set ? [this.#rested(set)] : []), ...(this.isLit === wasLit ? [] : this.power())];
  }

  #inForce(commands: readonly Command[]): Command[] {
    return commands.flatMap(([opcode]: Command): Command[] => {
      const command = this.register(opcode);
      return command ? [command] : [];
    });
  }

  #toSend(command: Command): Command[] {
    const follower = this.#controller.followers?.[command[0]];
    return follower ? [command, follower] : [this.#rested(command)];
  }

  #rested(command: Command): Command {
    const { contrast } = this.#controller;
    if (this.rest.contrast === undefined || command[0] !== contrast?.opcode) return command;
    return contrastCommand(contrast, this.contrast ?? this.rest.contrast);
  }
}

/** `value` is from 0 to 255, whatever the chip's own range. */
export function contrastCommand(
  { opcode, min, max, channels }: NonNullable<Controller['contrast']>,
  value: number,
): Command {
  return [opcode, ...repeat(Math.max(min, Math.round((value * max) / 255)), channels)];
}
