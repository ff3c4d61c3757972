import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Board } from '../../packages/backends/test/buses/rig/board.js';
import {
  DRAW,
  describeWithShim,
  opening,
  runOn,
} from '../../packages/backends/test/buses/rig/run.js';
import { PACKAGES } from '../../scripts/build/packages.js';
import { ROOT } from '../support/built.js';
import { brokenLinks } from '../support/links.js';

const folder = mkdtempSync(join(tmpdir(), 'oledkit-install-'));
const { packageManager, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const TRUETYPE = join(ROOT, 'node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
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
    `${programOf(prefix)}\nimport '${prefix}ui';\n// @ts-expect-error\nnew Surface('8', 8);`,
  );
  // The project asks for no types of its own, not even Node's.
  const compilerOptions = {
    noEmit: true,
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  run(project, tool('tsc'));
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
    expect(run(ROOT, 'tar', '-tf', tarball(name))).toContain('package/README.md');
    run(ROOT, tool('attw'), tarball(name), '--profile', 'esm-only');
  },
);

describe('from the tarball', () => {
  let project;
  beforeAll(() => {
    project = projectWith(tarball('oledkit'));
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

describe('the lean install', () => {
  let project;
  beforeAll(() => {
    project = projectWith(tarball('oledkit'), '--omit=optional');
  });

  test('takes under 12 MB of disk', () => {
    expect(
      Number.parseInt(run(project, 'du', '-s', '--block-size=1', 'node_modules'), 10),
    ).toBeLessThan(12e6);
  });

  test('has the source maps, the JSON Schema and working types', () => {
    expect(existsSync(join(project, 'node_modules/oledkit/dist/core/internal.js.map'))).toBe(true);
    const schema = "require('oledkit/view.schema.json').$schema";
    expect(run(project, process.execPath, '--input-type=commonjs', '--print', schema)).toContain(
      'json-schema',
    );
    expectWorking(project, 'oledkit/');
  });

  test('reads an SVG', () => {
    const program = `
      import { loadImage } from 'oledkit';
      const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="1"><path d="M0 0h1v1H0z" fill="#fff"/></svg>';
      console.log((await loadImage(new TextEncoder().encode(svg))).pixels.join());`;
    expect(evaluate(project, program)).toBe('255,0');
  });

  test('draws a screen, and writes and reads a PNG', () => {
    const program = `
      import { loadImage, Surface, toPng } from 'oledkit';
      import { drawView, icon, qr, row } from 'oledkit/ui';
      const surface = new Surface(128, 64);
      drawView(surface, row([icon('cpu'), 'Hi', qr('a')]));
      const { pixels } = await loadImage(await toPng(surface));
      console.log(pixels.includes(255), pixels.join() === surface.pixels.join());`;
    expect(evaluate(project, program)).toBe('true true');
    run(project, 'node_modules/.bin/oledkit', 'stats', '-p', 'ssd1306-128x64', '-o', 'stats.png');
    expect(existsSync(join(project, 'stats.png'))).toBe(true);
  });

  describeWithShim('on a bus', () => {
    test('sends its picture', async () => {
      const board = new Board('ssd1306-128x64');
      const library = pathToFileURL(join(project, 'node_modules/oledkit/dist/index.js')).href;
      const body = `${opening('ssd1306-128x64', 'i2c:1')} ${DRAW} await display.close(); return 'sent';`;
      expect(await runOn(board, body, { library, env: { OLEDKIT_SYSTEM_CALLS: undefined } })).toBe(
        'sent',
      );
      expect(board.emulator.glass().pixels).toContain(255);
    });
  });

  test('says how to get what it lacks', () => {
    const program = `
      import { loadFont, loadImage, openCanvas } from 'oledkit';
      const tiff = Buffer.from('49492a00080000000000', 'hex');
      const features = [loadImage(tiff), openCanvas(1, 1), loadFont(${JSON.stringify(TRUETYPE)})];
      for (const { reason } of await Promise.allSettled(features)) console.log(reason.code, reason.message);`;
    const mending = (name) => expect.stringMatching(`^MISSING_DEPENDENCY .*npm install .*${name}`);
    expect(evaluate(project, program).split('\n')).toEqual(
      ['sharp', '@napi-rs/canvas', 'harfbuzzjs'].map(mending),
    );
  });

  test('has all that its README and manual link to', () => {
    const installed = join(project, 'node_modules/oledkit');
    const docs = readdirSync(join(installed, 'docs')).filter((file) => file.endsWith('.md'));
    const pages = ['README.md', ...docs.map((file) => `docs/${file}`)];
    expect(pages.flatMap((page) => brokenLinks(join(installed, page)))).toEqual([]);
  });
});

test('the packages install from their own tarballs', () => {
  expectWorking(projectWith(...PACKAGES.map((name) => tarball(`oledkit-${name}`))), '@oledkit/');
});

test('the last commit installs from a git URL', () => {
  expectWorking(projectWith(`git+file://${ROOT}`), 'oledkit/');
});

test('npm pack works in a fresh clone', () => {
  const clone = join(folder, 'clone');
  run(folder, 'git', 'clone', '--quiet', ROOT, clone);
  run(clone, 'npm', 'pack');
  expect(run(clone, 'tar', '-tf', `oledkit-${version}.tgz`)).toContain('package/dist/ui/index.js');
});
