import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BUILT_LIBRARY } from './support/built.js';

test.each([
  ['new oledkit.Surface(0, 1);', 'new _?Surface'],
  ['setTimeout(() => oledkit.getPanel("ssd1306-128x65"));', 'getPanel'],
  ['await oledkit.openDisplay({ panel: "ssd1306-128x64", transport: "i2d" });', 'openDisplay'],
])('uncaught, %s shows its message and named frames, and no minified source', (call, frame) => {
  const program = `import * as oledkit from '${BUILT_LIBRARY}'; ${call}`;
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', program], {
    encoding: 'utf8',
  });
  expect(stderr.trimStart()).toMatch(/^OledError: \w/);
  expect(stderr).toMatch(new RegExp(`^ +at (\\w+\\.)?${frame} `, 'm'));
});
