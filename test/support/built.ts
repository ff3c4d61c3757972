import { fileURLToPath } from 'node:url';

// A child process runs the build, as users do. `npm test` makes it first.
export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BUILT_LIBRARY = new URL('../../dist/index.js', import.meta.url).href;
export const BUILT_COMMAND = fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url));
