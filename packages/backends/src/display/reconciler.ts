import type { ChipWindows, FramePath } from '@oledkit/core/internal';
import type { Command } from '../controllers/controller.js';
import type { Step } from './batch.js';
import type { IdleTimer } from './idle-timer.js';
import type { PanelState } from './panel-state.js';
import { resyncCommands, stepsOf, stopsScroll } from './transition.js';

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
  #holdsOurSetup: boolean = false;
  /** False until the first flush of a display that keeps what it finds. */
  #hasPicture: boolean;
  // These stay set until a batch has got through.
  #mustDarken: boolean;
  #mustSwitchPower: boolean = false;

  constructor(state: PanelState, path: FramePath, keep: boolean, idle: IdleTimer | undefined) {
    this.#path = path;
    this.#idle = idle;
    this.#known = state;
    this.#hasPicture = !keep;
    // The datasheets have the first set-up sent to a dark display. No later one switches it off.
    this.#mustDarken = !keep;
  }

  /** A write has failed, or may have. */
  forget(): void {
    this.#isInStep = false;
  }

  /** The last steps have all been sent. */
  confirm(): void {
    this.#mustDarken = false;
    this.#mustSwitchPower = false;
  }

  steps(wanted: Wanted): readonly Step[] {
    const { pixels, raw = NO_COMMANDS, refreshes } = wanted;
    const { planner } = this.#path;
    const known = this.#known;
    const oldOffset = planner.offset;
    const isKnown = this.#isInStep && !refreshes && (this.#holdsOurSetup || !pixels);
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
    const newer = state.registers.newerThan(known.registers);
    const isOutOfStep = !this.#isInStep;
    this.#mustDarken ||= newer.some(({ needsDark }): boolean => needsDark === true);
    this.#mustSwitchPower ||= state.power !== known.power;
    this.#known = state;
    this.#isInStep = true;
    this.#holdsOurSetup = !wanted.raw && (this.#holdsOurSetup || setsUp);
    return stepsOf({
      from: known,
      to: state,
      // Under a kept picture there is no set-up to restore, only what the controls have changed.
      changes: isOutOfStep ? state.registers.changes : newer,
      windows,
      raw,
      setsUp,
      isOutOfStep,
      darkens: this.#mustDarken,
      switchesPower: this.#mustSwitchPower,
      oldOffset,
      offset: planner.offset,
    });
  }

  /** Gets a chip back in step from a half-sent command, a lock or a scroll. */
  resync(chip: number): Step {
    return { chip, commands: resyncCommands(this.#known, chip) };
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
