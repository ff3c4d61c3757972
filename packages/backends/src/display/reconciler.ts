import type { ChipWindows, FramePath } from '@oledkit/core/internal';
import type { Command } from '../controllers/controller.js';
import type { Step } from './batch.js';
import type { IdleTimer } from './idle-timer.js';
import type { PanelState } from './panel-state.js';
import {
  commandsAfterPixels,
  groupsBeforePixels,
  resyncCommands,
  stopsScroll,
  type Transition,
} from './transition.js';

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
}

const NO_COMMANDS: readonly Command[] = [];
const NO_STEPS: readonly Step[] = [];

/**
 * Knows what the chips hold, and gives the steps from there to what is wanted. It takes those as
 * sent until `forget` is called. All that differs between chips comes from the controller.
 */
export class Reconciler {
  readonly #path: FramePath;
  readonly #idle: IdleTimer | undefined;
  /** The state that was sent last. */
  #known: PanelState;
  /** False after a fault, when a chip may be inside a command, locked, or just out of a reset. */
  #isInStep: boolean = false;
  /** False while the set-up and the RAM may be another program's, or changed by raw commands. */
  #isOurs: boolean = false;
  /** False until the first flush of a display that keeps what it finds. */
  #hasPicture: boolean;
  // What a batch that failed still owes.
  #owesDarkness: boolean;
  #owesPower: boolean = false;

  constructor(state: PanelState, path: FramePath, keep: boolean, idle: IdleTimer | undefined) {
    this.#path = path;
    this.#idle = idle;
    this.#known = state;
    this.#hasPicture = !keep;
    // The datasheets have the first set-up sent to a dark display. No later one switches it off.
    this.#owesDarkness = !keep;
  }

  /** A write has failed, or may have. */
  forget(): void {
    this.#isInStep = false;
  }

  /** The last steps have all been sent. */
  confirm(): void {
    this.#owesDarkness = false;
    this.#owesPower = false;
  }

  steps(wanted: Wanted): readonly Step[] {
    const { pixels, raw = NO_COMMANDS, refreshes } = wanted;
    const { planner } = this.#path;
    const known = this.#known;
    const oldOffset = planner.offset;
    const isKnown = this.#isInStep && !refreshes && (this.#isOurs || !pixels);
    let windows: ChipWindows | undefined;
    if (pixels) {
      this.#hasPicture = true;
      this.#path.load(pixels);
      windows = planner.changes(isKnown && !known.scroll && usesRing(wanted.state));
      if (windows && wanted.isFlushed) this.#idle?.notePictureChange();
    }
    const state = this.#idle?.applyTo(wanted.state) ?? wanted.state;
    // Most flushes find nothing changed but the picture, and need no commands around its windows.
    if (isKnown && state === known && !state.locked && planner.offset === oldOffset) {
      return windows ? windowSteps(windows) : NO_STEPS;
    }

    const setsUp = this.#hasPicture && !isKnown;
    // A hardware scroll leaves the RAM spoilt.
    const isSpoilt = this.#hasPicture && stopsScroll(known, state);
    if (setsUp || isSpoilt || (planner.hasMoved && !usesRing(state))) {
      windows = planner.everything(usesRing(state) ? planner.offset : 0);
    }
    const steps = allSteps(this.#transitionTo(state, raw, setsUp, oldOffset), windows, raw);
    this.#known = state;
    this.#isInStep = true;
    this.#isOurs = !wanted.raw && (this.#isOurs || setsUp);
    return steps;
  }

  /** Gets a chip back in step from a half-sent command, a lock or a scroll. */
  resync(chip: number): Step {
    return { chip, commands: resyncCommands(this.#known, chip) };
  }

  #transitionTo(
    to: PanelState,
    raw: readonly Command[],
    setsUp: boolean,
    oldOffset: number,
  ): Transition {
    const from = this.#known;
    const isOutOfStep = !this.#isInStep;
    const newer = to.registers.newerThan(from.registers);
    this.#owesDarkness ||= newer.some(({ needsDark }): boolean => needsDark === true);
    this.#owesPower ||= to.power !== from.power;
    // Under a kept picture there is no set-up to restore, only what the controls have changed.
    const unsent = isOutOfStep ? to.registers.changes : newer;
    const { offset } = this.#path.planner;
    return {
      from,
      to,
      changes: unsent.filter(({ command }): boolean => !raw.includes(command)),
      setsUp,
      isOutOfStep,
      darkens: this.#owesDarkness,
      switchesPower: this.#owesPower,
      offset,
      hasNewOffset: offset !== oldOffset,
    };
  }
}

/** Whether the picture may lie anywhere in the RAM. A hardware scroll needs it at the first line. */
function usesRing({ autoScroll, scroll }: PanelState): boolean {
  return autoScroll && !scroll;
}

function windowSteps(windows: ChipWindows): Step[] {
  // A literal is made to size, where the first `push` makes room for 17.
  if (windows.length === 1 && windows[0].length === 1) return [{ chip: 0, window: windows[0][0] }];
  const steps: Step[] = [];
  for (let chip = 0; chip < windows.length; chip++) {
    for (const window of windows[chip]) steps.push({ chip, window });
  }
  return steps;
}

/** A locked chip is unlocked for the length of a batch. */
function allSteps(
  transition: Transition,
  windows: ChipWindows | undefined,
  raw: readonly Command[],
): Step[] {
  const { from, to, setsUp, isOutOfStep } = transition;
  const { chips, controller } = to.panel;
  const { lock } = controller;
  const unlock = lock && from.locked && !setsUp && !isOutOfStep ? [lock.off] : [];
  const relock = lock && to.locked ? [lock.on] : [];
  const [steps, endings]: Step[][] = [[], []];
  let isNeeded = from.locked !== to.locked || windows !== undefined;
  for (const chip of chips.keys()) {
    const before = groupsBeforePixels(transition, chip);
    const after = [...commandsAfterPixels(transition, chip), ...raw];
    isNeeded ||= before.length > 0 || after.length > 0;
    for (const commands of [unlock, ...before]) steps.push({ chip, commands });
    for (const window of windows?.[chip] ?? []) steps.push({ chip, window });
    endings.push({ chip, commands: [...after, ...relock] });
  }
  if (!isNeeded) return [];
  return [...steps, ...endings].filter(({ commands }: Step): boolean => commands?.length !== 0);
}
