import { checkChoice, checkFlag, checkInteger, invalid } from '@oledkit/core/internal';
import { checkKeys } from '../option-keys.js';
import { range, WAKE } from './commands.js';
import type { ChipRegisters, Command, Controller } from './controller.js';
import { WINDOW_FAMILY } from './page-family.js';
import { type PageScroll, pageScroll } from './scrolling.js';
import type { AreaColorOptions, DimModeOptions } from './setting-arguments.js';
import { withBits } from './setting-helpers.js';

// The settings follow the command table of the IE-E-078080128W7-1 datasheet.
const MODES: number = 0xd8;
const LOW_POWER_BITS: number = 0x05;
const AREA_COLOR_BITS: number = 0x30;
const PULSE_WIDTHS: number = 0x91;

function switchMode(chip: ChipRegisters, bits: number, on: boolean): Command {
  const [, now = 0] = chip.register(MODES) ?? [];
  return [MODES, withBits(now, bits, on)];
}

function lowPower(chip: ChipRegisters, on: boolean): Command[] {
  return [switchMode(chip, LOW_POWER_BITS, checkFlag('lowPower', on))];
}

function dimMode(_: ChipRegisters, options: DimModeOptions | false): Command[] {
  if (options === false) return [WAKE];
  checkKeys('dimMode', options, ['contrast', 'bankBrightness']);
  const contrast = checkInteger('contrast', options.contrast, 0, 255);
  const banks = checkInteger('bankBrightness', options.bankBrightness ?? contrast, 0, 255);
  return [[0xab, 0, contrast, banks], [0xac]];
}

function areaColors(chip: ChipRegisters, options: AreaColorOptions | false): Command[] {
  if (options === false) return [switchMode(chip, AREA_COLOR_BITS, false)];
  checkKeys('areaColors', options, ['banks', 'brightness', 'pulseWidths']);
  const { banks, brightness = 128, pulseWidths = [64, 64, 64] } = options;
  if (typeof banks !== 'string' || !/^[a-d]{0,32}$/i.test(banks)) {
    throw invalid('banks', 'up to 32 letters from A to D', banks);
  }
  checkChoice('The number of pulseWidths', pulseWidths?.length, [3]);
  const colorOf = (bank: number): number => 'ABCD'.indexOf(banks[bank]?.toUpperCase() ?? 'A');
  // Four banks a byte, the first in the lowest bits.
  const bytes = range(0, 7).map((byte: number): number =>
    range(0, 3).reduce(
      (sum: number, place: number): number => sum | (colorOf(4 * byte + place) << (2 * place)),
      0,
    ),
  );
  const [, ownPulse = 0x31] = chip.register(PULSE_WIDTHS) ?? [];
  return [
    [
      PULSE_WIDTHS,
      ownPulse,
      ...pulseWidths.map(
        (width: number): number => checkInteger('A pulse width', width, 32, 64) - 1,
      ),
    ],
    [0x92, ...bytes.slice(0, 4)],
    [0x93, ...bytes.slice(4)],
    [0x82, checkInteger('brightness', brightness, 0, 255)],
    switchMode(chip, AREA_COLOR_BITS, true),
  ];
}

/** Solomon SSD1305: 132x64, monochrome, with area-colour banks and a dim mode. */
export function ssd1305(): Controller {
  return {
    ...WINDOW_FAMILY,
    name: 'ssd1305',
    ram: { width: 132, height: 64, columnWidth: 1 },
    threeWireFiller: undefined,
    defaults: [
      ...WINDOW_FAMILY.defaults,
      [0xd8, 0x00], // Area colour and low power off.
      [0x82, 0x80], // Brightness of the colour banks.
      [0x91, 0x31, 0x3f, 0x3f, 0x3f], // Pulse widths of bank 0 and colours A to C.
      [0x92, 0, 0, 0, 0], // Banks 1 to 16 in colour A.
      [0x93, 0, 0, 0, 0], // Banks 17 to 32 likewise.
      [0xab, 0, 0x80, 0x80], // Contrast and bank brightness in dim mode.
    ],
    // `AC` is "display on" too, but dimmed.
    aliases: [...WINDOW_FAMILY.aliases, [0xaf, 0xac]],
    scroll: pageScroll({
      intervals: [6, 32, 64, 128, 3, 4, 2],
      hasColumnRange: false,
      horizontal: ({ pages }: PageScroll): number[] => [1, ...pages],
      diagonal: ({ sideways, pages, upward }: PageScroll): number[] => [sideways, ...pages, upward],
    }),
    startLineWrap: 'confirmed',
    settings: { lowPower, dimMode, areaColors },
  };
}
