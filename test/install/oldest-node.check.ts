// Debian 12 ships Node 18, which the test runner does not support. So it runs only the programs.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as oledkit from 'oledkit';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Board } from '../../packages/backends/test/buses/rig/board.js';
import {
  DRAW,
  describeOnBothRoutes,
  opening,
  runOn,
} from '../../packages/backends/test/buses/rig/run.js';
import { sceneOnGlass } from '../../packages/backends/test/buses/rig/scene.js';
import { expectGlass } from '../../packages/backends/test/support/glass.js';
import { readManifest } from '../../scripts/build/packages.js';
import { BUILT_COMMAND, ROOT } from '../support/built.js';

const project = mkdtempSync(join(tmpdir(), 'oledkit-oldest-node-'));
/** What npm's `node` package installs on this machine. */
const BINARY = `node-${process.platform}-${process.arch}`;
const node = join(project, 'node_modules', BINARY, 'bin/node');

beforeAll(() => {
  writeFileSync(join(project, 'package.json'), '{}');
  // With none of the optional dependencies, so sharp is missing, as npm leaves it on Node 18.
  const needed = Object.entries(readManifest('.').dependencies).map((pair) => pair.join('@'));
  execFileSync('npm', [
    'install',
    '--prefix',
    project,
    '--no-audit',
    '--no-fund',
    `${BINARY}@18`,
    ...needed,
  ]);
  for (const part of ['dist', 'package.json']) {
    cpSync(join(ROOT, part), join(project, 'node_modules/oledkit', part), { recursive: true });
  }
});
afterAll(() => rmSync(project, { recursive: true }));

describeOnBothRoutes('on Node 18', () => {
  test('a scene reaches the glass', async () => {
    const panel = 'ssd1327-96x96';
    const board = new Board(panel);
    const body = `${opening(panel, 'spi:0.0,dc=25,reset=24')} ${DRAW} return process.version;`;
    expect(await runOn(board, body, { node })).toMatch(/^v18\./);
    expectGlass(board.emulator, sceneOnGlass(oledkit, panel));
  });
});

test('a CommonJS program on Node 18 imports it all, reads a JPEG, and is told why it cannot read a TIFF', () => {
  const program = `(async () => {
    const { loadImage } = await import('oledkit');
    await import('oledkit/ui');
    const jpeg = require('jpeg-js').encode({ width: 3, height: 2, data: Buffer.alloc(24) });
    console.log((await loadImage(jpeg.data)).width);
    const tiff = Buffer.from('49492a00080000000000', 'hex');
    await loadImage(tiff).catch(({ code, message }) => console.log(code, message));
  })();`;
  expect(execFileSync(node, ['--eval', program], { cwd: project, encoding: 'utf8' })).toMatch(
    /^3\nMISSING_DEPENDENCY .*needs Node 20\.9 or later, and this is Node 18\./,
  );
});

test('the command draws text and a screen on Node 18, and prepares a PNG', () => {
  const command = (...args) =>
    spawnSync(node, [BUILT_COMMAND, ...args, '--panel', 'ssd1315-64x48'], { encoding: 'utf8' });
  const drawn = { stdout: expect.stringContaining('█'), stderr: '' };
  const png = join(project, 'stats.png');
  expect(command('render', '--text', 'Hi')).toMatchObject(drawn);
  expect(command('stats', '-o', png)).toMatchObject({ status: 0 });
  expect(command('render', png, '--prepare', 'auto')).toMatchObject(drawn);
});
