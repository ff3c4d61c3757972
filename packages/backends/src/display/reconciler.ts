import type { ChipWindows, FramePath } from '@oledkit/core/internal';
import type { Command } from '../controllers/controller.js';
import type { Panel } from '../panels/panel.js';
import type { Step } from './batch.js';
import type { Dimmer } from './dimmer.js';
import type { PanelState, Wanted } from './panel-state.js';
import { type PowerChange, resyncCommands, stepsOf, stopsScroll } from './transition.js';

/**
 * How much is known of the chips.
 * - `unopened`: nothing has been sent. They may be inside a command, locked or scrolling.
 * - `lost`: the same after a fault, which may also have reset them.
 * - `listening`: they take commands, but their set-up and RAM may be another program's, or may
 *   have been changed by raw commands.
 * - `known`: they hold the known state and the last picture.
 */
type Knowledge = 'unopened' | 'lost' | 'listening' | 'known';

const NO_COMMANDS: readonly Command[] = [];
const NO_STEPS: readonly Step[] = [];

/**
 * Knows what the chips hold, and gives the steps from there to what is wanted. It takes those as
 * sent until `forget` is called. All that differs between chips comes from the controller.
 */
export class Reconciler {
  /** The state that was asked for last. */
  wanted: PanelState;
  readonly #path: FramePath;
  readonly #dimmer: Dimmer;
  /** The state that was sent last, with its dimming. */
  #sent: PanelState;
  #knowledge: Knowledge = 'unopened';
  /** Whose picture the glass is to show. With `keep`, it is the last program's until a flush. */
  #picture: 'kept' | 'ours';
  /** What is still to be done about the power. It outlasts a failed batch. */
  #power: PowerChange;

  constructor(state: PanelState, path: FramePath, keep: boolean, dimmer: Dimmer) {
    this.wanted = state;
    this.#path = path;
    this.#dimmer = dimmer;
    this.#sent = state;
    this.#picture = keep ? 'kept' : 'ours';
    // The datasheets have the first set-up sent to a dark display. No later one switches it off.
    this.#power = keep ? 'none' : 'cycle';
  }

  /** A write has failed, or may have. */
  forget(): void {
    this.#knowledge = 'lost';
  }

  /** The last steps have all been sent. */
  confirm(): void {
    this.#power = 'none';
  }

  steps(wanted: Wanted): readonly Step[] {
    const { pixels } = wanted;
    const { planner } = this.#path;
    const sent = this.#sent;
    const oldOffset = planner.offset;
    // A control needs only a chip that listens. A picture needs our set-up too.
    const isKnown =
      !wanted.refreshes &&
      (this.#knowledge === 'known' || (this.#knowledge === 'listening' && !pixels));
    this.wanted = wanted.state;
    let windows: ChipWindows | undefined;
    if (pixels) {
      this.#picture = 'ours';
      this.#path.load(pixels);
      windows = planner.changes(isKnown && !sent.scroll && usesRing(wanted.state));
      if (windows && wanted.isFlushed) this.#dimmer.notePictureChange();
    }
    const state = this.#dimmer.applyTo(wanted.state);
    // Most flushes find nothing changed but the picture, and need no commands around its windows.
    if (isKnown && state === sent && !state.locked && planner.offset === oldOffset && !wanted.raw) {
      return windows ? windowSteps(windows) : NO_STEPS;
    }
    return this.#transitionTo(state, wanted.raw, windows, isKnown, oldOffset);
  }

  /** Gets a chip back in step from a half-sent command, a lock or a scroll. */
  resync(chip: number): Step {
    return { chip, commands: resyncCommands(this.#sent, chip) };
  }

  #transitionTo(
    to: PanelState,
    raw: readonly Command[] | undefined,
    changedWindows: ChipWindows | undefined,
    isKnown: boolean,
    oldOffset: number,
  ): Step[] {
    const { planner } = this.#path;
    const from = this.#sent;
    const knowledge = this.#knowledge;
    const setsUp = this.#picture === 'ours' && !isKnown;
    // A hardware scroll leaves the RAM spoilt.
    const isSpoilt = this.#picture === 'ours' && stopsScroll(from, to);
    let windows = changedWindows;
    if (setsUp || isSpoilt || (planner.hasMoved && !usesRing(to))) {
      const clearsSides = knowledge !== 'lost' || mayShowSides(to.panel);
      windows = planner.everything(usesRing(to) ? planner.offset : 0, clearsSides);
    }
    const newer = to.registers.newerThan(from.registers);
    if (newer.some(({ needsDark }): boolean => needsDark === true)) this.#power = 'cycle';
    else if (this.#power === 'none' && to.power !== from.power) this.#power = 'switch';
    this.#sent = to;
    this.#knowledge = !raw && (setsUp || knowledge === 'known') ? 'known' : 'listening';
    const isOutOfStep = knowledge === 'unopened' || knowledge === 'lost';
    return stepsOf({
      from,
      to,
      // Under a kept picture there is no set-up to restore, only what the controls have changed.
      changes: isOutOfStep ? to.registers.changes : newer,
      windows,
      raw: raw ?? NO_COMMANDS,
      setsUp,
      isOutOfStep,
      power: this.#power,
      oldOffset,
      offset: planner.offset,
    });
  }
}

/** Whether the picture may lie anywhere in the RAM. A hardware scroll needs it at the first line. */
function usesRing({ autoScroll, scroll }: PanelState): boolean {
  return autoScroll && !scroll;
}

/**
 * Whether the RAM columns beside the picture can come into view: by a hardware scroll, or on a
 * 1-bit chip that is sold under another's name. On a wide gray chip they are up to half of the RAM.
 */
function mayShowSides({ controller, levels }: Panel): boolean {
  return controller.scroll !== undefined || levels === 2;
}

function windowSteps(windows: ChipWindows): Step[] {
  const steps: Step[] = [];
  for (let chip = 0; chip < windows.length; chip++) {
    const own = windows[chip];
    for (let index = 0; index < own.length; index++) steps.push({ chip, window: own[index] });
  }
  return steps;
}
