// Each control checks its arguments, and makes the next wanted state from the last. None sends a byte.
import {
  checkChoice,
  checkFlag,
  checkInteger,
  checkNumber,
  invalid,
  warnOnce,
} from '@oledkit/core/internal';
import {
  checkCommands,
  contrastCommands,
  controlOf,
  isSameCommand,
  SLEEP,
  unsupported,
  WAKE,
} from '../controllers/commands.js';
import type { Command } from '../controllers/controller.js';
import { checkKeys } from '../option-keys.js';
import type { ChipSetting } from '../panels/chip-settings.js';
import type { FrameRate } from './display.js';
import {
  contrastIn,
  hasWholeRing,
  type PanelState,
  ringSizeOf,
  startLineCommand,
  type Wanted,
} from './panel-state.js';
import { isSwitch, registerOf } from './registers.js';

/** Takes commands as the registers' new values, and follows what they mean for the rest of the state. */
function setRegisters(
  state: PanelState,
  commands: readonly Command[],
  needsDark?: boolean,
): PanelState {
  const { panel, power } = state;
  const { controller } = panel;
  const writes =
    (opcode: number | undefined) =>
    ([own]: Command): boolean =>
      opcode !== undefined && registerOf(controller, own) === registerOf(controller, opcode);
  const wake = commands.findLast(writes(WAKE[0]));
  const others = commands.filter((command: Command): boolean => !writes(WAKE[0])(command));
  const registers = state.registers.with(others, needsDark);
  const setsContrast = others.some(writes(controller.contrast?.opcode));
  const setsStartLine = others.some(writes(controller.startLine?.command(0)[0]));
  return {
    ...state,
    registers,
    power: wake ? { on: power.on, wake } : power,
    contrast: setsContrast ? contrastIn(panel, registers) : state.contrast,
    brightness: setsContrast ? undefined : state.brightness,
    autoScroll: state.autoScroll && !setsStartLine && hasWholeRing(panel, registers),
  };
}

export function setContrast(state: PanelState, contrast: number): PanelState {
  const next = setRegisters(state, contrastCommands(state.panel, contrast));
  // The commands of a colour chip cannot be read back as one number.
  return state.panel.controller.contrast?.commands ? { ...next, contrast } : next;
}

export function setBrightness(state: PanelState, brightness: number): PanelState {
  controlOf(state.panel, 'contrast', 'has no brightness setting. Draw with less light.');
  return { ...state, brightness: checkNumber('brightness', brightness, 0, 1) };
}

export function setMode(state: PanelState, name: 'inverted' | 'allOn', on: boolean): PanelState {
  const modes = controlOf(
    state.panel,
    'modes',
    'cannot invert or light its glass by itself. Draw that on the surface.',
  );
  const next = { ...state, [name]: checkFlag(name, on) };
  return setRegisters(
    next,
    next.allOn ? modes.allOn : next.inverted ? modes.inverted : modes.normal,
  );
}

export function setPower(state: PanelState, on: boolean): PanelState {
  return { ...state, power: { ...state.power, on } };
}

/** Asleep, with the picture at the first line of RAM, where the next driver expects it. */
export function switchedOff(state: PanelState): PanelState {
  const atRest = startLineCommand(state, 0);
  const isMoved = state.registers
    .inForce(atRest, 0)
    .some((command: Command): boolean => !isSameCommand(command, atRest[0]));
  const still = isMoved ? setRegisters(state, atRest) : state;
  return setPower({ ...still, scroll: undefined, autoScroll: false }, false);
}

export function setFrameRate(state: PanelState, rate: FrameRate): PanelState {
  const { opcode, dividers } = controlOf(state.panel, 'clock', 'has no clock setting.');
  if (typeof rate !== 'object')
    throw invalid('The frame rate', 'given as { oscillator, divider }', rate);
  checkKeys('setFrameRate', rate, ['oscillator', 'divider']);
  const [, now = 0] = state.registers.get(opcode) ?? [];
  const oscillator = checkInteger('oscillator', rate.oscillator ?? now >> 4, 0, 15);
  const divider = checkChoice('divider', rate.divider ?? dividers[now & 0x0f], dividers);
  return setRegisters(state, [[opcode, (oscillator << 4) | dividers.indexOf(divider)]]);
}

export function setLocked(state: PanelState, locked: boolean): PanelState {
  controlOf(state.panel, 'lock', 'has no command lock. Against noise, use refreshInterval.');
  return { ...state, locked: checkFlag('locked', locked) };
}

export function setStartLine(state: PanelState, line: number): PanelState {
  const { panel } = state;
  controlOf(panel, 'startLine', 'has no start line. Use surface.scroll.');
  checkInteger('line', line, 0, ringSizeOf(panel) - 1);
  if (state.scroll) throw unsupported(panel, 'is scrolling. Call stopScroll before setStartLine.');
  return setRegisters(state, startLineCommand(state, line));
}

/** Checks a program's commands, and copies them: it may reuse its arrays while these wait. */
export function copyCommands(name: string, commands: readonly Command[]): Command[] {
  checkCommands(name, commands);
  return commands.map((command: Command): Command => [...command]);
}

export function applySetting(state: PanelState, setting: ChipSetting): PanelState {
  if (typeof setting?.commands !== 'function') {
    throw invalid('setting', 'a result of chipSettings, such as chipSettings.fade("out")', setting);
  }
  const { panel, registers } = state;
  const commands = setting.commands({
    panel,
    name: panel.controller.emulateAs ?? panel.controller.name,
    register: (opcode: number): Command | undefined => registers.get(opcode),
    original: (opcode: number): Command | undefined => registers.original(opcode),
  });
  const next = setRegisters(state, copyCommands("A setting's commands", commands), setting.asleep);
  return setting.endsAutoScroll ? { ...next, autoScroll: false } : next;
}

/**
 * What raw commands ask for. The state keeps those that set a register of the set-up, unless the
 * driver needs another value there, as it does for the addressing mode.
 */
export function sendRaw(state: PanelState, levels: 2 | 16, raw: readonly Command[]): Wanted {
  const { panel, registers } = state;
  const { controller } = panel;
  const isOverruled = (command: Command): boolean =>
    (controller.setup?.({ ...panel, setup: [...panel.setup, command] }, levels) ?? []).some(
      (needed: Command): boolean =>
        registerOf(controller, needed[0]) === registerOf(controller, command[0]) &&
        !isSameCommand(needed, command),
    );
  const undone = raw.filter((command) => isOverruled(command) || isSameCommand(command, SLEEP));
  for (const [opcode] of undone) {
    warnOnce(
      `The next flush will undo command ${opcode.toString(16).toUpperCase().padStart(2, '0')}, as ` +
        'the display sets that itself. Use its methods, such as sleep, or the fields of definePanel.',
    );
  }
  const kept = raw.filter(
    (command: Command): boolean =>
      registers.get(command[0]) !== undefined &&
      !isSwitch(controller, command) &&
      !undone.includes(command),
  );
  return {
    state: { ...setRegisters(state, kept), autoScroll: false },
    raw,
    sendsOnce: kept.length < raw.length,
  };
}
