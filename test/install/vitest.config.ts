import { defineConfig } from 'vitest/config';
import { BUILD } from '../../vitest.config.js';

// Apart from the other tests: these need the registry, and packing rebuilds what those run.
export default defineConfig({
  resolve: BUILD,
  test: {
    include: ['test/install/*.check.ts'],
    fileParallelism: false,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
