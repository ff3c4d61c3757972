// Chooses the lines of source to break.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

/** Git's name for a tree with no files, beside which every line is new. */
export const EMPTY_TREE: string = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';

export interface Lines {
  readonly file: string;
  readonly first: number;
  readonly last: number;
}

/** What is read of Stryker's report. */
interface Report {
  readonly files: Record<
    string,
    { mutants: { status: string; location: Record<'start' | 'end', { line: number }> }[] }
  >;
}

export function linesChangedSince(commit: string): Lines[] {
  // The page and the programs are embedded as text, so a break in their sources would have no effect.
  const embedded = [':!*.generated.ts', ':!*/preview/page/*', ':!*/system/programs/thread.ts'];
  const sources = ['packages/*/src/*.ts', ...embedded];
  const diff = execFileSync('git', ['diff', '--unified=0', commit, '--', ...sources], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  let file = '';
  return diff.split('\n').flatMap((line: string): Lines[] => {
    file = line.match(/^\+\+\+ b\/(.*)/)?.[1] ?? file;
    const [, first, count = '1'] = line.match(/^@@ \S+ \+(\d+)(?:,(\d+))?/) ?? [];
    return first && count !== '0' ? [{ file, first: +first, last: +first + +count - 1 }] : [];
  });
}

/** Single lines of code, in an order that only the seed and their text decide. */
export function sampleOf(changed: readonly Lines[], size: number, seed: string): Lines[] {
  const ranked = changed.flatMap(({ file, first, last }: Lines): [string, Lines][] =>
    readFileSync(file, 'utf8')
      .split('\n')
      .slice(first - 1, last)
      .flatMap((text: string, index: number): [string, Lines][] => {
        if (!/[=(]/.test(text) || /^\s*(\/[/*]|\*|import )/.test(text)) return [];
        const rank = createHash('sha1').update(`${seed}${file}${text}`).digest('hex');
        return [[rank, { file, first: first + index, last: first + index }]];
      }),
  );
  ranked.sort(([one], [other]): number => one.localeCompare(other));
  return ranked.slice(0, size).map(([, lines]): Lines => lines);
}

export function linesWithSurvivors(report: string): Lines[] {
  const { files }: Report = JSON.parse(readFileSync(report, 'utf8'));
  return Object.entries(files).flatMap(([file, { mutants }]): Lines[] =>
    mutants
      .filter(({ status }): boolean => status === 'Survived' || status === 'NoCoverage')
      .map(
        ({ location }): Lines => ({ file, first: location.start.line, last: location.end.line }),
      ),
  );
}
