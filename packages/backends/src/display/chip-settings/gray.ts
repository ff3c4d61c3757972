import { checkChoice, checkInteger, invalid } from '@oledkit/core/internal';
import { range, unsupported } from '../../controllers/commands.js';
import type { Command } from '../../controllers/controller.js';
import type { BrightnessPreset } from '../../panels/panel.js';
import { contrastCommand } from '../settings.js';
import { byChip, type ChipContext, type ChipSetting } from './chip-setting.js';

const CUSTOM_TABLE: number = 0xb8;
const PHASES: number = 0xb1;
const ROW_PERIOD: number = 0xb2;

/** `gaps` are the least and the most by which a width may exceed the one before. */
function checkWidths(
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

function checkBrightest(widths: number[], floor: number): number[] {
  if (widths[14] > floor) return widths;
  throw invalid('The last pulse width', `above ${floor} on this chip`, widths[14]);
}

function phaseClocks(chip: ChipContext): number {
  const [, phases = 0] = chip.register(PHASES) ?? [];
  return (phases >> 4) + (phases & 0x0f);
}

/** The first width, then 3-bit steps in pairs. The row period must fit the longest pulse. */
function ssd1325Table(chip: ChipContext, given: readonly number[]): Command[] {
  const widths = checkWidths(given, 15, 127, [1, 8]);
  const step = (index: number): number => widths[index] - widths[index - 1] - 1;
  const pairs = range(0, 6).map(
    (pair: number): number => step(2 * pair + 1) | (step(2 * pair + 2) << 4),
  );
  return [
    [CUSTOM_TABLE, widths[0], ...pairs],
    [ROW_PERIOD, phaseClocks(chip) + widths[14]],
  ];
}

/** The chip has 63 steps, and level k is step 4k. Those between are spread evenly. */
function ssd1357Table(given: readonly number[]): Command[] {
  if (given?.length === 63) return [[CUSTOM_TABLE, ...checkWidths(given, 63, 180)]];
  const widths = [-1, ...checkWidths(given, 15, 177, [4, 178])];
  widths.push(widths[15] + 4);
  const widthOf = (step: number): number => {
    const level = step >> 2;
    return widths[level] + Math.floor(((widths[level + 1] - widths[level]) * (step & 3)) / 4);
  };
  return [[CUSTOM_TABLE, ...range(1, 63).map(widthOf)]];
}

export function grayTable(widths: readonly number[] | 'default'): ChipSetting {
  const unless =
    (opcodes: number[], custom: (chip: ChipContext, widths: readonly number[]) => Command[]) =>
    (chip: ChipContext): Command[] =>
      widths === 'default'
        ? opcodes.map((opcode: number): Command => chip.original(opcode) as Command)
        : custom(chip, widths);
  return byChip('gray table', {
    // No driver is known to send the SSD1320 more than 63.
    ssd1320: unless([0xbe], (_, given) => [[0xbe, ...checkWidths(given, 15, 63)]]),
    ssd1322: unless([CUSTOM_TABLE], (_, given) => [[CUSTOM_TABLE, ...checkWidths(given, 15, 180)]]),
    ssd1325: unless([CUSTOM_TABLE, ROW_PERIOD], ssd1325Table),
    ssd1327: unless([CUSTOM_TABLE], (chip, given) => [
      [CUSTOM_TABLE, ...checkBrightest(checkWidths(given, 15, 63), phaseClocks(chip))],
    ]),
    ssd1357: unless([CUSTOM_TABLE], (_, given) => ssd1357Table(given)),
    ssd1362: unless([CUSTOM_TABLE], (_, given) => [
      [CUSTOM_TABLE, ...checkBrightest(checkWidths(given, 15, 255), 140)],
    ]),
  });
}

export function masterCurrent(sixteenths: number): ChipSetting {
  const inSteps = (): Command[] => [
    [0xc7, checkInteger('The master current', sixteenths, 1, 16) - 1],
  ];
  const ranges = [4, 8, 16];
  return byChip('master current', {
    ssd1322: inSteps,
    ssd1325: (): Command[] => [
      [0x84 + ranges.indexOf(checkChoice('The master current', sixteenths, ranges))],
    ],
    ssd1357: inSteps,
  });
}

export function brightnessPreset(luminance: number): ChipSetting {
  return {
    commands({ panel }: ChipContext): Command[] {
      const { brightnessPresets: presets, controller } = panel;
      if (!presets || !controller.contrast)
        throw unsupported(panel, 'has no brightness presets on this panel. Use setContrast.');
      const choices = presets.map((preset: BrightnessPreset): number => preset.luminance);
      const { contrast, setup = [] } =
        presets[choices.indexOf(checkChoice('luminance', luminance, choices))];
      return [contrastCommand(controller.contrast, contrast), ...setup];
    },
  };
}
