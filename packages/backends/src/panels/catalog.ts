import { ch1115Panels } from './modules/ch1115.js';
import { ch1116Panels } from './modules/ch1116.js';
import { sh1106Panels } from './modules/sh1106.js';
import { sh1107Panels } from './modules/sh1107.js';
import { sh1108Panels } from './modules/sh1108.js';
import { sh1122Panels } from './modules/sh1122.js';
import { ssd1305Panels } from './modules/ssd1305.js';
import { ssd1306Panels } from './modules/ssd1306.js';
import { ssd1309Panels } from './modules/ssd1309.js';
import { ssd1312Panels } from './modules/ssd1312.js';
import { ssd1315Panels } from './modules/ssd1315.js';
import { ssd1316Panels } from './modules/ssd1316.js';
import { ssd1320Panels } from './modules/ssd1320.js';
import { ssd1322Panels } from './modules/ssd1322.js';
import { ssd1325Panels } from './modules/ssd1325.js';
import { ssd1327Panels } from './modules/ssd1327.js';
import { ssd1331Panels } from './modules/ssd1331.js';
import { ssd1333Panels } from './modules/ssd1333.js';
import { ssd1351Panels } from './modules/ssd1351.js';
import { ssd1357Panels } from './modules/ssd1357.js';
import { ssd1362Panels } from './modules/ssd1362.js';
import { ssd1363Panels } from './modules/ssd1363.js';
import type { Panel } from './panel.js';

/** A built-in panel's name. Any other string is tried too, such as a part number. */
export type PanelName =
  | 'ssd1305-128x32'
  | 'ssd1305-128x64'
  | 'ssd1306-128x64'
  | 'ssd1306-128x64-yellow-blue'
  | 'ssd1306-128x32'
  | 'ssd1306-96x16'
  | 'ssd1306-72x40'
  | 'ssd1306-64x48'
  | 'ssd1306-64x32'
  | 'ssd1309-128x64'
  | 'ssd1309-128x64-generic'
  | 'ssd1312-128x64'
  | 'ssd1312-128x32'
  | 'ssd1312-120x28'
  | 'ssd1315-64x48'
  | 'ssd1315-128x64'
  | 'ssd1315-128x32'
  | 'ssd1315-96x16'
  | 'ssd1315-64x32'
  | 'ssd1316-128x32'
  | 'sh1106-128x64'
  | 'sh1106-72x40'
  | 'sh1107-64x128'
  | 'sh1107-128x128'
  | 'sh1107-80x128'
  | 'sh1108-128x160'
  | 'ch1115-128x64'
  | 'ch1116-128x64'
  | 'sh1122-256x64'
  | 'ssd1320-320x132'
  | 'ssd1320-160x132'
  | 'ssd1320-160x80'
  | 'ssd1320-128x72'
  | 'ssd1320-160x32'
  | 'ssd1322-256x64'
  | 'ssd1322-256x64-zjy'
  | 'ssd1322-128x64'
  | 'ssd1325-128x64'
  | 'ssd1327-128x128'
  | 'ssd1327-96x96'
  | 'ssd1327-128x96'
  | 'ssd1357-128x64'
  | 'ssd1357-64x64'
  | 'ssd1357-64x128'
  | 'ssd1362-256x64'
  | 'ssd1363-256x128'
  | 'ssd1331-96x64'
  | 'ssd1333-176x176'
  | 'ssd1351-128x128'
  | 'ssd1351-128x96'
  | 'ssd1351-96x96'
  | (string & {});

// Panels and controllers are made by functions, on first use. A program names one panel, and the
// engine skims a function that is never called far faster than it builds an object.
const MAKERS: Readonly<Record<string, () => Panel[]>> = {
  ssd1305: ssd1305Panels,
  ssd1306: ssd1306Panels,
  ssd1309: ssd1309Panels,
  ssd1312: ssd1312Panels,
  ssd1315: ssd1315Panels,
  ssd1316: ssd1316Panels,
  sh1106: sh1106Panels,
  sh1107: sh1107Panels,
  sh1108: sh1108Panels,
  ch1115: ch1115Panels,
  ch1116: ch1116Panels,
  sh1122: sh1122Panels,
  ssd1320: ssd1320Panels,
  ssd1322: ssd1322Panels,
  ssd1325: ssd1325Panels,
  ssd1327: ssd1327Panels,
  ssd1357: ssd1357Panels,
  ssd1362: ssd1362Panels,
  ssd1363: ssd1363Panels,
  ssd1331: ssd1331Panels,
  ssd1333: ssd1333Panels,
  ssd1351: ssd1351Panels,
};

const made: Map<string, readonly Panel[]> = new Map();

/** The built-in panels on the controller of that name, if any. They are the same on every call. */
export function panelsOn(controller: string): readonly Panel[] {
  if (!Object.hasOwn(MAKERS, controller)) return [];
  const panels = made.get(controller) ?? MAKERS[controller]();
  made.set(controller, panels);
  return panels;
}

/** Every built-in panel, by controller: the monochrome chips, then the gray, then the colour. */
export function listPanels(): Panel[] {
  return Object.keys(MAKERS).flatMap(panelsOn);
}
