// The steps that take the chips from one state to another. A chip's commands come in two lots:
// before its pixels, and after every chip has had its pixels.
import type { ChipWindows } from '@oledkit/core/internal';
import { isSameCommand, SLEEP } from '../controllers/commands.js';
import type { Command } from '../controllers/controller.js';
import type { Step } from './batch.js';
import { type PanelState, startLineCommand } from './panel-state.js';
import type { RegisterChange } from './registers.js';

/**
 * - `switch`: the glass is switched on or off at the end.
 * - `cycle`: it is switched off first, and on again at the end unless it is to sleep.
 */
export type PowerChange = 'none' | 'switch' | 'cycle';

export interface Transition {
  readonly from: PanelState;
  readonly to: PanelState;
  /** The changes of registers that the chips lack. */
  readonly changes: readonly RegisterChange[];
  readonly windows: ChipWindows | undefined;
  readonly raw: readonly Command[];
  /** Every register is sent, whatever `from` says. */
  readonly setsUp: boolean;
  /** A write has failed, or none has been made yet, so a chip may be in the middle of anything. */
  readonly isOutOfStep: boolean;
  readonly power: PowerChange;
  /** The RAM line at which `autoScroll` had the picture, and now has it. */
  readonly oldOffset: number;
  readonly offset: number;
}

/** A locked chip is unlocked for the length of a batch. */
export function stepsOf(transition: Transition): Step[] {
  const { from, to, windows, raw, setsUp, isOutOfStep } = transition;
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

export function stopsScroll(from: PanelState, to: PanelState): boolean {
  return from.scroll !== undefined && from.scroll !== to.scroll;
}

/** Gets a chip back in step from a half-sent command, a lock or a scroll. */
export function resyncCommands({ panel, registers }: PanelState, chip: number): Command[] {
  const { filler = [], lock, scroll } = panel.controller;
  // Where the filler is a display mode, the mode in force is the one that changes nothing.
  const harmless = filler.map((command): Command => registers.get(command[0], chip) ?? command);
  return [...harmless, ...(lock ? [lock.off] : []), ...(scroll ? [scroll.stop] : [])];
}

/** Each group stands alone, so it can be sent again by itself. */
function groupsBeforePixels(transition: Transition, chip: number): Command[][] {
  const { from, to, setsUp, isOutOfStep, power, windows } = transition;
  const { scroll, followers, evenGrays } = to.panel.controller;
  const groups: Command[][] = [];
  if (setsUp || isOutOfStep) groups.push(resyncCommands(to, chip));
  else if (scroll && stopsScroll(from, to)) groups.push([scroll.stop]);
  // A display that is to sleep does not wait for all of its RAM to be written.
  const sleepsFirst = !to.power.on && (setsUp || (power === 'switch' && windows));
  if (power === 'cycle' || sleepsFirst) groups.push([SLEEP]);
  for (const command of setsUp ? setUp(transition, chip) : changedRegisters(transition, chip)) {
    const follower = followers?.[command[0]];
    const group = command === evenGrays?.[0] ? [...evenGrays] : [command];
    groups.push(follower ? [...group, follower] : group);
  }
  return groups;
}

function commandsAfterPixels(transition: Transition, chip: number): Command[] {
  const { from, to, setsUp, isOutOfStep, oldOffset, offset } = transition;
  const commands: Command[] = [];
  // The new lines are written first, and where the RAM has lines to spare, out of sight.
  if (offset !== oldOffset && !setsUp) commands.push(...startLineAt(to, offset, chip));
  commands.push(...powerCommands(transition, chip));
  if (to.scroll && (setsUp || isOutOfStep || to.scroll !== from.scroll))
    commands.push(...to.scroll);
  return commands;
}

function startLineAt(state: PanelState, offset: number, chip: number): Command[] {
  const commands = startLineCommand(state, offset);
  return offset === 0 ? state.registers.inForce(commands, chip) : commands;
}

/**
 * Some registers may not be changed while the glass is on. After a fault, one that a loss of power
 * would have changed is sent all the same: either the chip is off, or it gets the value that it has.
 */
function setUp({ to, offset, power, isOutOfStep }: Transition, chip: number): Command[] {
  const { asleepOnly = [], afterReset = [] } = to.panel.controller;
  const registers = offset === 0 ? to.registers : to.registers.with(startLineCommand(to, offset));
  const mayBeLost = (command: Command): boolean =>
    isOutOfStep && !afterReset.some((other: Command): boolean => isSameCommand(command, other));
  const isAllowed = (command: Command): boolean =>
    power === 'cycle' || !to.power.on || !asleepOnly.includes(command[0]) || mayBeLost(command);
  return registers.all(chip).filter(isAllowed);
}

function changedRegisters({ from, to, changes, raw }: Transition, chip: number): Command[] {
  const { registers } = to;
  // A vertical scroll leaves its area set, and the start line moved.
  const scrolled = stopsScroll(from, to)
    ? [...(from.scroll ?? []), ...startLineCommand(to, 0)]
    : [];
  return [
    ...registers.inForce(scrolled, chip),
    ...registers.undoing(from.registers, chip),
    ...changes.flatMap(({ command }): Command[] => (raw.includes(command) ? [] : [command])),
  ];
}

function powerCommands(transition: Transition, chip: number): Command[] {
  const { from, to, setsUp, isOutOfStep, power } = transition;
  const { powerDown = [] } = to.panel.controller;
  if (!setsUp && power === 'none') return [];
  if (!to.power.on) return [SLEEP, ...powerDown];
  // A sleep stops the charge pump. A set-up starts it by itself.
  const mayHaveSlept = to.power !== from.power || isOutOfStep;
  const powerUp = mayHaveSlept && !setsUp ? to.registers.inForce(powerDown, chip) : [];
  return [...powerUp, to.power.wake];
}
