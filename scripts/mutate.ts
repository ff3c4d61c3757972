// Breaks the source in small ways with Stryker, and lists the breaks that no test notices.
//
//   npm run mutate -- b723079                       the lines changed since that commit
//   npm run mutate -- b723079 ui/src/menu           those in files whose path holds these words
//   npm run mutate -- --all cli --sample 40         40 lines at random, changed or not; --seed picks others
//   npm run mutate -- --again out/mutants.json      the lines whose breaks survived in those reports
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';
import { ROOT } from './build/packages.js';

/** Git's name for a tree with no files, beside which every line is new. */
const EMPTY_TREE: string = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';

interface Lines {
  readonly file: string;
  readonly first: number;
  readonly last: number;
}

/** What is read of Stryker's report. */
interface Report {
  readonly files: Record<
    string,
    { mutants: { status: string; location: Record<'start' | 'end', { line: number }> }[] }
  >;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    all: { type: 'boolean' },
    again: { type: 'boolean' },
    sample: { type: 'string' },
    seed: { type: 'string', default: '1' },
    workers: { type: 'string' },
  },
});

function linesChangedSince(commit: string): Lines[] {
  const sources = ['packages/*/src/*.ts', ':!*.generated.ts', ':!*/preview/page/*'];
  const diff = execFileSync('git', ['diff', '--unified=0', commit, '--', ...sources], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  let file = '';
  return diff.split('\n').flatMap((line: string): Lines[] => {
    file = line.match(/^\+\+\+ b\/(.*)/)?.[1] ?? file;
    const [, first, count = '1'] = line.match(/^@@ \S+ \+(\d+)(?:,(\d+))?/) ?? [];
    return first && count !== '0' ? [{ file, first: +first, last: +first + +count - 1 }] : [];
  });
}

/** Single lines of code, in an order that only the seed and their text decide. */
function sampleOf(changed: readonly Lines[], size: number): Lines[] {
  const ranked = changed.flatMap(({ file, first, last }: Lines): [string, Lines][] =>
    readFileSync(file, 'utf8')
      .split('\n')
      .slice(first - 1, last)
      .flatMap((text: string, index: number): [string, Lines][] => {
        if (!/[=(]/.test(text) || /^\s*(\/[/*]|\*|import )/.test(text)) return [];
        const rank = createHash('sha1').update(`${values.seed}${file}${text}`).digest('hex');
        return [[rank, { file, first: first + index, last: first + index }]];
      }),
  );
  ranked.sort(([one], [other]): number => one.localeCompare(other));
  return ranked.slice(0, size).map(([, lines]): Lines => lines);
}

function linesWithSurvivors(report: string): Lines[] {
  const { files }: Report = JSON.parse(readFileSync(report, 'utf8'));
  return Object.entries(files).flatMap(([file, { mutants }]): Lines[] =>
    mutants
      .filter(({ status }): boolean => status === 'Survived' || status === 'NoCoverage')
      .map(
        ({ location }): Lines => ({ file, first: location.start.line, last: location.end.line }),
      ),
  );
}

function chooseLines(): Lines[] {
  if (values.again) return positionals.flatMap(linesWithSurvivors);
  const [commit, ...words] = values.all ? [EMPTY_TREE, ...positionals] : positionals;
  if (!commit) throw new Error('Name a commit, or give --all. See the head of scripts/mutate.ts.');
  const changed = linesChangedSince(commit).filter(
    ({ file }: Lines): boolean =>
      words.length === 0 || words.some((word: string): boolean => file.includes(word)),
  );
  return values.sample ? sampleOf(changed, Number(values.sample)) : changed;
}

process.chdir(ROOT);
const chosen: Lines[] = chooseLines();
if (chosen.length === 0) throw new Error('No source line matches. Name an earlier commit.');
const packages: Set<string> = new Set(chosen.map(({ file }: Lines): string => file.split('/')[1]));

// The build would not hold the breaks.
process.env.TEST_SOURCE = '1';
// With Stryker's own `testFiles`, a break in code that runs as its module loads takes no effect.
process.env.TEST_FOLDERS = [...packages].map((name: string) => `packages/${name}/test`).join();
await new Stryker({
  mutate: chosen.map(({ file, first, last }: Lines): string => `${file}:${first}-${last}`),
  testRunner: 'vitest',
  plugins: ['@stryker-mutator/vitest-runner'],
  // A copy of the checkout would have no reference files beside it.
  inPlace: true,
  disableTypeChecks: false,
  tempDirName: 'out/stryker',
  dryRunTimeoutMinutes: 30,
  // A timeout counts as a noticed break, so a busy machine must not cause one.
  timeoutMS: 30_000,
  timeoutFactor: 3,
  concurrency: values.workers ? Number(values.workers) : undefined,
  reporters: ['clear-text', 'json'],
  clearTextReporter: { logTests: false, reportTests: false },
  jsonReporter: { fileName: 'out/mutants.json' },
}).runMutationTest();
