import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { PROGRAMS, PROGRAMS_MODULE, programsModule } from '../../scripts/build-programs.js';

test('the embedded programs are those of the programs folder', () => {
  expect(readFileSync(PROGRAMS_MODULE, 'utf8').replaceAll('\r\n', '\n')).toBe(programsModule());
});

test.skipIf(spawnSync('perl', ['-v']).error)('perl finds no fault in its program', () => {
  const file = fileURLToPath(new URL('child.pl', PROGRAMS));
  const { stderr } = spawnSync('perl', ['-Mstrict', '-wc', file], { encoding: 'utf8' });
  expect(stderr).toMatch(/^\S+ syntax OK\n$/);
});
