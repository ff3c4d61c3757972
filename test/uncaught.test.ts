import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUILT_LIBRARY } from './support/built.js';

function crashOf(call, ...flags) {
  const program = `import * as oledkit from '${BUILT_LIBRARY}'; ${call}`;
  const command = [...flags, '--input-type=module', '--eval', program];
  return spawnSync(process.execPath, command, { encoding: 'utf8' }).stderr;
}

test.each([
  ['new oledkit.Surface(0, 1);', 'new Surface'],
  ['setTimeout(() => oledkit.getPanel("ssd1306-128x65"));', 'getPanel'],
  ['await oledkit.openDisplay({ panel: "ssd1306-128x64", transport: "i2d" });', 'openDisplay'],
])('uncaught, %s shows its message, named frames and readable source', (call, frame) => {
  const report = crashOf(call);
  expect(report).toMatch(/^OledError: \w/m);
  expect(report).toMatch(new RegExp(`^ +at (\\w+\\.)?${frame} `, 'm'));
  expect(report.split('OledError: ')[0].length).toBeLessThan(500);
});

test('with source maps on, a native TypeError names the source file and line', () => {
  const report = crashOf('oledkit.Emulator.prototype.glass.call({});', '--enable-source-maps');
  const [, file, line] = report.match(
    /^TypeError: .*\n +at .*?(\/.*\/src\/emulator\/emulator\.ts):(\d+)/m,
  );
  expect(readFileSync(file, 'utf8').split('\n')[line - 1]).toMatch(/\bthis\./);
});
