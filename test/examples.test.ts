import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { DATASHEET_PANELS, onGlass } from '../examples/scenes/on-glass.js';
import { drawWeather } from '../examples/scenes/weather.js';
import { temporaryFolder } from '../packages/image/test/support/folder.js';
import { shapeGallery } from '../scripts/docs/shapes.js';
import { layoutGallery } from '../scripts/docs/text.js';
import { ROOT } from './support/built.js';
import { expectGolden } from './support/golden.js';

const run = (...args) => promisify(execFile)(process.execPath, args, { cwd: ROOT });

/** On the build, as users have it. Under tsx, each example would first load all of the sources. */
async function runExample(file, ...args) {
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, 'examples', file)],
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['oledkit'],
    write: false,
  });
  // Read from standard input, it finds `oledkit` from the folder that it runs in.
  const running = run('--input-type=module', '-', ...args);
  running.child.stdin.end(outputFiles[0].text);
  return running;
}

const hasLight = (path) =>
  PNG.sync.read(readFileSync(path)).data.some((value, at) => at % 4 === 1 && value > 200);
const golden = (name) => new URL(`golden/${name}.png`, import.meta.url);

const EXAMPLES = readdirSync(join(ROOT, 'examples')).filter((file) =>
  /(?<!demo|support)\.ts$/.test(file),
);

// Side by side, since most of them only wait for a second.
test('each example runs with no hardware, and draws', async () => {
  const inFolder = temporaryFolder();
  async function check(file) {
    const path = inFolder(`${file}.png`);
    expect((await runExample(file, '--png', path)).stderr, file).toBe('');
    expect(hasLight(path), file).toBe(true);
  }
  expect(EXAMPLES).toContain('status.ts');
  await Promise.all(EXAMPLES.map(check));
});

test('the demo writes five previews, and says where', async () => {
  const { stdout } = await runExample('demo.ts', temporaryFolder()('new'));
  expect(stdout.trim().split('\n').map(hasLight)).toEqual([true, true, true, true, true]);
});

test('the benchmark suite runs, takes a filter, and writes JSON and a chart', async () => {
  const inFolder = temporaryFolder();
  await run('--import', 'tsx', 'scripts/bench.ts', 'dashboard', '--quick', '--out', inFolder());
  const { tables } = JSON.parse(readFileSync(inFolder('bench.json'), 'utf8'));
  expect(tables.map(({ name }) => name)).toEqual([
    'dashboard',
    'dashboard-gray',
    'dashboard-color',
    'dashboard-color-cost',
  ]);
  expect(readFileSync(inFolder('bench.svg'), 'utf8')).toContain('oled-i2c-bus');
});

test.each(DATASHEET_PANELS)("the demo's scene on the glass of the %s", async (panel) => {
  expectGolden((await onGlass(panel, drawWeather)).glass(), golden(panel));
});

test('the galleries of shapes and of layout', () => {
  expectGolden(shapeGallery(), golden('shapes'));
  expectGolden(layoutGallery(), golden('layout'));
});
