import { defineConfig } from 'vitest/config';

// Apart from the other tests: these need the registry, and packing rebuilds what those run.
export default defineConfig({
  test: { include: ['test/install/*.check.ts'], testTimeout: 900_000, hookTimeout: 900_000 },
});
