import { checkChoice, checkNumber, invalid } from '@oledkit/core/internal';
import type { Command } from '../../controllers/controller.js';
import { PUMP_OFF } from '../../controllers/page-family.js';
import { byChip, type ChipContext, type ChipSetting } from './chip-setting.js';

type FadeMode = 'out' | 'in' | 'blink' | 'off';

const FADE_CODES: Readonly<Record<FadeMode, number>> = {
  off: 0x00,
  in: 0x10,
  out: 0x20,
  blink: 0x30,
};
const REFERENCE: number = 0xad;

export function fade(mode: FadeMode, framesPerStep: number = 8): ChipSetting {
  const among = (modes: FadeMode[]) => (): Command[] => {
    const interval = Math.round(checkNumber('framesPerStep', framesPerStep, 8, 128) / 8) - 1;
    return [[0x23, FADE_CODES[checkChoice('The fade', mode, modes)] | interval]];
  };
  const usual = among(['out', 'blink', 'off']);
  // Only late SSD1306s have it, and nothing tells them from the others.
  return byChip('fade or blink', {
    ssd1315: usual,
    ssd1316: among(['out', 'in', 'blink', 'off']),
    ssd1362: usual,
  });
}

export function chargePump(volts: number | 'off'): ChipSetting {
  const among = (choices: [volts: number | 'off', ...commands: Command[]][]) => (): Command[] => {
    const offered = choices.map(([choice]): number | 'off' => choice);
    const [, ...commands] =
      choices[offered.indexOf(checkChoice("The pump's voltage", volts, offered))];
    return commands;
  };
  const off: ['off', Command] = ['off', PUMP_OFF];
  const sh1106 = [6.4, 7.4, 8, 9].map(
    (choice: number, code: number): [number, Command, Command] => [
      choice,
      [0xad, 0x8b],
      [0x30 + code],
    ],
  );
  const setting = byChip('charge pump', {
    ssd1306: among([[7.5, [0x8d, 0x14]], off]),
    ssd1315: among([[7.5, [0x8d, 0x14]], [8.5, [0x8d, 0x94]], [9, [0x8d, 0x95]], off]),
    ssd1316: among([[7.5, [0x8d, 0x15]], [9, [0x8d, 0x14]], off]),
    sh1106: among([...sh1106, ['off', [0xad, 0x8a]]]),
  });
  return { ...setting, asleep: true };
}

export function currentReference(
  source: 'internal' | 'external',
  microamps?: 19 | 30,
): ChipSetting {
  /** On all these chips bit 4 picks the internal reference. */
  const switched = (chip: ChipContext): number => {
    const [, now = 0] = chip.register(REFERENCE) ?? [];
    return checkChoice('source', source, ['internal', 'external']) === 'internal'
      ? now | 0x10
      : now & ~0x10;
  };
  const withOneLevel = (chip: ChipContext): Command[] => {
    if (microamps !== undefined) throw invalid('microamps', 'left out on this chip', microamps);
    return [[REFERENCE, switched(chip)]];
  };
  const withTwoLevels = (chip: ChipContext): Command[] => {
    if (microamps === undefined) return withOneLevel(chip);
    const isHigh = checkChoice('microamps', microamps, [19, 30]) === 30;
    return [[REFERENCE, (switched(chip) & ~0x20) | (isHigh ? 0x20 : 0)]];
  };
  const table = {
    ssd1315: withTwoLevels,
    ssd1316: withOneLevel,
    ssd1320: withOneLevel,
    ssd1362: withOneLevel,
  };
  return { ...byChip('choice of current reference', table), asleep: true };
}
