// The commands that take the chips from one state to another. Those of a chip come in two lots:
// before its pixels, and after every chip has had its pixels.
import { isSameCommand, SLEEP } from '../controllers/commands.js';
import type { Command } from '../controllers/controller.js';
import { type PanelState, startLineCommand } from './panel-state.js';
import type { RegisterChange } from './registers.js';

export interface Transition {
  readonly from: PanelState;
  readonly to: PanelState;
  /** The changes of registers that the chips lack. */
  readonly changes: readonly RegisterChange[];
  /** Every register is sent, whatever `from` says. */
  readonly setsUp: boolean;
  /** A write has failed, or none has been made yet, so a chip may be in the middle of anything. */
  readonly isOutOfStep: boolean;
  /** The glass is switched off first. */
  readonly darkens: boolean;
  /** The glass is switched on or off at the end. */
  readonly switchesPower: boolean;
  /** How far the picture lies on in the RAM, and whether that is new. */
  readonly offset: number;
  readonly hasNewOffset: boolean;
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
export function groupsBeforePixels(transition: Transition, chip: number): Command[][] {
  const { from, to, setsUp, isOutOfStep, darkens } = transition;
  const { scroll, followers } = to.panel.controller;
  const groups: Command[][] = [];
  if (setsUp || isOutOfStep) groups.push(resyncCommands(to, chip));
  else if (scroll && stopsScroll(from, to)) groups.push([scroll.stop]);
  // A display that is to sleep does not wait for all of its RAM to be written.
  if (darkens || (setsUp && !to.power.on)) groups.push([SLEEP]);
  for (const command of setsUp ? setUp(transition, chip) : changedRegisters(transition, chip)) {
    const follower = followers?.[command[0]];
    groups.push(follower ? [command, follower] : [command]);
  }
  return groups;
}

export function commandsAfterPixels(transition: Transition, chip: number): Command[] {
  const { from, to, setsUp, isOutOfStep, offset, hasNewOffset } = transition;
  const commands: Command[] = [];
  // The new lines are written first, and where the RAM has lines to spare, out of sight.
  if (hasNewOffset && !setsUp) commands.push(...startLineAt(to, offset, chip));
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
function setUp({ to, offset, darkens, isOutOfStep }: Transition, chip: number): Command[] {
  const { asleepOnly = [], afterReset = [] } = to.panel.controller;
  const registers = offset === 0 ? to.registers : to.registers.with(startLineCommand(to, offset));
  const mayBeLost = (command: Command): boolean =>
    isOutOfStep && !afterReset.some((other: Command): boolean => isSameCommand(command, other));
  const isAllowed = (command: Command): boolean =>
    darkens || !to.power.on || !asleepOnly.includes(command[0]) || mayBeLost(command);
  return registers.all(chip).filter(isAllowed);
}

function changedRegisters({ from, to, changes }: Transition, chip: number): Command[] {
  const { registers } = to;
  // A vertical scroll leaves its area set, and the start line moved.
  const scrolled = stopsScroll(from, to)
    ? [...(from.scroll ?? []), ...startLineCommand(to, 0)]
    : [];
  return [
    ...registers.inForce(scrolled, chip),
    ...registers.undoing(from.registers, chip),
    ...changes.map(({ command }: RegisterChange): Command => command),
  ];
}

function powerCommands(transition: Transition, chip: number): Command[] {
  const { to, setsUp, darkens, switchesPower } = transition;
  const { powerDown = [] } = to.panel.controller;
  if (!setsUp && !darkens && !switchesPower) return [];
  if (!to.power.on) return [SLEEP, ...powerDown];
  const powerUp = switchesPower && !setsUp ? to.registers.inForce(powerDown, chip) : [];
  return [...powerUp, to.power.wake];
}
