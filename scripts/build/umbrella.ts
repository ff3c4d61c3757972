import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { PACKAGES, ROOT } from './packages.js';

const SIBLING_IMPORT: RegExp = /(from\s*|import\s*\(?)(["'])@oledkit\/(\w+)(?:\/(\w+))?\2/g;

/**
 * Fills the root dist folder with the five built packages, and points their imports of each other
 * at those copies. npm cannot read `workspace:*`, so `oledkit` carries them and depends on none.
 */
export function assembleUmbrella(): void {
  const dist = join(ROOT, 'dist');
  for (const name of PACKAGES) {
    cpSync(join(ROOT, 'packages', name, 'dist'), join(dist, name), { recursive: true });
  }
  for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    if (!/\.[jt]s$/.test(file)) continue;
    const path = join(dist, file);
    const toDist = relative(dirname(path), dist).split(sep).join('/') || '.';
    const linked = readFileSync(path, 'utf8').replace(
      SIBLING_IMPORT,
      (_: string, keyword: string, mark: string, name: string, entry: string = 'index'): string =>
        `${keyword}${mark}${toDist}/${posix.join(name, entry)}.js${mark}`,
    );
    writeFileSync(path, linked);
  }
}
