// The parts from which controllers build their `settings`.

import { checkChoice, checkInteger, checkNumber, invalid } from '@oledkit/core/internal';
import { range } from './commands.js';
import type { ChipRegisters, Command, ControllerSettings } from './controller.js';
import type { SettingArguments } from './setting-arguments.js';

type Setting<Name extends keyof ControllerSettings> = NonNullable<ControllerSettings[Name]>;
type FadeMode = SettingArguments['fade'][0];
type Source = SettingArguments['currentReference'][0];

/** In the order of their codes. */
const FADE_MODES: readonly FadeMode[] = ['off', 'in', 'out', 'blink'];
const REFERENCE: number = 0xad;
const INTERNAL_BIT: number = 0x10;
const HIGH_CURRENT_BIT: number = 0x20;
const PHASES: number = 0xb1;

export const CUSTOM_TABLE: number = 0xb8;

/** Command `23`: the mode in bits 5 and 4, and 8 frames a step for each count of the low nibble. */
export function fadeAmong(...modes: FadeMode[]): Setting<'fade'> {
  return (_: ChipRegisters, mode: FadeMode, framesPerStep: number = 8): Command[] => {
    const interval = Math.round(checkNumber('framesPerStep', framesPerStep, 8, 128) / 8) - 1;
    return [[0x23, (FADE_MODES.indexOf(checkChoice('The fade', mode, modes)) << 4) | interval]];
  };
}

/** Each choice is a voltage, then the commands that select it. */
export function pumpAmong(
  ...choices: (readonly [volts: number | 'off', ...commands: Command[]])[]
): Setting<'chargePump'> {
  return (_: ChipRegisters, volts: number | 'off'): Command[] => {
    const offered = choices.map(([choice]): number | 'off' => choice);
    const [, ...commands] =
      choices[offered.indexOf(checkChoice("The pump's voltage", volts, offered))];
    return commands;
  };
}

export function isInternal(source: Source): boolean {
  return checkChoice('source', source, ['internal', 'external']) === 'internal';
}

/** Command `AD`, on a chip whose internal reference gives one current. */
export function oneLevelReference(
  chip: ChipRegisters,
  source: Source,
  microamps?: 19 | 30,
): Command[] {
  if (microamps !== undefined) throw invalid('microamps', 'left out on this chip', microamps);
  return twoLevelReference(chip, source);
}

/** The same on a chip whose `AD` always has these other bits set. */
export function referenceWith(bits: number): Setting<'currentReference'> {
  return (chip: ChipRegisters, source: Source, microamps?: 19 | 30): Command[] =>
    oneLevelReference(chip, source, microamps).map(
      ([opcode, value]): Command => [opcode, value | bits],
    );
}

/** The same where it gives two. The current stays as it is unless `microamps` is given. */
export function twoLevelReference(
  chip: ChipRegisters,
  source: Source,
  microamps?: 19 | 30,
): Command[] {
  const [, now = 0] = chip.register(REFERENCE) ?? [];
  const value = withBits(now, INTERNAL_BIT, isInternal(source));
  if (microamps === undefined) return [[REFERENCE, value]];
  const isHigh = checkChoice('microamps', microamps, [19, 30]) === 30;
  return [[REFERENCE, withBits(value, HIGH_CURRENT_BIT, isHigh)]];
}

export function withBits(value: number, bits: number, on: boolean): number {
  return on ? value | bits : value & ~bits;
}

/** A master current whose one argument is the sixteenths less one. */
export function currentInSixteenths(opcode: number): Setting<'masterCurrent'> {
  return (_: ChipRegisters, sixteenths: number): Command[] => [
    [opcode, checkInteger('The master current', sixteenths, 1, 16) - 1],
  ];
}

/** `custom` gives the commands for a user's table. `builtIn` selects the chip's own. */
export function grayTableOf(
  custom: (widths: readonly number[], chip: ChipRegisters) => Command[],
  builtIn: (chip: ChipRegisters) => Command[] = (): Command[] => [[0xb9]],
): Setting<'grayTable'> {
  return (chip: ChipRegisters, widths: readonly number[] | 'default'): Command[] =>
    widths === 'default' ? builtIn(chip) : custom(widths, chip);
}

/** Pulse widths for steps 1 to `count` that are in proportion to the step, up to `longest` clocks. */
export function evenWidths(count: number, longest: number): number[] {
  return range(1, count).map((step: number): number => Math.round((step * longest) / count));
}

/** `gaps` are the least and the most by which a width may exceed the one before. */
export function checkWidths(
  widths: readonly number[],
  count: number,
  most: number,
  gaps: readonly number[] = [1, most],
): number[] {
  if (!Array.isArray(widths) || widths.length !== count) {
    throw invalid('A gray table', `${count} pulse widths, or "default"`, widths?.length ?? widths);
  }
  return widths.map((width: number, index: number): number => {
    const before = widths[index - 1] ?? -1;
    return checkInteger(
      `Pulse width ${index + 1}`,
      width,
      before + gaps[0],
      Math.min(most, before + gaps[1]),
    );
  });
}

export function checkBrightest(widths: number[], floor: number): number[] {
  if (widths[14] > floor) return widths;
  throw invalid('The last pulse width', `above ${floor} on this chip`, widths[14]);
}

/** The clocks of both drive phases together. */
export function phaseClocks(chip: ChipRegisters): number {
  const [, phases = 0] = chip.register(PHASES) ?? [];
  return (phases >> 4) + (phases & 0x0f);
}
