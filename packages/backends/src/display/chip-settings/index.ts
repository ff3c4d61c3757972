import type { ChipSetting } from './chip-setting.js';
import { chargePump, currentReference, fade } from './drive.js';
import { brightnessPreset, grayTable, masterCurrent } from './gray.js';
import {
  type AreaColorOptions,
  areaColors,
  type DimModeOptions,
  dimMode,
  lowPower,
} from './ssd1305.js';

/** What only some chips can do. Each makes a setting for `Display.apply`. */
export interface ChipSettings {
  /** Gray chips: rising pulse widths for levels 1 to 15, in clocks. The SSD1357 also takes all 63. */
  grayTable(widths: readonly number[] | 'default'): ChipSetting;
  /** SSD1322, SSD1357: scales the drive current, from 1 to 16 sixteenths. SSD1325: 4, 8 or 16. */
  masterCurrent(sixteenths: number): ChipSetting;
  /** One of a panel's `brightnessPresets`, in cd/m²: 110, 90 or 10 on the 320x132 module. */
  brightnessPreset(luminance: number): ChipSetting;
  /** SSD1305: a second, dimmer set of drive levels. False ends it. */
  dimMode(options: DimModeOptions | false): ChipSetting;
  /** SSD1305: its low-power display mode. */
  lowPower(on: boolean): ChipSetting;
  /** SSD1305: drives its top two pages as colour banks. False ends it. */
  areaColors(options: AreaColorOptions | false): ChipSetting;
  /** SSD1315, SSD1316, SSD1362. Only the SSD1316 fades in. A step is 8 to 128 frames; default 8. */
  fade(mode: 'out' | 'in' | 'blink' | 'off', framesPerStep?: number): ChipSetting;
  /** SSD1306: 7.5 V. SSD1315: 7.5, 8.5 or 9. SSD1316: 7.5 or 9. SH1106: 6.4, 7.4, 8 or 9. */
  chargePump(volts: number | 'off'): ChipSetting;
  /** SSD1315, SSD1316, SSD1320, SSD1362: where IREF comes from. Only the SSD1315 takes `microamps`. */
  currentReference(source: 'internal' | 'external', microamps?: 19 | 30): ChipSetting;
}

/** Settings that only some chips have: `display.apply(chipSettings.fade('blink'))`. */
export const chipSettings: ChipSettings = {
  grayTable,
  masterCurrent,
  brightnessPreset,
  dimMode,
  lowPower,
  areaColors,
  fade,
  chargePump,
  currentReference,
};
