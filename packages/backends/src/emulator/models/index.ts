import { OledError } from '@oledkit/core';
import { quote } from '@oledkit/core/internal';
import type { ChipModel } from '../model.js';
import { ssd1325, ssd1327, ssd1362 } from './byte-remap.js';
import { ssd1322, ssd1357 } from './high-argument.js';
import { sh1106, sh1107 } from './sino-wealth.js';
import { ssd1305, ssd1306, ssd1309, ssd1315, ssd1316 } from './solomon-page.js';
import { ssd1320 } from './ssd1320.js';

const MODELS: ReadonlyMap<string, () => ChipModel> = new Map(
  Object.entries({
    sh1106,
    sh1107,
    ssd1305,
    ssd1306,
    ssd1309,
    ssd1315,
    ssd1316,
    ssd1320,
    ssd1322,
    ssd1325,
    ssd1327,
    ssd1357,
    ssd1362,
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
