import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { DATASHEET_PANELS, onGlass } from '../examples/scenes/on-glass.js';
import { drawWeather } from '../examples/scenes/weather.js';
import { temporaryFolder } from '../packages/image/test/support/folder.js';
import { shapeGallery } from '../scripts/docs/shapes.js';
import { layoutGallery } from '../scripts/docs/text.js';
import { ROOT } from './support/built.js';
import { expectGolden } from './support/golden.js';

const run = (...args) =>
  promisify(execFile)(process.execPath, ['--import', 'tsx', ...args], { cwd: ROOT });
const hasLight = (path) =>
  PNG.sync.read(readFileSync(path)).data.some((value, at) => at % 4 === 1 && value > 200);
const golden = (name) => new URL(`golden/${name}.png`, import.meta.url);

const EXAMPLES = readdirSync(join(ROOT, 'examples')).filter((file) =>
  /(?<!demo|support)\.ts$/.test(file),
);

test.each(EXAMPLES)('%s runs with no hardware, and draws', async (file) => {
  const path = temporaryFolder()('out.png');
  expect((await run(`examples/${file}`, '--png', path)).stderr).toBe('');
  expect(hasLight(path)).toBe(true);
});

test('the demo writes five previews, and says where', async () => {
  const { stdout } = await run('examples/demo.ts', temporaryFolder()('new'));
  expect(stdout.trim().split('\n').map(hasLight)).toEqual([true, true, true, true, true]);
});

test('the benchmark suite runs, takes a filter, and writes JSON and a chart', async () => {
  const inFolder = temporaryFolder();
  await run('scripts/bench.ts', 'dashboard', 'photo', '--quick', '--out', inFolder());
  const { tables } = JSON.parse(readFileSync(inFolder('bench.json'), 'utf8'));
  expect(tables.map(({ name }) => name)).toEqual(['dashboard', 'dashboard-gray', 'photo']);
  expect(readFileSync(inFolder('bench.svg'), 'utf8')).toContain('oled-i2c-bus');
});

test.each(DATASHEET_PANELS)("the demo's scene on the glass of the %s", async (panel) => {
  expectGolden((await onGlass(panel, drawWeather)).glass(), golden(panel));
});

test('the galleries of shapes and of layout', () => {
  expectGolden(shapeGallery(), golden('shapes'));
  expectGolden(layoutGallery(), golden('layout'));
});
