import { describe, expect, test } from 'vitest';
import { run } from './support/run.js';

const COMMANDS =
  'render show console stats serve clear off panels test-pattern detect doctor bench'.split(' ');
const helpOf = async (command) => (await run(`${command} --help`.trim())).stdout;

test('the help lists every command with what it does', async () => {
  const listed = (await helpOf('')).split('Commands:\n')[1].split('\n\n')[0];
  const names = Array.from(listed.matchAll(/^ {2}([\w-]+).* {2}\w+ \w+/gm), ([, name]) => name);
  expect(names).toEqual([...COMMANDS, 'help']);
});

describe.each(['', ...COMMANDS])('oledkit %s --help', (command) => {
  test('says what the command does, and fits 80 columns', async () => {
    const help = await helpOf(command);
    const [usage, description] = help.split('\n\n');
    expect(usage).toContain(`Usage: oledkit ${command}`);
    expect(description).toMatch(/^\w+ \w+.*[^:\n]$/m);
    expect(description).not.toMatch(/^ {2}/m);
    expect(help).not.toMatch(/.{81}/);
  });

  test('explains every flag, under a heading', async () => {
    const groups = (await helpOf(command)).split('\n\n').filter((text) => /^ {2}-/m.test(text));
    for (const group of groups) {
      expect(group).toMatch(/^[A-Z].*:\n/);
      for (const line of group.match(/^ {2}-.*/gm)) expect(line).toMatch(/\S {2,}[^ (]/);
    }
  });

  test('ends with examples, which use only flags that exist', async () => {
    const examples = (await helpOf(command)).split('\nExamples:\n')[1].replace(/\n$/, '');
    expect(examples).toContain(`oledkit ${command}`);
    for (const line of examples.split('\n')) {
      expect(line).toMatch(/^ +\w+ |^ +\w+=/);
      const [, name, rest] = /oledkit ([\w-]+)([^|]*)/.exec(line) ?? [];
      for (const flag of rest?.match(/(?<= )--?[a-z-]{1,30}(?= |$)/g) ?? [])
        expect(await helpOf(name)).toMatch(new RegExp(` ${flag}[ ,]`));
    }
  });
});

test('wrong usage points to the help', async () => {
  expect((await run('panels --long')).stderr).toMatch(
    /^oledkit: unknown option '--long'\n.*Add --help for the options/s,
  );
});
