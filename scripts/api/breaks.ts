// Compares the listing of a release with today's, and says what a program of that release would miss.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../build/packages.js';
import { typeBreaks } from './type-breaks.js';

/** The text of each file of a listing, by the file's name. */
export type Listing = ReadonlyMap<string, string>;

const RELEASES: string = join(ROOT, 'test/releases');
const COMMAND_FILE: string = 'command.txt';

/** The listing of every release, by its commit. No script writes these. */
export function releasedListings(): [commit: string, listing: Listing][] {
  return readdirSync(RELEASES).map((commit: string): [string, Listing] => {
    const folder = join(RELEASES, commit, 'api');
    const read = (file: string): [string, string] => [
      file,
      readFileSync(join(folder, file), 'utf8'),
    ];
    return [commit, new Map(readdirSync(folder).map(read))];
  });
}

/** A file's promises that need no types: each command's lines, or the kind and name of each export. */
function entriesOf(file: string, text: string): string[] {
  if (file !== COMMAND_FILE) return text.match(/(?<=^export )\w+ \w+/gm)?.map(nameOfExport) ?? [];
  return text.split(/^Usage: /m).flatMap((block: string): string[] => {
    const [usage, ...flags] = block.trim().split(/\n\s*/);
    const command = usage.split(' ', 2).join(' ');
    // What a value is called may change, but not whether there is one.
    return [
      usage,
      ...flags.map((flag: string): string => `${command} ${flag.replace(/<.*>/, '<value>')}`),
    ];
  });
}

function nameOfExport(declaration: string): string {
  const [kind, name] = declaration.split(' ');
  return `${kind === 'interface' || kind === 'type' ? 'type' : 'value'} ${name}`;
}

function typesOf(listing: Listing): string {
  return [...listing]
    .flatMap(([file, text]): string[] => (file === COMMAND_FILE ? [] : [text]))
    .join('');
}

/** Every name, option and flag of `released` that has gone from `current`, or has narrowed. */
export function breaksBetween(released: Listing, current: Listing): string[] {
  const gone = [...released].flatMap(([file, text]): string[] => {
    const kept = new Set(entriesOf(file, current.get(file) ?? ''));
    return entriesOf(file, text)
      .filter((entry: string): boolean => !kept.has(entry))
      .map((entry: string): string => `${file}: ${entry} is gone`);
  });
  // A library that came later may use the same names for other things.
  const sameLibraries = new Map([...current].filter(([file]): boolean => released.has(file)));
  return [...gone, ...typeBreaks(typesOf(released), typesOf(sameLibraries))];
}
