import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Manifest {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));

/** The folders under packages/. */
export const PACKAGES: readonly string[] = ['core', 'fonts', 'backends', 'image', 'ui', 'cli'];

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
}
