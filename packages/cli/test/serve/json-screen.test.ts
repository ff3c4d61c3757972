import { readFileSync, writeFileSync } from 'node:fs';
import { Surface } from '@oledkit/core';
import { loadImage, toPng } from '@oledkit/image';
import { drawView, meter } from '@oledkit/ui';
import Ajv from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { temporaryFolder } from '../../../image/test/support/folder.js';
import { viewSchema } from '../../../ui/scripts/generate-schema.js';
import { anyScreen } from '../../../ui/test/support/any-json.js';
import { run } from '../support/run.js';

const read = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8');
const samplesOf = (page) =>
  Array.from(read(page).matchAll(/^```json\n(\{.*?)^```/gms), ([, json]) => json);
const SAMPLES = [...samplesOf('docs/json.md'), ...samplesOf('docs/serve.md')];
const RENDER = '-p ssd1306-128x64 -o - --format png';

describe('render and show', () => {
  const json = '\r\n{ "kind": "meter",\r\n  "value": 22, "max": 40, "unit": "°C" }\r\n';
  const expected = new Surface(128, 64);
  drawView(expected, meter(22, { max: 40, unit: '°C' }));

  test.each([
    ['screen.json', json],
    ['SCREEN.TXT', `\ufeff${json}`],
    ['screen.png', Buffer.from(`\ufeff${json}`, 'utf16le')],
    ['screen', Buffer.from(json, 'utf16le').swap16()],
    ['timed.json', `{ "view": ${json}, "lifetime": 1 }`],
  ])('read %s by its content', async (name, content) => {
    const file = temporaryFolder()(name);
    writeFileSync(file, content);
    const { bytes, stderr } = await run(`render ${file} ${RENDER}`);
    expect([stderr, picture(await loadImage(bytes))]).toEqual(['', picture(expected)]);
  });

  test('draw a picture in base64, and every screen in the manual', async () => {
    const lit = new Surface(128, 64);
    lit.pixels.fill(255);
    const value = Buffer.from(await toPng(lit)).toString('base64');
    const { bytes } = await run(`render - ${RENDER}`, {
      input: JSON.stringify({ kind: 'picture', value }),
    });
    expect(picture(await loadImage(bytes))).toEqual(picture(lit));
    expect(SAMPLES).toHaveLength(3);
    for (const input of SAMPLES) {
      expect(await run(`render - ${RENDER}`, { input })).toMatchObject({ code: 0, stderr: '' });
    }
  });

  test.each([
    ['show - -p ssd1306-128x64 -t i2c:9', '{ "kind": "metre" }', /view.kind .*"meter"/],
    [`render - ${RENDER}`, '{\n\n"kind" "text" }', /JSON cannot be read/],
    [`render - ${RENDER}`, Buffer.from('{ "kind": "text", "value": "°" }', 'latin1'), /UTF-8/],
    ['render - --height 9 -o - --format png', '{ "kind": "spacer" }', /needs a size/],
    ['render - --width 9 -o - --format png', '{ "kind": "spacer" }', /needs a size/],
  ])('%s says what is wrong with %s', async (line, input, message) => {
    expect(await run(line, { input })).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

describe('the schema', () => {
  const schema = JSON.parse(read('packages/ui/src/json/view.schema.json'));
  const isValid = new Ajv({ allowUnionTypes: true, strictTypes: false }).compile(schema);

  test('is current: npx tsx packages/ui/scripts/generate-schema.ts', () => {
    expect(schema).toEqual(JSON.parse(viewSchema()));
  });

  test('passes the screens of the manual, and random ones', () => {
    for (const json of SAMPLES) expect(isValid(JSON.parse(json))).toBe(true);
    fc.assert(fc.property(anyScreen, (json) => isValid(json)));
  });

  test.each([
    { kind: 'metre' },
    { kind: 'row' },
    { kind: 'row', children: [{ kind: 'text', lable: 'a' }] },
    { kind: 'menu', items: [{ kind: 'toggle', label: 'a', value: 1 }] },
    { kind: 'icon', value: 'wify' },
    { view: 'a', lifetime: -1 },
  ])('finds the fault in %j', (json) => {
    expect(isValid(json)).toBe(false);
  });
});
