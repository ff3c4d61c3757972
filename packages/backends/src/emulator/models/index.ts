import { OledError } from '@oledkit/core';
import { quote } from '@oledkit/core/internal';
import type { ChipModel } from '../model.js';
import { ssd1325, ssd1327, ssd1362 } from './byte-remap.js';
import { ssd1322, ssd1363 } from './high-argument.js';
import { ch1115, ch1116, sh1106, sh1107, sh1108, sh1122 } from './sino-wealth.js';
import { ssd1305, ssd1306, ssd1309, ssd1312, ssd1315, ssd1316 } from './solomon-page.js';
import { ssd1320 } from './ssd1320.js';
import { ssd1331 } from './ssd1331.js';
import { ssd1333, ssd1351, ssd1357 } from './ssd1351.js';

const MODELS: ReadonlyMap<string, () => ChipModel> = new Map(
  Object.entries({
    ch1115,
    ch1116,
    sh1106,
    sh1107,
    sh1108,
    sh1122,
    ssd1305,
    ssd1306,
    ssd1309,
    ssd1312,
    ssd1315,
    ssd1316,
    ssd1320,
    ssd1322,
    ssd1325,
    ssd1327,
    ssd1331,
    ssd1333,
    ssd1351,
    ssd1357,
    ssd1362,
    ssd1363,
  }),
);

export function modelOf(name: string): ChipModel {
  const make = MODELS.get(name);
  if (make) return make();
  throw new OledError(
    'UNSUPPORTED',
    `The emulator does not know the chip ${quote(name)}. Set the controller's emulateAs to the ` +
      `nearest of ${[...MODELS.keys()].join(', ')}.`,
  );
}
