// From the command table of the IE-E-078080128W7-1 datasheet.
import { checkChoice, checkFlag, checkInteger, invalid } from '@oledkit/core/internal';
import { range, WAKE } from '../../controllers/commands.js';
import type { Command } from '../../controllers/controller.js';
import { checkKeys } from '../../option-keys.js';
import { byChip, type ChipContext, type ChipSetting } from './chip-setting.js';

/** What an SSD1305 shows in its dim mode. */
export interface DimModeOptions {
  /** From 0 to 255. */
  readonly contrast: number;
  /** Of the area-colour banks, 0 to 255. Default: `contrast`. */
  readonly bankBrightness?: number;
}

/** The SSD1305's area colours, for glass whose top two pages are stripes of other colours. */
export interface AreaColorOptions {
  /** Up to 32 letters from A to D, one for each bank of 8 by 8 pixels. The rest are A. */
  readonly banks: string;
  /** Of those banks, 0 to 255. Default 128. */
  readonly brightness?: number;
  /** The drive pulses of colours A, B and C, 32 to 64 clocks. D's is 64. Default 64 each. */
  readonly pulseWidths?: readonly [a: number, b: number, c: number];
}

const MODES: number = 0xd8;
const LOW_POWER_BITS: number = 0x05;
const AREA_COLOR_BITS: number = 0x30;
const PULSE_WIDTHS: number = 0x91;

function switchMode(chip: ChipContext, bits: number, on: boolean): Command {
  const [, now = 0] = chip.register(MODES) ?? [];
  return [MODES, on ? now | bits : now & ~bits];
}

export function lowPower(on: boolean): ChipSetting {
  return byChip('low-power mode', {
    ssd1305: (chip: ChipContext): Command[] => [
      switchMode(chip, LOW_POWER_BITS, checkFlag('lowPower', on)),
    ],
  });
}

export function dimMode(options: DimModeOptions | false): ChipSetting {
  function ssd1305(): Command[] {
    if (options === false) return [WAKE];
    checkKeys('dimMode', options, ['contrast', 'bankBrightness']);
    const contrast = checkInteger('contrast', options.contrast, 0, 255);
    const banks = checkInteger('bankBrightness', options.bankBrightness ?? contrast, 0, 255);
    return [[0xab, 0, contrast, banks], [0xac]];
  }
  return byChip('dim mode', { ssd1305 });
}

export function areaColors(options: AreaColorOptions | false): ChipSetting {
  function ssd1305(chip: ChipContext): Command[] {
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
  return byChip('area colours', { ssd1305 });
}
