// The tables of docs/display.md, against what each chip's display really does.
import { readFileSync } from 'node:fs';
import { chipSettings, getPanel, openDisplay } from '@oledkit/backends';
import { expect, test } from 'vitest';
import { ONE_OF_EACH } from '../support/glass.js';

const ROWS = readFileSync(new URL('../../../../docs/display.md', import.meta.url), 'utf8')
  .split('\n')
  .map((line) => line.split('|').map((cell) => cell.trim()))
  .map((cells) => cells.slice(1, -1));
const chipsIn = (text) => (text.match(/\b(SSD|SH|CH)\d{4}\b/g) ?? []).sort();
const chipOf = (panel) => getPanel(panel).controller.name.toUpperCase();

async function chipsThatTake(call) {
  const chips = [];
  for (const panel of ONE_OF_EACH) {
    const display = await openDisplay({ panel, transport: { write() {} } });
    await call(display).then(
      () => chips.push(chipOf(panel)),
      (error) => expect(error.code).toBe('UNSUPPORTED'),
    );
  }
  return chips.sort();
}

test.each([
  ['On by default', 'confirmed'],
  ['Only with', 'likely'],
  ['Never', undefined],
])('autoScroll: %s', (words, wrap) => {
  const panels = ONE_OF_EACH.filter((name) => getPanel(name).controller.startLineWrap === wrap);
  const [chips] = ROWS.find(([, text]) => text?.startsWith(words));
  expect(panels.map(chipOf).sort()).toEqual(chipsIn(chips));
});

test.each([
  [{ direction: 'left' }, 1, /yes/],
  [{ direction: 'up-left' }, 2, /yes/],
  [{ direction: 'up' }, 3, /yes/],
  [{ direction: 'left', region: { x: 8, y: 8, width: 16, height: 8 } }, 4, /rectangle/],
])('the chips that scroll %j', async (options, column, answer) => {
  const rows = ROWS.filter((cells) => cells.length === 5 && answer.test(cells[column]));
  expect(await chipsThatTake((display) => display.startScroll(options))).toEqual(
    chipsIn(rows.map(([chips]) => chips).join()),
  );
});

test.each([
  ['masterCurrent', 8],
  ['lowPower', true],
  ['fade', 'out'],
  ['chargePump', 'off'],
  ['currentReference', 'internal'],
])('the chips that have %s', async (name, value) => {
  const [, chips] = ROWS.find(([settings]) => settings?.includes(`\`${name}(`));
  const setting = chipSettings[name](value);
  expect(await chipsThatTake((display) => display.apply(setting))).toEqual(chipsIn(chips));
});
