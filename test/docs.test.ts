import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { listPanels } from 'oledkit';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { PACKAGES } from '../scripts/build/packages.js';
import { withPanelTable } from '../scripts/docs/panels.js';
import { ROOT } from './support/built.js';
import { brokenLinks } from './support/links.js';

const DOCS = readdirSync(join(ROOT, 'docs'))
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`);
const PAGES = ['README.md', ...DOCS, ...PACKAGES.map((name) => `packages/${name}/README.md`)];
const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const samplesOf = (page) =>
  Array.from(read(page).matchAll(/^```ts\n(.*?)^```/gms), ([, code]) => code);

/** A sample may take these two as given. */
const GIVEN =
  "declare const display: import('oledkit').Display; declare const surface: import('oledkit').Surface;";

test('every TypeScript sample type-checks', () => {
  const files = new Map([[join(ROOT, 'given.d.ts'), GIVEN]]);
  for (const page of PAGES) {
    for (const [index, code] of samplesOf(page).entries())
      files.set(
        join(ROOT, `${page.replace(/^packages.(\w+)./, '$1-')}.${index + 1}.ts`),
        `${code.replaceAll("'@oledkit/", "'oledkit/")}export {};`,
      );
  }
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host));
  expect(files.size).toBeGreaterThan(15);
  expect(ts.formatDiagnostics(problems, host)).toBe('');
});

/** Runs a program until it ends, or until it has shown a preview and been sent Ctrl-C. */
async function expectPreview(code, ...args) {
  const child = spawn(process.execPath, ['--input-type=module', '--eval', code, ...args], {
    cwd: ROOT,
  });
  onTestFinished(() => child.kill('SIGKILL'));
  const exit = once(child, 'close');
  let stderr = '';
  await once(
    child.stderr.on('data', (text) => {
      stderr += text;
    }),
    'data',
  );
  const url = stderr.match(/^oledkit preview: (http:\/\/127\.0\.0\.1:\d+\/)/)?.[1];
  expect(url, stderr).toBeDefined();
  if (code.includes('await run(')) {
    const pictures = createInterface(Readable.fromWeb((await fetch(`${url}events`)).body));
    // Base64 of a dark glass is all A.
    for await (const line of pictures) if (/"shades":"A*[^A="]/.test(line)) break;
    child.kill('SIGINT');
  }
  expect([await exit, stderr.match(/Warning.*/)]).toEqual([[0, null], null]);
}

test.each(samplesOf('README.md'))("the README's sample %# runs as it stands", (code) =>
  expectPreview(code),
);

test("the first hour's program runs as it stands", () => {
  const [, code] = read('docs/first-hour.md').match(/^```js\n(.*?)^```/ms);
  return expectPreview(code, 'screen.mjs', 'preview:0');
});

test('the README counts the panels', () => {
  expect(read('README.md')).toContain(`It drives ${listPanels().length} `);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  expect(brokenLinks(join(ROOT, page))).toEqual([]);
});

test('the README lists every page', () => {
  expect(DOCS.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test('the table of panels is current: npm run docs', () => {
  for (const { name } of listPanels()) expect(read('docs/panels.md')).toContain(`| \`${name}\` `);
  expect(withPanelTable(read('docs/panels.md'))).toBe(read('docs/panels.md'));
});
