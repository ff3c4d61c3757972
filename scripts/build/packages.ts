import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, unknown>;
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

/** A folder that receives built files. */
export interface Destination {
  readonly folder: string;
  /** True in the root's dist, where the packages lie side by side and import each other by path. */
  readonly isInUmbrella: boolean;
}

/** A folder with a `src` that is built as a whole: one package, or the umbrella's entry. */
export interface BuildUnit {
  /** From the repository's root. */
  readonly folder: string;
  readonly destinations: readonly Destination[];
}

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));

/** The folders under packages/. */
export const PACKAGES: readonly string[] = ['core', 'fonts', 'backends', 'image', 'ui', 'cli'];

/** npm cannot read `workspace:*`, so `oledkit` carries every package and depends on none of them. */
export const BUILD_UNITS: readonly BuildUnit[] = [
  ...PACKAGES.map(
    (name: string): BuildUnit => ({
      folder: join('packages', name),
      destinations: [
        { folder: join(ROOT, 'packages', name, 'dist'), isInUmbrella: false },
        { folder: join(ROOT, 'dist', name), isInUmbrella: true },
      ],
    }),
  ),
  { folder: '.', destinations: [{ folder: join(ROOT, 'dist'), isInUmbrella: true }] },
];

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
}

/** The source files that others may import: the index, and each that an export is named after. */
export function entriesOf({ folder }: BuildUnit): string[] {
  return ['index', ...Object.keys(readManifest(folder).exports)]
    .map((name: string): string => join(ROOT, folder, 'src', `${name}.ts`))
    .filter((file: string): boolean => existsSync(file));
}

/** What a file in `folder` of the umbrella writes to import `specifier`. */
export function specifierInUmbrella(specifier: string, folder: string): string {
  const [, name, entry = 'index'] = specifier.match(/^@oledkit\/(\w+)(?:\/(\w+))?$/) ?? [];
  if (!name) return specifier;
  const toDist = relative(folder, join(ROOT, 'dist')).replaceAll(sep, '/') || '.';
  return `${toDist}/${name}/${entry}.js`;
}
