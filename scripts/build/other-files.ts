import { chmodSync, copyFileSync, existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type BuildUnit, ROOT } from './packages.js';

/** Copies what is not compiled: the licences and the JSON schemas. */
export function copyOtherFiles({ folder, destinations }: BuildUnit): void {
  const source = join(ROOT, folder, 'src');
  const schemas = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file: string): boolean => file.endsWith('.schema.json'))
    .map((file: string): string => join(source, file));
  const legal = [join(ROOT, 'LICENSE'), join(ROOT, folder, 'NOTICE')].filter(existsSync);
  for (const destination of destinations) {
    for (const file of [...schemas, ...legal]) {
      copyFileSync(file, join(destination.folder, basename(file)));
    }
    if (basename(folder) === 'cli') chmodSync(join(destination.folder, 'index.js'), 0o755);
  }
}
