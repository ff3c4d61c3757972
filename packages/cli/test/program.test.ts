import { spawnSync, spawn as start } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Surface } from '@oledkit/core';
import { toGif } from '@oledkit/image';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BUILT_COMMAND } from '../../../test/support/built.js';
import { temporaryFolder } from '../../image/test/support/folder.js';
import { run } from './support/run.js';

// The doctor must not look at this machine's own devices.
vi.mock('@oledkit/backends', async (original) => ({
  ...(await original()),
  diagnoseBuses: () => [
    { topic: 'i2c', status: 'problem', message: 'No entry.', remedy: 'Knock.' },
  ],
}));

test.each([
  ['paint', 2, /unknown command/],
  ['render --text a', 2, /--panel, or set OLEDKIT_PANEL/],
  ['render --text a -p ssd1360-128x64', 2, /nearest are .*ssd1306-128x64/],
  ['render -p ssd1306-128x64', 2, /either a picture file .* or --text/],
  ['render --text a -p ssd1306-128x64 --rotation 45', 2, /rotation must be one of/],
  ['render --text a -p ssd1306-128x64 --dither \x1b[2J', 2, /\\u001b\[2J.*floyd-steinberg/],
  ['render --text a -p ssd1306-128x64 --font tiny', 2, /neither a file nor a bundled font/],
  ['render --text a -p ssd1306-128x64 -o a.jpg', 2, /says no format/],
  ['render --text a -p ssd1306-128x64 --prepare auto', 2, /--prepare has no effect on text/],
  ['render a.png -p ssd1306-128x64 --color red', 2, /--color has no effect on a picture/],
  [
    'render --text a -p ssd1306-128x64 --no-progmem -o a.py',
    2,
    /--no-progmem has no effect on a .py/,
  ],
  ['render --text a -p ssd1306-128x64 --swap-red-blue', 2, /for colour glass/],
  ['render --text a -p ssd1306-128x64 --color ornge', 2, /--color .*"orange", not "ornge"/],
  ['render --text a --width 9', 2, /Text needs a size/],
  ['render --text a --width 9 --height 9 --look -o -', 2, /--look .* needs --panel/],
  ['show --raw -p ssd1306-128x64 -t i2c:1 --sharpen 11', 2, /sharpen must be/],
  ['show a.png -p ssd1306-128x64 -t i2c:1 --packing row', 2, /needs --raw/],
  ['show --text a -p ssd1306-128x64', 2, /--transport, or set OLEDKIT_TRANSPORT/],
  ['show --text a -p ssd1306-128x64 -t i2c:1,address=0x78', 2, /give 0x3c/],
  ['render absent.png -p ssd1306-128x64', 1, /"absent.png": there is no such file/],
  ['render --text a -p ssd1306-128x64 -o absent/a.png', 1, /folder does not exist/],
])('%j ends with %i and says why', async (line, code, message) => {
  const result = await run(line);
  expect(result).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/\n\s+at /);
});

test('panels lists them as a table and as JSON', async () => {
  const records = JSON.parse((await run('panels --json')).stdout);
  expect(records).toContainEqual(
    expect.objectContaining({ name: 'ssd1320-320x132', chips: 2, levels: 16, buses: ['spi'] }),
  );
  expect((await run('panels')).stdout.trimEnd().split('\n')).toHaveLength(records.length + 1);
});

test('the JSON of a panel has the fields that scripts read', async () => {
  const records = JSON.parse((await run('panels --json')).stdout);
  expect(records.find(({ name }) => name === 'ssd1331-96x64')).toEqual({
    name: 'ssd1331-96x64',
    controller: expect.stringMatching(/^ssd1331$/i),
    description: expect.any(String),
    partNumbers: expect.any(Array),
    width: 96,
    height: 64,
    levels: 16,
    color: true,
    chips: 1,
    buses: expect.arrayContaining(['spi']),
    maxSpiSpeed: expect.any(Number),
    evidence: ['driver'],
  });
  expect(records.find(({ name }) => name === 'ssd1306-128x64').color).toBe(false);
});

test('the short table names the serial buses and one part, and fits the terminal', async () => {
  const { stdout } = await run('panels', { terminal: { columns: 70 } });
  expect(stdout).toMatch(/^Name +Levels +Buses +Module\n/);
  expect(stdout).toMatch(/^ssd1309-128x64 +2 +i2c spi +WEO012864Q\w*: .*…$/m);
  expect(stdout).toMatch(/^ssd1331-96x64 +colour +spi /m);
  expect(Math.max(...stdout.split('\n').map(({ length }) => length))).toBe(70);
  expect((await run('panels --wide')).stdout).toMatch(/^Name +Levels +Buses +Module +Also named\n/);
});

test('the table fits 80 columns, and --wide leaves nothing out', async () => {
  expect((await run('panels')).stdout).not.toMatch(/.{81}/);
  expect((await run('panels --wide')).stdout).toMatch(
    /ssd1309-128x64 .* 8080 .*GT911.* WEO012864Q/,
  );
});

test.each([
  ['--sharpen 1 --loops 2', ['--sharpen has no effect on text', '--loops has no effect on text']],
  ['--scale 2 --name b', ['--scale has no effect without -o', '--name has no effect without -o']],
  ['--format raw --packing byte --order low-first', ['--order has no effect with --packing byte']],
  ['--width 16 --mirror-x', ['--mirror-x has no effect unless a whole panel is rendered']],
])('%s still runs, and is told that it does nothing', async (flags, messages) => {
  const { code, stderr } = await run(`render --text a -p ssd1306-64x32 ${flags}`);
  expect([code, stderr.match(/--.*(?=\. Leave)/g)]).toEqual([0, messages]);
});

test('doctor lists each finding with its fix, and fails on a problem', async () => {
  expect(await run('doctor')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/ok +sharp.*problem +No entry.\n +Fix: Knock/s),
  });
});

test('doctor tries the libraries, and the panel that the environment names', async () => {
  const linesWith = async (panel) => {
    vi.stubEnv('OLEDKIT_PANEL', panel);
    onTestFinished(() => vi.unstubAllEnvs());
    return (await run('doctor')).stdout.split('\n');
  };
  expect(await linesWith('')).toEqual([
    `ok       Node ${process.versions.node} on ${process.platform} ${process.arch}.`,
    'ok       Frames are encoded with SIMD.',
    'ok       sharp reads photos.',
    'ok       @napi-rs/canvas draws.',
    'problem  No entry.',
    '         Fix: Knock.',
    '',
  ]);
  expect(await linesWith('ssd1306-128x64')).toContain('ok       OLEDKIT_PANEL names a panel.');
  expect((await linesWith('ssd1360-128x64'))[4]).toMatch(/^problem .*nearest/);
});

test('a framebuffer keeps its picture if the content cannot be loaded', async () => {
  const file = temporaryFolder()('fb');
  writeFileSync(file, 'Lit pixels, 16 B');
  const { code } = await run(`show absent.png -t fb:${file},width=4,height=2,depth=16`);
  expect([code, readFileSync(file, 'utf8')]).toEqual([1, 'Lit pixels, 16 B']);
});

describe('the built command', () => {
  const spawn = (args, options) => spawnSync(process.execPath, [BUILT_COMMAND, ...args], options);

  test('prints its version, and exits with 2 on wrong usage', () => {
    expect(spawn(['--version']).stdout.toString()).toMatch(/^\d+\.\d+\.\d+\n$/);
    expect(spawn(['render', '--wrong']).status).toBe(2);
  });

  test('ends quietly when its reader leaves early', async () => {
    const child = start(process.execPath, [BUILT_COMMAND, 'panels']);
    child.stdout.destroy();
    expect(await Promise.all([once(child, 'exit'), child.stderr.toArray()])).toEqual([
      [0, null],
      [],
    ]);
  });

  test('writes its file when nobody reads its warning', async () => {
    const output = temporaryFolder()('a.png');
    const child = start(process.execPath, [
      BUILT_COMMAND,
      ...'render --text a --sharpen 1 -p ssd1306-64x32 -o'.split(' '),
      output,
    ]);
    child.stderr.destroy();
    expect([await once(child, 'exit'), existsSync(output)]).toEqual([[0, null], true]);
  });

  test.runIf(process.platform === 'linux')(
    'names memory when a GIF is past the ulimit',
    async () => {
      const input = Buffer.from(await toGif([new Surface(1, 1)]));
      // A screen of 15800x15800, which must be held as RGBA to paint the frame on it.
      input.fill('b83d', 6, 10, 'hex');
      const line = 'ulimit -v 1500000; exec "$0" "$1" render - -p ssd1306-64x32';
      const { status, stderr } = spawnSync('sh', ['-c', line, process.execPath, BUILT_COMMAND], {
        input,
      });
      expect([status, stderr.toString()]).toEqual([1, expect.stringMatching(/not enough memory/)]);
    },
  );

  test('keeps a preview going until Ctrl-C', async () => {
    const child = start(process.execPath, [
      '--import=data:text/javascript,process.on("beforeExit", () => console.error("Idle"))',
      BUILT_COMMAND,
      ...'show --text a -p ssd1306-64x32 -t preview:0'.split(' '),
    ]);
    onTestFinished(() => child.kill('SIGKILL'));
    const exit = once(child, 'exit');
    let said = '';
    child.stderr.on('data', (text) => {
      said += text;
    });
    await vi.waitFor(() => expect(said).toContain('Press Ctrl-C'), { timeout: 30_000 });
    expect((await fetch(/http:\S+/.exec(said)[0])).status).toBe(200);
    expect(said).not.toContain('Idle');
    child.kill('SIGINT');
    expect(await exit).toEqual([0, null]);
  });

  test('fits a pipe to COLUMNS, if that is exported', () => {
    const { stdout } = spawn(['render', '--text', 'a', '-p', 'ssd1306-64x32'], {
      env: { COLUMNS: '40' },
    });
    expect(stdout.toString()).toMatch(/^(.{32}\n){8}$/);
  });

  test('takes its panel from the environment, and works in a pipe', () => {
    const { stdout } = spawn(['render', '--text', '-', '--format', 'raw'], {
      input: 'Hi',
      env: { OLEDKIT_PANEL: 'hg007ws003' },
    });
    expect(stdout).toHaveLength((64 * 48) / 8);
    expect(stdout.some(Boolean)).toBe(true);
  });
});
