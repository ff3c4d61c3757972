// Breaks the source in small ways with Stryker, and lists the breaks that no test of that package notices.
//
//   npm run mutate -- b723079                       the lines changed since that commit
//   npm run mutate -- b723079 ui/src/menu           those in files whose path holds these words
//   npm run mutate -- --all cli --sample 40         40 lines at random, changed or not; --seed picks others
//   npm run mutate -- --again out/mutants/ui.json   the lines whose breaks survived in those reports
//   npm run mutate -- main ui --tests menu          with only the test files whose path holds that word
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';
import { bundleUmbrella } from './build/bundle.js';
import { PACKAGES, ROOT } from './build/packages.js';
import {
  EMPTY_TREE,
  type Lines,
  linesChangedSince,
  linesWithSurvivors,
  sampleOf,
} from './mutate/lines.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    all: { type: 'boolean' },
    again: { type: 'boolean' },
    sample: { type: 'string' },
    seed: { type: 'string', default: '1' },
    tests: { type: 'string', multiple: true, default: [''] },
    workers: { type: 'string' },
  },
});

function chooseLines(): Lines[] {
  if (values.again) return positionals.flatMap(linesWithSurvivors);
  const [commit, ...words] = values.all ? [EMPTY_TREE, ...positionals] : positionals;
  if (!commit) throw new Error('Name a commit, or give --all. See the head of scripts/mutate.ts.');
  const changed = linesChangedSince(commit).filter(
    ({ file }: Lines): boolean =>
      words.length === 0 || words.some((word: string): boolean => file.includes(word)),
  );
  return values.sample ? sampleOf(changed, Number(values.sample), values.seed) : changed;
}

async function mutate(name: string, lines: readonly Lines[]): Promise<void> {
  const stryker = new Stryker({
    mutate: lines.map(({ file, first, last }: Lines): string => `${file}:${first}-${last}`),
    plugins: ['./scripts/mutate/runner.ts'],
    testRunner: 'on-the-build',
    // Every process of Stryker loads that plugin.
    testRunnerNodeArgs: ['--import', 'tsx'],
    checkerNodeArgs: ['--import', 'tsx'],
    onTheBuild: { name, words: values.tests },
    // A copy of the checkout would have no reference files beside it.
    inPlace: true,
    ignorePatterns: ['**', `!packages/${name}/src/**`],
    disableTypeChecks: false,
    warnings: false,
    tempDirName: 'out/stryker',
    dryRunTimeoutMinutes: 30,
    // A timeout counts as a noticed break, so a busy machine must not cause one.
    timeoutMS: 30_000,
    timeoutFactor: 3,
    concurrency: values.workers ? Number(values.workers) : undefined,
    reporters: ['clear-text', 'json', 'progress-append-only'],
    clearTextReporter: { logTests: false, reportTests: false },
    jsonReporter: { fileName: `out/mutants/${name}.json` },
  });
  // Stryker restores the source, but knows nothing of the build.
  await stryker.runMutationTest().finally(bundleUmbrella);
}

process.chdir(ROOT);
const chosen: Lines[] = chooseLines();
if (chosen.length === 0) throw new Error('No source line matches. Name an earlier commit.');
for (const name of PACKAGES) {
  const lines = chosen.filter(({ file }: Lines): boolean => file.startsWith(`packages/${name}/`));
  if (lines.length > 0) await mutate(name, lines);
}
