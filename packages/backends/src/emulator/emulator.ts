import { OledError, type Region, Surface } from '@oledkit/core';
import {
  checkChoice,
  checkFlag,
  checkInteger,
  checkNumber,
  invalid,
  printable,
} from '@oledkit/core/internal';
import { checkKeys } from '../option-keys.js';
import type { PanelName } from '../panels/catalog.js';
import { getPanel } from '../panels/get-panel.js';
import type { Panel, PanelChip } from '../panels/panel.js';
import type { Transport, Write } from '../transports/transport.js';
import { Chip } from './chip.js';
import { GlassPart } from './glass-part.js';
import type { ChipModel } from './model.js';
import { modelOf } from './models/index.js';
import { NO_OPERATION } from './rules.js';
import { advanceChip, fadeShare } from './time.js';

/** How an emulator treats bytes that break a chip's rules. */
export interface EmulatorOptions {
  /** True, the default, throws `PROTOCOL_VIOLATION`. False only lists them, and goes on. */
  readonly strict?: boolean;
}

/** What an emulated chip is doing, beside the picture. */
export interface EmulatorState {
  /** False while it sleeps. */
  readonly on: boolean;
  /** From 0 to 255, less what a fade has taken. Of three colours' contrasts it is the highest. */
  readonly contrast: number;
  readonly inverted: boolean;
  readonly allOn: boolean;
  readonly locked: boolean;
  readonly scrolling: boolean;
  readonly startLine: number;
  /** Whether the chip's own charge pump or converter runs. */
  readonly pump: boolean;
}

const MOST_VIOLATIONS: number = 1000;

/** The SSD1306's pump, addressing mode and scroll stop. Working drivers send them to chips that lack them. */
const SENT_FOR_SUBSTITUTES: readonly number[] = [0x8d, 0x20, 0x2e];

/** Where a set-up has those on purpose, the chip skips the opcode, and it is no violation. */
function skippingForSubstitutes(model: ChipModel, { setup }: Panel): ChipModel {
  const listed = setup.filter(([opcode]): boolean => SENT_FOR_SUBSTITUTES.includes(opcode));
  const skipped = Object.fromEntries(listed.map(([opcode]) => [opcode, NO_OPERATION]));
  return { ...model, rules: { ...skipped, ...model.rules } };
}

/**
 * A panel in software. It sees only the bytes on the wire, and rebuilds the glass from them by the
 * chip's rules and the panel's wiring. Its RAM starts as noise, as a chip's does.
 */
export class Emulator implements Transport {
  /** The panel that it emulates. */
  readonly panel: Panel;
  readonly #parts: readonly GlassPart[];
  readonly #strict: boolean;
  readonly #violations: string[] = [];

  constructor(panel: PanelName | Panel, options: EmulatorOptions = {}) {
    checkKeys('Emulator', options, ['strict']);
    this.panel = getPanel(panel);
    this.#strict = checkFlag('strict', options.strict ?? true);
    const { controller, chips } = this.panel;
    const model = skippingForSubstitutes(
      modelOf(controller.emulateAs ?? controller.name),
      this.panel,
    );
    const name = printable(controller.name.toUpperCase());
    this.#parts = chips.map((part: PanelChip, index: number): GlassPart => {
      const label = chips.length > 1 ? `${name} chip ${index}` : name;
      const report = (message: string, isMild?: boolean): void =>
        this.#report(`${label}: ${message}`, isMild);
      return new GlassPart(new Chip(model, report), this.panel, part);
    });
    this.powerCycle();
  }

  /** The rules that were broken, oldest first, each naming its byte. The last 1000 are kept. */
  get violations(): readonly string[] {
    return this.#violations;
  }

  /** Takes bytes as the chips would. */
  write(writes: readonly Write[]): void {
    if (!Array.isArray(writes)) throw invalid('writes', 'an array of { chip, dc, bytes }', writes);
    for (const { chip } of this.#parts) {
      chip.writer.written.length = 0;
      chip.writer.endRun();
    }
    for (const write of writes) {
      const { chip, dc, bytes } = write ?? {};
      if (!(bytes instanceof Uint8Array)) throw invalid('bytes', 'a Uint8Array', bytes);
      checkChoice('dc', dc, [0, 1]);
      if (this.#parts[chip]) this.#parts[chip].chip.receive(dc, bytes);
      else this.#report(`Bytes went to chip ${Number(chip)}, which this panel does not have.`);
    }
  }

  /** Pulses RES: every register goes back to its first value, and RAM is kept. */
  reset(): void {
    for (const { chip } of this.#parts) chip.reset();
  }

  /** Cuts the power and brings it back: a reset, and noise in RAM. */
  powerCycle(): void {
    this.reset();
    for (const { chip } of this.#parts) chip.ram.scramble(chip.model.pixelKind);
  }

  /**
   * What is lit now, upright: 0 or 255, or 17 times the level. Colour glass gives a colour surface,
   * with step v of n as 255 * v / n. It ignores gray tables and contrast: see `light`.
   */
  glass(): Surface {
    const { width, height, color } = this.panel;
    const surface = new Surface(width, height, { color });
    for (const part of this.#parts) part.paint(surface);
    return surface;
  }

  /**
   * The light that the glass gives, upright, as linear light from 0 to 255. Unlike `glass`, it follows
   * the chip's gray table, and its contrast, master current, pre-charge and VCOMH. 255 is the top step
   * at the highest contrast. The effect of those four is a rough model: with `drive: false` they are
   * left out, and the top step is always 255.
   */
  light(options: { readonly drive?: boolean } = {}): Surface {
    checkKeys('light', options, ['drive']);
    const withDrive = checkFlag('drive', options.drive ?? true);
    const surface = this.glass();
    for (const part of this.#parts) part.illuminate(surface, withDrive);
    return surface;
  }

  /** Its only clock: moves scrolls and fades on. */
  advance(milliseconds: number): void {
    checkNumber('milliseconds', milliseconds, 0, 1e12);
    for (const { chip } of this.#parts) advanceChip(chip, milliseconds);
  }

  /** The settings of one chip. Default: the first. */
  state(chip: number = 0): EmulatorState {
    const { state } = this.#chipAt(chip);
    const { on, inverted, locked, scrolling, startLine, pump } = state;
    const contrast = Math.round(state.contrast * fadeShare(state));
    return {
      on,
      contrast,
      inverted,
      allOn: state.forced === 'on',
      locked,
      scrolling,
      startLine,
      pump,
    };
  }

  /** The arguments that a chip was last sent for an opcode, if any. Default: the first chip. */
  register(opcode: number, chip: number = 0): readonly number[] | undefined {
    return this.#chipAt(chip).state.registers.get(opcode);
  }

  /**
   * Where the last `write` put pixels, on the glass.
   * @internal
   */
  lastWritten(): Region[] {
    return this.#parts.flatMap((part: GlassPart): Region[] => part.writtenRegions());
  }

  /**
   * Whether a scroll or a fade is running.
   * @internal
   */
  isMoving(): boolean {
    return this.#parts.some(
      ({ chip: { state } }: GlassPart): boolean =>
        state.on && (state.scrolling || state.fade !== undefined),
    );
  }

  #chipAt(index: number): Chip {
    return this.#parts[checkInteger('chip', index, 0, this.#parts.length - 1)].chip;
  }

  #report(message: string, isMild: boolean = false): void {
    if (this.#violations.push(message) > MOST_VIOLATIONS) this.#violations.shift();
    if (!this.#strict || isMild) return;
    const remedy = 'Mend the bytes, or make the emulator with { strict: false } to go on.';
    throw new OledError('PROTOCOL_VIOLATION', `${message} ${remedy}`);
  }
}
