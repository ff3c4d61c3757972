// Runs vitest for Stryker as `npm test` does: on the build, and with child processes. Stryker's own
// runner sees only the code in the test's thread, and so nothing of the buses, whose tests all start
// a program.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { StrykerOptions } from '@stryker-mutator/api/core';
import { commonTokens, declareClassPlugin, PluginKind, tokens } from '@stryker-mutator/api/plugin';
import {
  type DryRunResult,
  DryRunStatus,
  type MutantRunOptions,
  type MutantRunResult,
  MutantRunStatus,
  type TestResult,
  type TestRunner,
  type TestRunnerCapabilities,
  TestStatus,
} from '@stryker-mutator/api/test-runner';
import { createVitest, type TestCase, type TestSpecification, type Vitest } from 'vitest/node';
import { bundleUmbrella } from '../build/bundle.js';
import { ROOT } from '../build/packages.js';

const LOG: string = join(ROOT, 'out/stryker/passed.log');
/** In milliseconds. The probe logs one break at most this often. */
const LOG_INTERVAL: number = 5;
/** In milliseconds. Many breaks make a test wait for ever. */
const TEST_TIMEOUT: number = 20_000;

/** One line of the log: a process passed a break. */
interface Pass {
  readonly time: number;
  readonly pid: string;
}

interface Outcome {
  readonly tests: TestCase[];
  readonly failure: string | undefined;
}

const idOf = (test: TestCase): string => `${test.module.moduleId}#${test.id}`;
const timeOf = (test: TestCase): number => test.diagnostic()?.duration ?? 0;

/** The tests of one file that were running when the log says that a break was passed. */
function testsAt(passes: readonly Pass[], tests: readonly TestCase[]): readonly TestCase[] {
  const running = passes.map(({ time }) =>
    tests.filter((test) => {
      const start = test.diagnostic()?.startTime ?? Infinity;
      return start <= time + LOG_INTERVAL && time <= start + timeOf(test) + 1;
    }),
  );
  // Code that runs once in a process, or outside the tests, may leave a result that all of them use.
  const runsOnce = new Set(passes.map(({ pid }) => pid)).size === passes.length;
  const isShared = runsOnce || running.some(({ length }) => length === 0);
  return isShared ? tests : [...new Set(running.flat())];
}

/** The passes of each break, by its ID. */
function readLog(): Map<string, Pass[]> {
  const passes = new Map<string, Pass[]>();
  for (const [, id, time, pid] of readFileSync(LOG, 'utf8').matchAll(/(\d+) (\d+) (\d+)/g)) {
    if (!passes.has(id)) passes.set(id, []);
    passes.get(id)?.push({ time: Number(time), pid });
  }
  return passes;
}

/** How many words two paths share. A test file with the source's name is the likeliest to fail. */
function likeness(one: string, other: string): number {
  const words = new Set(relative(ROOT, one).split(/\W/));
  return relative(ROOT, other)
    .split(/\W/)
    .filter((word) => words.has(word)).length;
}

class RunnerOnTheBuild implements TestRunner {
  static readonly inject = tokens(commonTokens.options);
  readonly #options: { readonly name: string; readonly words: readonly string[] };
  /** By source file, the test file that last noticed a break in it. */
  readonly #lastKillers: Map<string, string> = new Map();
  #vitest!: Vitest;
  #files: TestSpecification[] = [];

  constructor(options: StrykerOptions) {
    this.#options = options.onTheBuild as { name: string; words: string[] };
  }

  capabilities(): TestRunnerCapabilities {
    return { reloadEnvironment: true };
  }

  async init(): Promise<void> {
    const { name, words } = this.#options;
    const limits = { maxWorkers: 1, bail: 1, testTimeout: TEST_TIMEOUT, hookTimeout: TEST_TIMEOUT };
    this.#vitest = await createVitest('test', { watch: false, reporters: [{}], ...limits });
    await this.#vitest.standalone();
    this.#files = (await this.#vitest.globTestSpecifications([`packages/${name}/test/`])).filter(
      ({ moduleId }) => words.some((word) => relative(ROOT, moduleId).includes(word)),
    );
  }

  /** Builds the instrumented source, and learns which tests pass which breaks. */
  async dryRun(): Promise<DryRunResult> {
    await bundleUmbrella();
    const runs: { tests: TestCase[]; passed: Map<string, Pass[]>; time: number }[] = [];
    // One at a time, so that each file loads the library afresh.
    for (const file of this.#files) {
      writeFileSync(LOG, '');
      const start = performance.now();
      const { tests, failure } = await this.#run([file], { log: LOG, interval: `${LOG_INTERVAL}` });
      if (failure) return { status: DryRunStatus.Error, errorMessage: failure };
      runs.push({ tests, passed: readLog(), time: performance.now() - start });
    }
    // Stryker keeps this order, so the quick files are tried first.
    runs.sort((one, other) => one.time - other.time);
    const perTest: Record<string, Record<string, number>> = {};
    const results: TestResult[] = [];
    for (const { tests, passed, time } of runs) {
      const overhead = (time - tests.reduce((sum, test) => sum + timeOf(test), 0)) / tests.length;
      for (const test of tests) {
        const [id, timeSpentMs] = [idOf(test), timeOf(test) + overhead];
        perTest[id] = {};
        results.push({ id, name: test.fullName, timeSpentMs, status: TestStatus.Success });
      }
      for (const [id, passes] of passed) {
        for (const test of testsAt(passes, tests)) perTest[idOf(test)][id] = 1;
      }
    }
    const mutantCoverage = { static: {}, perTest };
    return { status: DryRunStatus.Complete, tests: results, mutantCoverage };
  }

  async mutantRun({ activeMutant, testFilter = [] }: MutantRunOptions): Promise<MutantRunResult> {
    const { id, fileName } = activeMutant;
    const [first, ...rest] = this.#likeliestFirst(fileName, testFilter);
    const nrOfTests = testFilter.length;
    // vitest has an order of its own, so the likeliest file gets a run to itself.
    for (const files of [[first], rest].filter(([file]) => file)) {
      const { tests, failure } = await this.#run(files, { mutant: id });
      if (!failure) continue;
      const killers = tests.filter((test) => !test.ok());
      for (const { module } of killers) this.#lastKillers.set(fileName, module.moduleId);
      const killedBy = killers.map(idOf);
      return { status: MutantRunStatus.Killed, killedBy, failureMessage: failure, nrOfTests };
    }
    return { status: MutantRunStatus.Survived, nrOfTests };
  }

  async dispose(): Promise<void> {
    await this.#vitest.close();
  }

  #likeliestFirst(source: string, testIds: readonly string[]): TestSpecification[] {
    const tests = testIds.map((id) => id.split('#'));
    const rank = (path: string): number =>
      path === this.#lastKillers.get(source) ? Infinity : likeness(source, path);
    return [...new Set(tests.map(([path]) => path))]
      .sort((one, other) => rank(other) - rank(one))
      .flatMap((path) => this.#files.filter(({ moduleId }) => moduleId === path))
      .map(({ project, moduleId }) =>
        project.createSpecification(moduleId, {
          testIds: tests.filter(([path]) => path === moduleId).map(([, id]) => id),
        }),
      );
  }

  async #run(files: TestSpecification[], query: Record<string, string>): Promise<Outcome> {
    const probe = new URL(`probe.js?${new URLSearchParams(query)}`, import.meta.url);
    process.env.NODE_OPTIONS = `--import=${probe}`;
    this.#vitest.state.filesMap.clear();
    const { testModules, unhandledErrors } = await this.#vitest.runTestSpecifications(files);
    const tests = testModules.flatMap((module) => [...module.children.allTests()]);
    const suites = testModules.flatMap((module) => [module, ...module.children.allSuites()]);
    const [failure] = [
      ...tests.flatMap((test) =>
        (test.result().errors ?? []).map(({ message }) => `${test.fullName}: ${message}`),
      ),
      ...suites.flatMap((suite) => suite.errors()).map(({ message }) => `In a hook: ${message}`),
      ...unhandledErrors.map((error) => `Uncaught: ${(error as Error).message}`),
    ];
    return { tests, failure };
  }
}

export const strykerPlugins: unknown[] = [
  declareClassPlugin(PluginKind.TestRunner, 'on-the-build', RunnerOnTheBuild),
];
