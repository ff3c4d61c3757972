import { SLEEP } from '../controllers/commands.js';
import type { Command, Controller } from '../controllers/controller.js';
import type { Cost } from '../transports/cost.js';
import type { Write } from '../transports/transport.js';
import { Batch } from './batch.js';
import type { DisplayPlan } from './options.js';
import { RamWrites } from './ram-writes.js';
import { Settings } from './settings.js';

/**
 * What is known of the panel. `kept`: it shows what another program left. `stale`: it is set up, but
 * its RAM may differ from the picture. `unknown`: it may be in any state at all.
 */
type Knowledge = 'kept' | 'current' | 'stale' | 'unknown';

const NO_COMMANDS: readonly Command[] = [];

/**
 * Turns pictures and commands into writes, one batch at a time. It takes each batch as sent until
 * it is told of a failure. All that differs between chips comes from the controller.
 */
export class Driver {
  readonly settings: Settings;
  readonly #controller: Controller;
  readonly #chipCount: number;
  readonly #batch: Batch;
  readonly #ram: RamWrites;
  #knowledge: Knowledge;
  /** Whether the last batch left the chips locked. */
  #wasLocked: boolean = false;

  constructor(plan: DisplayPlan, cost: Cost) {
    const { panel, levels, keep } = plan;
    this.settings = new Settings(panel, levels);
    this.#controller = panel.controller;
    this.#chipCount = panel.chips.length;
    this.#batch = new Batch(panel.controller.argumentDc);
    this.#ram = new RamWrites(plan, cost);
    this.#knowledge = keep ? 'kept' : 'unknown';
  }

  /** Whether the picture on the glass is ours, and standing still. */
  get isShowingPicture(): boolean {
    return this.#knowledge !== 'kept' && this.settings.scroll === undefined;
  }

  open(): Write[] {
    return this.#knowledge === 'kept' ? this.commands(this.settings.resync()) : this.#restart();
  }

  markFailed(): void {
    this.#knowledge = 'unknown';
    // Drops a batch that was left half built.
    this.#batch.take();
  }

  /** `onChange` is called if the picture differs from the last, and gives commands to follow it. */
  frame(pixels: Uint8Array, onChange?: () => readonly Command[]): Write[] {
    this.#ram.load(pixels);
    if (this.#knowledge === 'current' && this.settings.scroll === undefined && !this.#wasLocked) {
      return this.#changes(onChange);
    }
    return this.#frameInOtherStates(onChange);
  }

  /** Sends commands to every chip. `settings` must hold what they set already. */
  commands(commands: readonly Command[]): Write[] {
    if (this.#knowledge === 'unknown') return this.#restart();
    return this.#toEachChip((chip: number): void => this.#batch.addCommands(chip, commands));
  }

  /** Sends commands that may do anything, and that a set-up might not hold. */
  raw(commands: readonly Command[]): Write[] {
    const writes =
      this.#knowledge === 'unknown' ? this.#restart(commands) : this.commands(commands);
    if (this.#knowledge === 'current') this.#knowledge = 'stale';
    return writes;
  }

  /** Stops any scroll, which leaves RAM spoilt, rewrites the RAM, and starts the new one if any. */
  scroll(start: readonly Command[] | undefined): Write[] {
    const stop = this.settings.endScroll();
    this.settings.scroll = start;
    if (stop.length === 0 || this.#knowledge === 'unknown' || this.#knowledge === 'kept') {
      return this.commands([...stop, ...(start ?? [])]);
    }
    return this.#rewrite(stop, start ?? []);
  }

  refresh(): Write[] {
    return this.#knowledge === 'kept' ? [] : this.#restart();
  }

  /** The way of nearly every frame. */
  #changes(onChange: (() => readonly Command[]) | undefined): Write[] {
    const { trailer } = this.#controller;
    let hasChanged = false;
    for (let chip = 0; chip < this.#chipCount; chip++) {
      if (!this.#ram.addChanges(this.#batch, chip)) continue;
      hasChanged = true;
      if (trailer) this.#batch.addCommands(chip, [trailer]);
    }
    const after = hasChanged && onChange ? onChange() : NO_COMMANDS;
    return after.length > 0 ? this.commands(after) : this.#batch.take();
  }

  #frameInOtherStates(onChange: (() => readonly Command[]) | undefined): Write[] {
    const stop = this.settings.endScroll();
    if (this.#knowledge !== 'current') {
      onChange?.();
      return this.#restart();
    }
    if (stop.length > 0) return this.#rewrite(stop, onChange?.() ?? []);
    // The chips are locked, so even these changes go between commands.
    let hasChanged = false;
    const writes = this.#toEachChip(
      (chip: number): void => {
        hasChanged = this.#ram.addChanges(this.#batch, chip) || hasChanged;
      },
      (): readonly Command[] => (hasChanged && onChange?.()) || NO_COMMANDS,
    );
    return hasChanged ? writes : [];
  }

  #rewrite(before: readonly Command[], after: readonly Command[]): Write[] {
    return this.#toEachChip(
      (chip: number): void => {
        this.#batch.addCommands(chip, before);
        this.#ram.addEverything(this.#batch, chip);
      },
      (): readonly Command[] => after,
    );
  }

  /**
   * Sets everything up and rewrites all RAM. From an unknown state it darkens the glass first, as
   * the datasheets have it. Otherwise nothing blinks, and what needs a dark display is left out.
   */
  #restart(extra: readonly Command[] = NO_COMMANDS): Write[] {
    const { settings } = this;
    const { asleepOnly = [] } = this.#controller;
    const darkens = this.#knowledge === 'unknown';
    const isAllowed = ([opcode]: Command): boolean => darkens || !asleepOnly.includes(opcode);
    this.#knowledge = 'current';
    // Getting in step unlocks.
    this.#wasLocked = false;
    return this.#toEachChip(
      (chip: number): void => {
        this.#batch.addCommands(chip, settings.resync());
        if (darkens) this.#batch.addCommands(chip, [SLEEP]);
        this.#batch.addCommands(chip, settings.setup(chip).filter(isAllowed));
        this.#ram.addEverything(this.#batch, chip);
      },
      (): Command[] => [...settings.power(), ...(settings.scroll ?? []), ...extra],
    );
  }

  /** `last` gives commands that wait until every chip has had its turn, such as "display on". */
  #toEachChip(add: (chip: number) => void, last?: () => readonly Command[]): Write[] {
    const { lock, trailer } = this.#controller;
    for (let chip = 0; chip < this.#chipCount; chip++) {
      if (lock && this.#wasLocked) this.#batch.addCommands(chip, [lock.off]);
      add(chip);
    }
    const ending = [...(last?.() ?? [])];
    this.#wasLocked = this.settings.locked;
    if (lock && this.#wasLocked) ending.push(lock.on);
    if (trailer) ending.push(trailer);
    for (let chip = 0; chip < this.#chipCount; chip++) this.#batch.addCommands(chip, ending);
    this.#ram.forgetAim();
    return this.#batch.take();
  }
}
