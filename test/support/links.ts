import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const anchorsOf = (page: string) =>
  Array.from(readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** The links of a Markdown page that lead to no file, or to no heading in it. */
export function brokenLinks(page: string) {
  const prose = readFileSync(page, 'utf8').replace(/^```.*?^```|`[^`\n]*`/gms, '');
  return Array.from(prose.matchAll(/\]\(([^)]+)\)/g), ([, link]) => link).filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? resolve(dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
}
