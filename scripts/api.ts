// Writes api/, the listing of the public types and of the command's flags that a test compares.
// Run it after a deliberate change: npm run api
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { breaksBetween, type Listing, releasedListings } from './api/breaks.js';
import { listings } from './api/listings.js';
import { ROOT } from './build/packages.js';

const current: Listing = new Map(await listings());
const breaks: string[] = releasedListings().flatMap(([commit, released]): string[] =>
  breaksBetween(released, current).map((found: string): string => `  since ${commit}: ${found}`),
);
if (breaks.length > 0) {
  console.error(
    `This would break released programs, so api/ is left as it is:\n${breaks.join('\n')}`,
  );
  process.exit(1);
}
for (const [file, text] of current) writeFileSync(join(ROOT, 'api', file), text);
