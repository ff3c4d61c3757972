import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/built.js';

/** The commit of each release. */
export const RELEASES = readdirSync(join(ROOT, 'test/releases'));

export const inRelease = (commit, ...parts) => join(ROOT, 'test/releases', commit, ...parts);

export const filesIn = (commit, folder, pattern) =>
  readdirSync(inRelease(commit, folder))
    .filter((file) => pattern.test(file))
    .map((file) => inRelease(commit, folder, file));
