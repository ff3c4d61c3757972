import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { declareConstants } from '../scripts/build/constants.js';

test('the build makes a constant of just what is never written to', () => {
  const folder = mkdtempSync(join(tmpdir(), 'oledkit-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'bundle.js');
  writeFileSync(
    path,
    `var list = make(), unset, counted = 0, added = 0, taken = 0, walked = 0;
    function make() { return [-1]; }
    counted++, added += 2, [taken] = [3], list[0] = 5;
    for (walked of [4]);`,
  );
  declareConstants(path);
  const code = readFileSync(path, 'utf8');
  expect(code.match(/(?<=const )\w+/g)).toEqual(['make', 'list']);
  const run = new Function(`${code}; return [counted, added, taken, walked, ...list];`);
  expect(run()).toEqual([1, 2, 3, 4, 5]);
});
