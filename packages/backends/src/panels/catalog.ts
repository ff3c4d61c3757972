import { SH1106_128X64 } from './modules/sh1106.js';
import { SH1107_64X128, SH1107_128X128 } from './modules/sh1107.js';
import { SSD1305_128X32, SSD1305_128X64 } from './modules/ssd1305.js';
import {
  SSD1306_64X32,
  SSD1306_64X48,
  SSD1306_72X40,
  SSD1306_96X16,
  SSD1306_128X32,
  SSD1306_128X64,
} from './modules/ssd1306.js';
import { SSD1309_128X64, SSD1309_128X64_GENERIC } from './modules/ssd1309.js';
import {
  SSD1315_64X32,
  SSD1315_64X48,
  SSD1315_96X16,
  SSD1315_128X32,
  SSD1315_128X64,
} from './modules/ssd1315.js';
import { SSD1316_128X32 } from './modules/ssd1316.js';
import {
  SSD1320_128X72,
  SSD1320_160X32,
  SSD1320_160X80,
  SSD1320_160X132,
  SSD1320_320X132,
} from './modules/ssd1320.js';
import { SSD1322_128X64, SSD1322_256X64 } from './modules/ssd1322.js';
import { SSD1325_128X64 } from './modules/ssd1325.js';
import { SSD1327_96X96, SSD1327_128X96, SSD1327_128X128 } from './modules/ssd1327.js';
import { SSD1357_128X64 } from './modules/ssd1357.js';
import { SSD1362_256X64 } from './modules/ssd1362.js';
import type { Panel } from './panel.js';

/** A built-in panel's name. Any other string is tried too, such as a part number. */
export type PanelName =
  | 'ssd1305-128x32'
  | 'ssd1305-128x64'
  | 'ssd1306-128x64'
  | 'ssd1306-128x32'
  | 'ssd1306-96x16'
  | 'ssd1306-72x40'
  | 'ssd1306-64x48'
  | 'ssd1306-64x32'
  | 'ssd1309-128x64'
  | 'ssd1309-128x64-generic'
  | 'ssd1315-64x48'
  | 'ssd1315-128x64'
  | 'ssd1315-128x32'
  | 'ssd1315-96x16'
  | 'ssd1315-64x32'
  | 'ssd1316-128x32'
  | 'sh1106-128x64'
  | 'sh1107-64x128'
  | 'sh1107-128x128'
  | 'ssd1320-320x132'
  | 'ssd1320-160x132'
  | 'ssd1320-160x80'
  | 'ssd1320-128x72'
  | 'ssd1320-160x32'
  | 'ssd1322-256x64'
  | 'ssd1322-128x64'
  | 'ssd1325-128x64'
  | 'ssd1327-128x128'
  | 'ssd1327-96x96'
  | 'ssd1327-128x96'
  | 'ssd1357-128x64'
  | 'ssd1362-256x64'
  | (string & {});

/** Every built-in panel, by controller: the monochrome ones, then the gray. */
export function listPanels(): Panel[] {
  return [
    SSD1305_128X32,
    SSD1305_128X64,
    SSD1306_128X64,
    SSD1306_128X32,
    SSD1306_96X16,
    SSD1306_72X40,
    SSD1306_64X48,
    SSD1306_64X32,
    SSD1309_128X64,
    SSD1309_128X64_GENERIC,
    SSD1315_64X48,
    SSD1315_128X64,
    SSD1315_128X32,
    SSD1315_96X16,
    SSD1315_64X32,
    SSD1316_128X32,
    SH1106_128X64,
    SH1107_64X128,
    SH1107_128X128,
    SSD1320_320X132,
    SSD1320_160X132,
    SSD1320_160X80,
    SSD1320_128X72,
    SSD1320_160X32,
    SSD1322_256X64,
    SSD1322_128X64,
    SSD1325_128X64,
    SSD1327_128X128,
    SSD1327_96X96,
    SSD1327_128X96,
    SSD1357_128X64,
    SSD1362_256X64,
  ];
}
