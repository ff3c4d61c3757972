// Writes src/bundled/faces.generated.ts, the faces of the themes. Each takes its lines and its rare
// characters from an older font, so run generate-fonts.ts first if those have changed. On Debian:
//
//   apt-get install fonts-inter fonts-dejavu-core fonts-bebas-neue
//   npx tsx packages/fonts/scripts/generate-faces.ts
import * as older from '../src/bundled/fonts.generated.js';
import { readSheet } from './bundled/sheets.js';
import { sourceOf } from './bundled/sources.js';
import { type NamedFont, writeFonts } from './bundled/write-fonts.js';
import {
  type Drawings,
  derived,
  drawnFace,
  emboldened,
  enlarged,
  softened,
} from './faces/drawn-faces.js';
import { digitsFace, textFace } from './faces/outline-faces.js';

const regular8: Drawings = readSheet('regular8');
const regular9: Drawings = derived(regular8, enlarged, readSheet('regular9'));
/** The Cyrillic of `sans10` is narrower than its Latin, so `clear8` has its own for a few letters. */
const narrow8: Drawings = new Map([...regular8, ...readSheet('narrow8')]);
const bold8: Drawings = derived(regular8, emboldened, readSheet('bold8'));
const bold9: Drawings = derived(bold8, enlarged, readSheet('bold9'));

const FACES: readonly NamedFont[] = [
  [
    'clear5',
    'Capitals of 5 pixels, on a line of 6. It is always crisp.',
    drawnFace(readSheet('regular5'), sourceOf(older.fixed4x6), 2),
  ],
  [
    'clear7',
    'Capitals of 7 pixels, on a line of 11. It is always crisp.',
    drawnFace(readSheet('regular7'), sourceOf(older.sans8), 2),
  ],
  [
    'clear8',
    'Capitals of 8 pixels, on a line of 13.',
    softened(drawnFace(narrow8, sourceOf(older.sans10), 3)),
  ],
  [
    'clear9',
    'Capitals of 9 pixels, on a line of 15.',
    softened(drawnFace(regular9, sourceOf(older.sans12), 4)),
  ],
  [
    'clear14',
    'Capitals of 14 pixels, on a line of 23.',
    textFace('Medium', sourceOf(older.sans18), 4),
  ],
  [
    'clear19',
    'Capitals of 19 pixels, on a line of 29.',
    textFace('Regular', sourceOf(older.sans24), 6),
  ],
  [
    'clearBold8',
    'The bold of `clear8`.',
    softened(drawnFace(bold8, sourceOf(older.sansBold10), 3)),
  ],
  [
    'clearBold9',
    'The bold of `clear9`.',
    softened(drawnFace(bold9, sourceOf(older.sansBold12), 3)),
  ],
  [
    'clearDigits21',
    'Digits, capitals and `:.,-+%°/` of 21 pixels, on a line of 24.',
    digitsFace(sourceOf(older.digits24)),
  ],
  [
    'clearDigits28',
    'Digits, capitals and `:.,-+%°/` of 28 pixels, on a line of 32.',
    digitsFace(sourceOf(older.digits32)),
  ],
  [
    'clearDigits43',
    'Digits, capitals and `:.,-+%°/` of 43 pixels, on a line of 48.',
    digitsFace(sourceOf(older.digits48)),
  ],
];

writeFonts('faces', FACES);
