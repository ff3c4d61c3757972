import { ChipState } from './chip-state.js';
import type { ChipModel, Rule } from './model.js';
import { Ram } from './ram.js';
import { RamWriter } from './ram-writer.js';
import { hex } from './rules.js';

/** Hears a broken rule, as a sentence. One that `isMild` must not stop a strict emulator. */
export type Report = (message: string, isMild?: boolean) => void;

const LOCK_OPCODE: number = 0xfd;

/** One chip on the wire. Its parser keeps its place from one write to the next, as a chip's does. */
export class Chip {
  readonly model: ChipModel;
  readonly ram: Ram;
  readonly writer: RamWriter;
  state!: ChipState;
  readonly #report: Report;
  /** A command that still waits for arguments. */
  #pending: { opcode: number; rule: Rule; values: number[] } | undefined;

  constructor(model: ChipModel, report: Report) {
    this.model = model;
    this.ram = new Ram(model.width, model.height);
    this.writer = new RamWriter(model, this.ram, report);
    this.#report = report;
    this.reset();
  }

  /** RAM is kept. */
  reset(): void {
    const { width, height, cellWidth, cellHeight, afterReset } = this.model;
    this.state = new ChipState(
      width / cellWidth,
      Math.ceil(height / cellHeight),
      height,
      cellHeight > 1,
    );
    this.#pending = undefined;
    for (const command of afterReset) this.carryOut(command);
  }

  /** Obeys a whole command, with no checks. */
  carryOut([opcode, ...values]: readonly number[]): void {
    this.state.registers.set(opcode, values);
    this.model.rules[opcode]?.apply?.(this.state, { opcode, values, ram: this.ram });
  }

  receive(dc: 0 | 1, bytes: Uint8Array): void {
    for (let index = 0; index < bytes.length; index++) {
      if (this.#pending && dc === this.model.argumentDc) this.#takeArgument(bytes[index]);
      else if (dc === 0) this.#takeOpcode(bytes[index]);
      else {
        this.#takePixels(bytes.subarray(index));
        return;
      }
    }
  }

  #takeOpcode(opcode: number): void {
    this.#endShortCommand(opcode);
    this.writer.endRun();
    const { state } = this;
    state.takesPixels = false;
    if (state.locked && opcode !== LOCK_OPCODE) return;
    const rule = this.model.rules[opcode];
    // An undefined opcode does nothing, and what was meant as its arguments is read as commands.
    if (rule === undefined) this.#report(`${hex(opcode)} is not a command of this chip.`);
    else if (rule.takes.length === 0) this.#finish(opcode, rule, []);
    else this.#pending = { opcode, rule, values: [] };
  }

  /** Where arguments go with D/C high, any opcode ends the command before it. */
  #endShortCommand(next: number): void {
    if (!this.#pending) return;
    const { opcode, rule, values } = this.#pending;
    this.#pending = undefined;
    const isEnough = values.length >= (rule.fewest ?? Infinity);
    if (isEnough) this.carryOut([opcode, ...values]);
    this.#report(
      `Command ${hex(opcode)} had ${values.length} of its ${rule.takes.length} arguments when ` +
        `${hex(next)} came with D/C low. This chip takes arguments with D/C high.`,
      isEnough,
    );
  }

  #takeArgument(value: number): void {
    if (!this.#pending) return;
    const { opcode, rule, values } = this.#pending;
    if (values.push(value) < rule.takes.length) return;
    this.#pending = undefined;
    this.#finish(opcode, rule, values);
  }

  #finish(opcode: number, rule: Rule, values: number[]): void {
    for (const [index, value] of values.entries()) {
      const { accepts, text } = rule.takes[index];
      if (accepts(value)) continue;
      this.#report(
        `Argument ${index + 1} of command ${hex(opcode)} is ${hex(value)}, but must be ${text}.`,
      );
    }
    const ignored = rule.ignored?.(this.state);
    const broken = ignored ?? rule.check?.(this.state, values);
    if (broken) this.#report(`Command ${hex(opcode)} ${broken}.`);
    if (!ignored) this.carryOut([opcode, ...values]);
  }

  #takePixels(bytes: Uint8Array): void {
    const { state } = this;
    if (state.locked) return;
    const first = `Data byte ${hex(bytes[0])}`;
    if (this.#pending) {
      this.#report(
        `${first} came with D/C high while command ${hex(this.#pending.opcode)} waited for an ` +
          'argument. This chip takes arguments with D/C low.',
      );
    }
    if (this.model.argumentDc === 1 && !state.takesPixels) {
      this.#report(`${first} is no argument, and pixels must follow command 5C.`);
      return;
    }
    if (state.scrolling)
      this.#report(`${first} was written to RAM during a scroll, which must be stopped first.`);
    this.writer.write(state, bytes);
  }
}
