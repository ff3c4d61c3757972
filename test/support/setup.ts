// Runs before each test file.
import fc from 'fast-check';
import { afterAll, vi } from 'vitest';

// A fixed seed makes every run alike. Set SEED to explore other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1306) });

// The next file may run in the same process.
afterAll(() => void vi.useRealTimers().unstubAllEnvs().unstubAllGlobals());
