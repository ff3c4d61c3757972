import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe } from 'vitest';
import { NEEDS_REFERENCE } from './no-skips.js';

// Datasheets, captures and sample files belong to others, so they live beside the checkout.
const folder = fileURLToPath(new URL('../../../shared', import.meta.url));

const hasReference = existsSync(folder);

export const referencePath = (...parts: string[]) => join(folder, ...parts);

/** A suite that reads reference files. Without them it shows as skipped, and its body never runs. */
export function describeWithReference(name: string, body: () => void) {
  if (hasReference) describe(name, body);
  else describe(name, (test) => test.skip(NEEDS_REFERENCE));
}
