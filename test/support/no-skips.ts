import type { Reporter, TestModule } from 'vitest/node';

/** The name of the test that stands in for a suite whose reference files are absent. */
export const NEEDS_REFERENCE = 'needs the reference files beside the checkout';

/** Fails the run when a test was skipped, so that CI cannot pass by lacking a tool or a file. */
export const noSkips: Reporter = {
  onTestRunEnd(modules: readonly TestModule[]) {
    const skipped = modules
      .flatMap((module) => [...module.children.allTests('skipped')])
      .filter((test) => !(process.env.WITHOUT_REFERENCE_FILES && test.name === NEEDS_REFERENCE));
    for (const test of skipped) console.error(`Skipped, which CI does not allow: ${test.fullName}`);
    if (skipped.length > 0) process.exitCode = 1;
  },
};
