import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { noSkips } from './test/support/no-skips.js';

const root: string = fileURLToPath(new URL('.', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run on the sources, so they need no build.
    alias: [
      { find: /^oledkit$/, replacement: `${root}src/index.ts` },
      { find: '@oledkit/core/internal', replacement: `${root}packages/core/src/internal.ts` },
      { find: /^@?oledkit\/(\w+)$/, replacement: `${root}packages/$1/src/index.ts` },
    ],
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    reporters: process.env.NO_SKIPS ? ['default', noSkips] : ['default'],
    // By default one core is left idle, which on a small machine is half of it.
    maxWorkers: '100%',
    setupFiles: ['test/support/seed.ts'],
    // No test measures speed. This only ends a hang, so it leaves room for a slow, busy board.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
