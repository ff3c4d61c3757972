// A user's program, bundled for Node by esbuild with no special flags, and run in an empty project.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';
import { compileShim, hasCompiler, makeRoot } from '../packages/backends/test/buses/rig/machine.js';
import { ROOT } from './support/built.js';

const folder = mkdtempSync(join(tmpdir(), 'oledkit-bundle-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** What the manual adds to an ES module bundle that reads pictures. */
const [, BANNER] = readFileSync(join(ROOT, 'docs/install.md'), 'utf8').match(/--banner:js="(.*)"/);

/** Gives what the bundle prints. Only the packages in `installed` are beside it. */
function runBundled(body, { format, installed = [], banner = '', env = {} }) {
  const project = mkdtempSync(join(folder, 'project-'));
  const outfile = join(project, format === 'esm' ? 'app.mjs' : 'app.cjs');
  const contents = `import * as oledkit from 'oledkit'; (async () => console.log(${body}))();`;
  const { warnings } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    // Without the path aliases of tsconfig.json, so that the name leads to the build.
    tsconfigRaw: {},
    bundle: true,
    platform: 'node',
    format,
    outfile,
    banner: { js: banner },
    logLevel: 'silent',
  });
  expect(warnings.filter(({ id }) => id !== 'empty-import-meta')).toEqual([]);
  mkdirSync(join(project, 'node_modules'));
  for (const name of installed) {
    symlinkSync(
      realpathSync(join(ROOT, 'node_modules', name)),
      join(project, 'node_modules', name),
    );
  }
  const options = { env: { PATH: process.env.PATH, ...env }, encoding: 'utf8' } as const;
  return execFileSync(process.execPath, [outfile], options).trim();
}

const HELLO = `await (async () => {
  const display = await oledkit.openDisplay({ panel: 'ssd1306-128x64', transport: 'i2c:1' });
  display.surface.text('Hello', 0, 0, { font: oledkit.fixed6x10 });
  const { bytes } = await display.flush();
  await display.close();
  return bytes > 0 && (await oledkit.diagnoseBuses()).map(({ message }) => message).join();
})()`;

describe.each(['cjs', 'esm'])('a bundle in the %s format', (format) => {
  test.skipIf(!hasCompiler).each([
    ['koffi where that is installed', ['koffi'], /through koffi/],
    ['perl with nothing installed', [], /through .*perl/],
  ])('drives a bus through %s', (_, installed, route) => {
    const env = {
      LD_PRELOAD: compileShim(ROOT),
      FAKE_ROOT: makeRoot(folder),
      UV_USE_IO_URING: '0',
    };
    expect(runBundled(HELLO, { format, installed, env })).toMatch(route);
  });

  test('reads a PNG, and an outline font if its libraries are installed', () => {
    const font = JSON.stringify(join(ROOT, 'node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf'));
    const body = `
      (await oledkit.loadImage(await oledkit.toPng(new oledkit.Surface(3, 2)))).width,
      (await oledkit.loadFont(${font})).has('a')`;
    const installed = ['harfbuzzjs', 'opentype.js'];
    expect(runBundled(body, { format, installed, banner: format === 'esm' ? BANNER : '' })).toBe(
      '3 true',
    );
  });
});
