import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, unknown>;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));

/** The folders under packages/. */
export const PACKAGES: readonly string[] = ['core', 'fonts', 'backends', 'image', 'ui', 'cli'];

/** npm cannot read `workspace:*`, so `oledkit` carries every package and depends on none of them. */
export const UMBRELLA_DIST: string = join(ROOT, 'dist');
export const UMBRELLA_SOURCE: string = join(ROOT, 'src/index.ts');

/** `folder` is from the repository's root. */
export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
}

/** Where a package is built to be installed alone. */
export function ownDistOf(name: string): string {
  return join(ROOT, 'packages', name, 'dist');
}

export function sourceOf(name: string, entry: string): string {
  return join(ROOT, 'packages', name, 'src', `${entry}.ts`);
}

/** The source files that others may import: the index, and each that an export is named after. */
export function entriesOf(name: string): string[] {
  return ['index', ...Object.keys(readManifest(join('packages', name)).exports)]
    .map((entry: string): string => basename(entry))
    .filter((entry: string): boolean => existsSync(sourceOf(name, entry)));
}

/** The package and the entry that a specifier names, if it is one of ours. */
export function entryNamedBy(specifier: string): [name: string, entry: string] | undefined {
  const [, name, entry = 'index'] = specifier.match(/^@oledkit\/(\w+)(?:\/(\w+))?$/) ?? [];
  return name ? [name, entry] : undefined;
}
