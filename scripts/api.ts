// Writes api/, the listing of the public types and of the command's flags that a test compares.
// Run it after a deliberate change: npm run api
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listings } from './api/listings.js';
import { ROOT } from './build/packages.js';

for (const [file, text] of await listings()) writeFileSync(join(ROOT, 'api', file), text);
