import { invalid } from '@oledkit/core/internal';
import type { FramebufferLayout } from '../linux/index.js';

/** What the glass can show. The depth of a pixel does not tell: many 1-bit OLEDs take 32 bits. */
export interface Glass {
  /** The number of levels: one number for glass of one colour, or those of red, green and blue. */
  readonly levels: readonly number[];
  /** An LCD expects sRGB values. The steps of an OLED are linear in light. */
  readonly isSrgb: boolean;
}

/** fbtft drivers that light every pixel whose value is not 0, or that take only its top bit. */
const TWO_LEVEL_DRIVERS: RegExp = /^fb_(ssd130[56]|sh1106|uc1701|pcd8544|tls8204|st7565|agm1264k)/;
const GRAY_OLED_DRIVERS: RegExp = /^fb_ssd1325/;
const COLOR_OLED_DRIVERS: RegExp = /^fb_(ssd1331|ssd1351|seps525)/;
/** One DRM driver runs all of Solomon's OLED chips, and only the device tree tells them apart. */
const SOLOMON_DRIVER: RegExp = /^ssd130x/;
/** That driver cuts an SSD1331's colours to 3, 3 and 2 bits. */
const RGB332_LEVELS: readonly number[] = [8, 8, 4];

function solomonLevels(chip: string): readonly number[] {
  if (chip.includes('ssd1331')) return RGB332_LEVELS;
  return chip.includes('ssd132') ? [16] : [2];
}

/** `chip` is the name in the device tree, if any. `givenLevels` overrules what the names tell. */
export function glassOf(
  { driver, depth, channels }: FramebufferLayout,
  chip: string,
  givenLevels: 2 | 16 | undefined,
): Glass {
  const linear = (levels: readonly number[]): Glass => ({ levels, isSrgb: false });
  if (depth === 1 && givenLevels === 16) throw invalid('levels', '2 at 1 bit a pixel', givenLevels);
  if (givenLevels) return linear([givenLevels]);
  if (depth === 1 || TWO_LEVEL_DRIVERS.test(driver)) return linear([2]);
  if (GRAY_OLED_DRIVERS.test(driver)) return linear([16]);
  if (SOLOMON_DRIVER.test(driver)) return linear(solomonLevels(chip));
  const levels = channels.map(({ bits }) => 2 ** Math.min(8, bits));
  return { levels, isSrgb: !COLOR_OLED_DRIVERS.test(driver) };
}
