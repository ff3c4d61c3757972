// Each control checks its arguments, changes the settings, and gives the commands to send now.
import { checkChoice, checkFlag, checkInteger, checkNumber, invalid } from '@oledkit/core/internal';
import { type Control, checkCommands, unsupported } from '../controllers/commands.js';
import type { Command, Controller } from '../controllers/controller.js';
import { checkKeys } from '../option-keys.js';
import type { Panel } from '../panels/panel.js';
import type { ChipSetting } from './chip-settings/chip-setting.js';
import type { FrameRate } from './display.js';
import { contrastCommand, type Settings } from './settings.js';

/** `lack` follows the chip's name in the error: "has no command lock." */
export function controlOf<Name extends keyof Controller>(
  panel: Panel,
  name: Name,
  lack: string,
): Control<Name> {
  const control = panel.controller[name];
  if (control === undefined) throw unsupported(panel, lack);
  return control as Control<Name>;
}

export function setContrast(settings: Settings, value: number): Command[] {
  const contrast = controlOf(
    settings.panel,
    'contrast',
    'has no contrast setting. Draw with less light.',
  );
  return settings.remember(contrastCommand(contrast, checkNumber('contrast', value, 0, 255)));
}

export function setMode(settings: Settings, name: 'inverted' | 'allOn', value: boolean): Command[] {
  const modes = controlOf(
    settings.panel,
    'modes',
    'cannot invert or light its glass by itself. Draw that on the surface.',
  );
  settings[name] = checkFlag(name, value);
  const commands = settings.allOn ? modes.allOn : settings.inverted ? modes.inverted : modes.normal;
  return commands.flatMap((command: Command): Command[] => settings.remember(command));
}

export function setAwake(settings: Settings, awake: boolean): Command[] {
  settings.awake = awake;
  return settings.power();
}

export function setFrameRate(settings: Settings, rate: FrameRate): Command[] {
  const { opcode, dividers } = controlOf(settings.panel, 'clock', 'has no clock setting.');
  if (typeof rate !== 'object')
    throw invalid('The frame rate', 'given as { oscillator, divider }', rate);
  checkKeys('setFrameRate', rate, ['oscillator', 'divider']);
  const [, now = 0] = settings.register(opcode) ?? [];
  const oscillator = checkInteger('oscillator', rate.oscillator ?? now >> 4, 0, 15);
  const divider = checkChoice('divider', rate.divider ?? dividers[now & 0x0f], dividers);
  return settings.remember([opcode, (oscillator << 4) | dividers.indexOf(divider)]);
}

/** The driver sends the lock itself, at the end of every batch. */
export function setLocked(settings: Settings, locked: boolean): Command[] {
  controlOf(settings.panel, 'lock', 'has no command lock. Against noise, use refreshInterval.');
  settings.locked = checkFlag('locked', locked);
  return [];
}

export function setStartLine(settings: Settings, line: number): Command[] {
  const { panel } = settings;
  const { axis, command } = controlOf(panel, 'startLine', 'has no start line. Use surface.scroll.');
  const { width, height } = panel.controller.ram;
  checkInteger('line', line, 0, (axis === 'x' ? width : height) - 1);
  if (settings.scroll)
    throw unsupported(panel, 'is scrolling. Call stopScroll before setStartLine.');
  return settings.remember(command(line));
}

export function applySetting(settings: Settings, setting: ChipSetting): Command[] {
  if (typeof setting?.commands !== 'function') {
    throw invalid('setting', 'a result of chipSettings, such as chipSettings.fade("out")', setting);
  }
  const { panel, original } = settings;
  const commands = setting.commands({
    panel,
    name: panel.controller.emulateAs ?? panel.controller.name,
    register: (opcode: number): Command | undefined => settings.register(opcode),
    original: (opcode: number): Command | undefined => original.get(opcode),
  });
  checkCommands("A setting's commands", commands);
  const now = commands.flatMap((command: Command): Command[] => settings.remember(command));
  return setting.asleep ? settings.whileAsleep(now) : now;
}

export function rememberRaw(settings: Settings, commands: readonly Command[]): void {
  for (const command of commands) if (settings.isRestorable(command)) settings.remember(command);
}
