// What users of release 28b25b5 have: its programs, its command lines, and files that it stored.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import * as oledkit from 'oledkit';
import { PNG } from 'pngjs';
import ts from 'typescript';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { run as runCli } from '../packages/cli/test/support/run.js';
import { temporaryFolder } from '../packages/image/test/support/folder.js';
import { BUILT_LIBRARY, ROOT } from './support/built.js';

const RELEASE = join(ROOT, 'test/releases/28b25b5');
const filesIn = (folder, pattern) =>
  readdirSync(join(RELEASE, folder))
    .filter((file) => pattern.test(file))
    .map((file) => join(RELEASE, folder, file));

/** The examples' harness saves its picture after a second, which on a busy machine is too soon. */
const stopWhenLit = {
  name: 'stop-when-lit',
  setup: ({ onLoad }) =>
    onLoad({ filter: /support\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replace(
        'setTimeout((): void => stop.abort(), SNAPSHOT_MILLISECONDS)',
        'setInterval(() => emulator.glass().pixels.includes(255) && stop.abort(), 100)',
      ),
    })),
};

describe('its programs', () => {
  const examples = filesIn('examples', /(?<!support)\.ts$/);
  const ownParts = join(RELEASE, 'own-parts.ts');

  test('compile against the built types', () => {
    const options = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      types: ['node'],
    };
    const host = ts.createCompilerHost(options);
    const program = ts.createProgram([...examples, ownParts], options, host);
    expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe('');
  });

  test('run on the build, draw, and get no warning', async () => {
    const inFolder = temporaryFolder();
    await build({
      entryPoints: [...examples, ownParts],
      entryNames: '[name]',
      outdir: inFolder(),
      outExtension: { '.js': '.mjs' },
      bundle: true,
      format: 'esm',
      platform: 'node',
      alias: { oledkit: BUILT_LIBRARY },
      external: [BUILT_LIBRARY],
      tsconfigRaw: {},
      plugins: [stopWhenLit],
    });
    const run = (name, ...args) =>
      promisify(execFile)(process.execPath, [inFolder(`${name}.mjs`), ...args]);
    const draw = async (name) => {
      const path = inFolder(`${name}.png`);
      const { stdout, stderr } = await run(
        name,
        ...(name === 'demo' ? [inFolder()] : ['--png', path]),
      );
      const { data } = PNG.sync.read(readFileSync(name === 'demo' ? stdout.split('\n')[0] : path));
      const isLit = data.some((value, at) => at % 4 === 1 && value > 200);
      expect({ name, stderr, isLit }).toEqual({ name, stderr: '', isLit: true });
    };
    await Promise.all(examples.map((path) => draw(basename(path, '.ts'))));
    expect(await run('own-parts')).toEqual({ stdout: 'same picture, contrast 99\n', stderr: '' });
  });
});

test.each(readFileSync(join(RELEASE, 'render-choices.txt'), 'utf8').trim().split('\n'))(
  'render still takes %s',
  async (flags) => {
    const content = flags.includes('--text') ? [] : [join(RELEASE, 'stored/gray.png')];
    const output = temporaryFolder()('out.png');
    const { code, stderr } = await runCli([
      'render',
      ...content,
      '-p',
      'ssd1327-96x96',
      '-o',
      output,
      ...flags.split(' '),
    ]);
    expect(code, stderr).toBe(0);
  },
);

test('an option that it ignored gets a warning for a wrong value, never an error', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const image = { width: 1, height: 1, data: new Uint8Array(4) };
  expect(new oledkit.Surface(1, 1, { color: 'red' }).color).toBe(false);
  expect(oledkit.fromImageData(image, { color: 'blue' }).color).toBe(false);
  expect(warn.mock.calls.map(([message]) => message.match(/"(.*)"/)[1])).toEqual(['red', 'blue']);
});

describe('what it stored', () => {
  const [width, height] = [22, 13];
  const stored = (pattern) => filesIn('stored', pattern).map((path) => [basename(path), path]);

  /** mono.txt and gray.txt spell the pictures with a hex digit for each of 16 levels. */
  function pictureOf(file) {
    const digits = readFileSync(join(RELEASE, `stored/${file.split('.')[0]}.txt`), 'utf8').match(
      /\S/g,
    );
    const surface = new oledkit.Surface(width, height);
    surface.pixels.set(digits.map((digit) => 17 * (Number.parseInt(digit, 16) || 0)));
    return surface;
  }
  const plain = ({ width, height, pixels }) => ({ width, height, pixels: [...pixels] });

  test.each(stored(/\.bin$/))('%s reads the same, and is written the same', (file, path) => {
    const [, format, order] = file.replace('.bin', '').split('.');
    const bytes = new Uint8Array(readFileSync(path));
    expect(plain(oledkit.decode(bytes, { width, height, format, order }))).toEqual(
      plain(pictureOf(file)),
    );
    expect([...oledkit.encode(pictureOf(file), { format, order })]).toEqual([...bytes]);
  });

  test.each(stored(/^(mono|gray).*\.(png|xbm|h)$/))('%s loads whole', async (file, path) => {
    expect(plain(await oledkit.loadImage(path))).toEqual(plain(pictureOf(file)));
  });

  test('a header of frames loads with its delays', async () => {
    const frames = [];
    for await (const { surface, delay } of await oledkit.loadAnimation(
      join(RELEASE, 'stored/blink.h'),
    ))
      frames.push([delay, plain(surface)]);
    const inverted = pictureOf('mono');
    inverted.invert();
    expect(frames).toEqual([
      [100, plain(pictureOf('mono'))],
      [250, plain(inverted)],
    ]);
  });

  test.each(stored(/^(mono|gray).*\.(h|py)$/))(
    '%s is written with the same names and bytes',
    (file, path) => {
      const write = file.endsWith('.h') ? oledkit.toCHeader : oledkit.toMicroPython;
      const essence = (text) => text.match(/\bpicture_\w+( = \d+| \d+)?|[0\\]x[\da-f]{2}\b/g);
      const written = write(pictureOf(file), { format: file.split('.')[1], name: 'picture' });
      expect(essence(written)).toEqual(essence(readFileSync(path, 'utf8')));
    },
  );
});
