// Programs that were written against a release still compile, and do what they did.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { fromImageData, Surface } from 'oledkit';
import { PNG } from 'pngjs';
import ts from 'typescript';
import { expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../../packages/image/test/support/folder.js';
import { BUILT_LIBRARY } from '../support/built.js';
import { filesIn, inRelease, RELEASES } from './releases.js';

const PROGRAM = /(?<!support)\.ts$/;
const examplesOf = (commit) => filesIn(commit, 'examples', PROGRAM);
const OWN_PARTS = inRelease('28b25b5', 'own-parts.ts');
/** Beside each is a .txt file with what it printed on the release. */
const WORKED_BY_INPUT = filesIn('b723079', 'inputs', PROGRAM);

const onTheBuild = {
  name: 'on-the-build',
  setup({ onLoad, onResolve }) {
    onResolve({ filter: /^oledkit/ }, ({ path }) => ({
      path: new URL(`.${path.slice('oledkit'.length)}/index.js`, BUILT_LIBRARY).href,
      external: true,
    }));
    // A meter warns of a reading far above its range, so the machine's real load must not count.
    onLoad({ filter: /status\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replace('loadavg()', '[0.5]'),
    }));
    // The first release saves an example's picture after a second, which on a busy machine is too soon.
    onLoad({ filter: /support\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replace(
        'setTimeout((): void => stop.abort(), SNAPSHOT_MILLISECONDS)',
        'setInterval(() => emulator.glass().pixels.includes(255) && stop.abort(), 100)',
      ),
    }));
  },
};

async function run(program, ...args) {
  const outfile = temporaryFolder()('program.mjs');
  await build({
    entryPoints: [program],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    tsconfigRaw: {},
    plugins: [onTheBuild],
  });
  return promisify(execFile)(process.execPath, [outfile, ...args], { timeout: 100_000 });
}

test('all compile against the built types', () => {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
    lib: ['lib.es2023.d.ts'],
  };
  const host = ts.createCompilerHost(options);
  const programs = [...RELEASES.flatMap(examplesOf), OWN_PARTS, ...WORKED_BY_INPUT];
  const problems = ts.getPreEmitDiagnostics(ts.createProgram(programs, options, host));
  expect(ts.formatDiagnostics(problems, host)).toBe('');
});

test.each(RELEASES)('the examples of %s run, draw, and get no warning', async (commit) => {
  const inFolder = temporaryFolder();
  const draw = async (program) => {
    const name = basename(program, '.ts');
    const path = inFolder(`${name}.png`);
    const isDemo = name === 'demo';
    const { stdout, stderr } = await run(program, ...(isDemo ? [inFolder()] : ['--png', path]));
    const { data } = PNG.sync.read(readFileSync(isDemo ? stdout.split('\n')[0] : path));
    const isLit = data.some((value, at) => at % 4 === 1 && value > 200);
    expect({ name, stderr, isLit }).toEqual({ name, stderr: '', isLit: true });
  };
  await Promise.all(examplesOf(commit).map(draw));
});

test("a program's own panel, transport and font work", async () => {
  expect(await run(OWN_PARTS)).toEqual({ stdout: 'same picture, contrast 99\n', stderr: '' });
});

test.each(WORKED_BY_INPUT.map((path) => [basename(path), path]))(
  '%s answers its input as it did',
  async (_, path) => {
    const stdout = readFileSync(path.replace(/ts$/, 'txt'), 'utf8');
    expect(await run(path)).toEqual({ stdout, stderr: '' });
  },
);

test('an option that a release ignored gets a warning for a wrong value, never an error', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const image = { width: 1, height: 1, data: new Uint8Array(4) };
  expect(new Surface(1, 1, { color: 'red' }).color).toBe(false);
  expect(fromImageData(image, { color: 'blue' }).color).toBe(false);
  expect(warn.mock.calls.map(([message]) => message.match(/"(.*)"/)[1])).toEqual(['red', 'blue']);
});
