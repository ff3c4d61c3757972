// Command lines that worked on a release still work.
import { readFileSync, statSync } from 'node:fs';
import { Emulator } from '@oledkit/backends';
import { expect, test, vi } from 'vitest';
import { run } from '../../packages/cli/test/support/run.js';
import { temporaryFolder } from '../../packages/image/test/support/folder.js';
import { inRelease } from './releases.js';

const bus = vi.hoisted(() => ({}));
// The transport that the lines name BUS is an emulator.
vi.mock('@oledkit/backends', async (original) => {
  const backends = await original();
  const openDisplay = ({ transport, ...options }) =>
    backends.openDisplay({ ...options, transport: transport === 'BUS' ? bus.emulator : transport });
  return { ...backends, openDisplay };
});

const linesOf = (commit, file) => readFileSync(inRelease(commit, file), 'utf8').trim().split('\n');

test.each(linesOf('28b25b5', 'render-choices.txt'))('render %s', async (flags) => {
  const content = flags.includes('--text') ? [] : [inRelease('28b25b5', 'stored/gray.png')];
  const output = temporaryFolder()('out.png');
  const line = ['render', ...content, '-p', 'ssd1327-96x96', '-o', output, ...flags.split(' ')];
  const { code, stderr } = await run(line);
  expect(code, stderr).toBe(0);
});

test.each(linesOf('b723079', 'command-lines.txt'))('%s', async (line) => {
  const output = temporaryFolder()('out');
  const words = line
    .split(' ')
    .map((word) => word.replace('STORED', inRelease('b723079', 'stored')).replace('OUT', output));
  const after = (flag) => (words.includes(flag) ? words[words.indexOf(flag) + 1] : undefined);
  bus.emulator = after('-t') && new Emulator(after('-p'));
  const { code, stdout, stderr } = await run(words, { input: 'abcd' });
  expect(code, stderr).toBe(0);
  if (after('-o')) expect(statSync(after('-o')).size).toBeGreaterThan(0);
  else if (!bus.emulator) expect(stdout).toContain('ssd1306-128x64');
  else expect(bus.emulator.glass().pixels.some(Boolean)).toBe(!/^(clear|off) /.test(line));
});
