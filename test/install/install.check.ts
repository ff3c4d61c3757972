import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { PACKAGES } from '../../scripts/build/packages.js';
import { ROOT } from '../support/built.js';

const folder = mkdtempSync(join(tmpdir(), 'oledkit-install-'));
const { packageManager, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const tarball = (name) => join(folder, `${name}-${version}.tgz`);

function run(cwd, command, ...args) {
  // What npm and pnpm set for this checkout must not reach the empty project.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_PATH|npm_(package|lifecycle|config_local)_)/.test(name),
  );
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: Object.fromEntries(inherited),
  });
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const tool = (name) => join(ROOT, 'node_modules/.bin', name);
const evaluate = (project, program) =>
  run(project, process.execPath, '--input-type=module', '--eval', program).trim();

function projectWith(...args) {
  const project = mkdtempSync(join(folder, 'project-'));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  run(project, 'npm', 'install', '--no-audit', '--no-fund', ...args);
  return project;
}

const programOf = (prefix) => `
  import { Emulator, openDisplay } from '${prefix}backends';
  import { Surface } from '${prefix}core';
  import { fixed6x10 } from '${prefix}fonts';
  import { toPng } from '${prefix}image';
  const transport = new Emulator('ssd1309-128x64');
  const display = await openDisplay({ panel: 'ssd1309-128x64', transport });
  display.surface.text('21.5 °C', 0, 0, { font: fixed6x10 });
  await display.flush();
  await display.close();
  const glass = transport.glass();
  console.log(glass instanceof Surface, glass.pixels.includes(255), (await toPng(glass)).length > 0);`;

function expectWorking(project, prefix) {
  expect(evaluate(project, programOf(prefix))).toBe('true true true');
  writeFileSync(
    join(project, 'main.ts'),
    `${programOf(prefix)}\n// @ts-expect-error\nnew Surface('8', 8);`,
  );
  run(
    project,
    tool('tsc'),
    '--noEmit',
    '--strict',
    '--target',
    'es2022',
    '--module',
    'nodenext',
    'main.ts',
  );
  expect(
    run(project, 'node_modules/.bin/oledkit', 'render', '--text', 'Hi', '-p', 'ssd1315-64x48'),
  ).toContain('█');
}

beforeAll(() => {
  run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  // Only pnpm turns the packages' workspace:* into versions.
  const pack = `--yes ${packageManager} -r --filter @oledkit/* pack --pack-destination`;
  run(ROOT, 'npx', ...pack.split(' '), folder);
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each(['oledkit', ...PACKAGES.map((name) => `oledkit-${name}`)])(
  '%s passes publint and are-the-types-wrong',
  (name) => {
    expect(run(ROOT, tool('publint'), 'run', tarball(name), '--strict')).toContain('All good');
    run(ROOT, tool('attw'), tarball(name), '--profile', 'esm-only');
  },
);

describe('from the tarball', () => {
  let project;
  beforeAll(() => {
    project = projectWith(tarball('oledkit'), '@types/node@20');
  });

  test('the subpaths, the types and the command work', () => {
    expectWorking(project, 'oledkit/');
    expect(readdirSync(join(project, 'node_modules'))).not.toContain('benchmark');
  });

  test('what loads on first use is there', () => {
    const font = join(ROOT, 'node_modules/@fontsource/inter/files/inter-latin-400-normal.woff2');
    const program = `
      import { loadFont, loadImage, openCanvas, openDisplay, openTouch, toPng } from 'oledkit';
      const surface = await loadImage(await toPng((await openCanvas(3, 2)).toSurface()));
      const display = await openDisplay({ panel: 'ssd1309-128x64', transport: 'preview:0' });
      await (await openTouch({ display })).close();
      await display.close();
      console.log(surface.width, (await loadFont(${JSON.stringify(font)})).has('a'));`;
    expect(evaluate(project, program)).toBe('3 true');
  });

  test('require works', () => {
    const program = "console.log(require('oledkit').Surface === require('oledkit/core').Surface)";
    expect(
      run(
        project,
        process.execPath,
        '--experimental-require-module',
        '--input-type=commonjs',
        '--eval',
        program,
      ),
    ).toBe('true\n');
  });
});

test('without the optional libraries only their features fail, and say how to mend it', () => {
  const project = projectWith(tarball('oledkit'), '--omit=optional');
  expectWorking(project, 'oledkit/');
  const program = `
    import { loadImage, openCanvas, openDisplay, Surface, toPng } from 'oledkit';
    const features = [
      loadImage(await toPng(new Surface(1, 1))),
      openCanvas(1, 1),
      openDisplay({ panel: 'ssd1306-128x64', transport: 'i2c:/no/such/bus' }),
    ];
    for (const { reason } of await Promise.allSettled(features)) console.log(reason.code, reason.message);`;
  const mending = (name) =>
    expect.stringMatching(`^MISSING_DEPENDENCY .*npm install --include=optional ${name}`);
  expect(evaluate(project, program).split('\n')).toEqual(
    ['sharp', '@napi-rs/canvas', 'koffi'].map(mending),
  );
});

test('the five packages install from their own tarballs', () => {
  expectWorking(
    projectWith(...PACKAGES.map((name) => tarball(`oledkit-${name}`)), '@types/node@20'),
    '@oledkit/',
  );
});

test('the last commit installs from a git URL', () => {
  expectWorking(projectWith(`git+file://${ROOT}`, '@types/node@20'), 'oledkit/');
});
