import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Gives paths inside an empty folder, which lasts as long as the running test. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'oledkit-image-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return (...names) => join(folder, ...names);
}
