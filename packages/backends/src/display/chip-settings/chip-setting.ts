import { unsupported } from '../../controllers/commands.js';
import type { Command } from '../../controllers/controller.js';
import type { Panel } from '../../panels/panel.js';

/** The chip that a setting is applied to. */
export interface ChipContext {
  readonly panel: Panel;
  /** The controller's `emulateAs`, or else its name. */
  readonly name: string;
  /** The command in force for the register that an opcode writes. */
  register(opcode: number): Command | undefined;
  /** The same, as the panel's set-up has it. */
  original(opcode: number): Command | undefined;
}

/** Something that only some chips can do, for `Display.apply`. */
export interface ChipSetting {
  /** They are sent to every chip, and again after a fault. Throws `UNSUPPORTED` on another chip. */
  commands(chip: ChipContext): readonly Command[];
  /** The display is switched off while they are sent. Default false. */
  readonly asleep?: boolean;
}

/** A setting whose commands are looked up by the chip's name. `feature` follows "has no". */
export function byChip(
  feature: string,
  table: Readonly<Record<string, (chip: ChipContext) => readonly Command[]>>,
): ChipSetting {
  return {
    commands(chip: ChipContext): readonly Command[] {
      if (Object.hasOwn(table, chip.name)) return table[chip.name](chip);
      const others = Object.keys(table).join(', ').toUpperCase();
      throw unsupported(chip.panel, `has no ${feature}. These have: ${others}.`);
    },
  };
}
