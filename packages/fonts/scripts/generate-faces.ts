// Writes src/bundled/faces.generated.ts, the faces of the themes. Each takes its lines and its rare
// characters from an older font, so run generate-fonts.ts first if those have changed. On Debian:
//
//   apt-get install fonts-inter fonts-dejavu-core fonts-bebas-neue
//   npx tsx packages/fonts/scripts/generate-faces.ts
import type { Font } from '@oledkit/core';
import {
  digits24,
  digits32,
  digits48,
  fixed4x6,
  sans8,
  sans10,
  sans12,
  sans18,
  sans24,
  sansBold10,
  sansBold12,
} from '../src/bundled/fonts.generated.js';
import type { BundledFont } from './bundled/families.js';
import { readSheet } from './bundled/sheets.js';
import { type SourceFont, sourceOf } from './bundled/sources.js';
import { type NamedFont, writeFonts } from './bundled/write-fonts.js';
import {
  type Drawings,
  derived,
  drawnFace,
  emboldened,
  enlarged,
  softened,
} from './faces/drawn-faces.js';
import { spacedAsInThemes, withLowAccents, withNarrowForms } from './faces/older-cells.js';
import { digitsFace, textFace } from './faces/outline-faces.js';

const regular8: Drawings = readSheet('regular8');
const regular9: Drawings = derived(regular8, enlarged, readSheet('regular9'));
/** The Cyrillic of `sans10` is narrower than its Latin, so `clear8` has its own for a few letters. */
const withCyrillic8: Drawings = new Map([...regular8, ...readSheet('cyrillic8')]);
const bold8: Drawings = derived(regular8, emboldened, readSheet('bold8'));
const bold9: Drawings = derived(bold8, enlarged, readSheet('bold9'));

/** `sheet` has the narrow forms that are drawn. */
function inCellsOf(
  older: Font,
  draw: (model: SourceFont) => BundledFont,
  sheet?: string,
): BundledFont {
  const model = older === sans8 ? spacedAsInThemes(sourceOf(older)) : sourceOf(older);
  // A line of 6 pixels has no room for accents, so those of `clear5` all rise above it.
  const face = older === fixed4x6 ? draw(model) : withLowAccents(draw(model), model);
  return withNarrowForms(face, model, sheet);
}

const FACES: readonly NamedFont[] = [
  [
    'clear5',
    'Capitals of 5 pixels, on a line of 6. It is always crisp.',
    inCellsOf(fixed4x6, (model) => drawnFace(readSheet('regular5'), model, 2), 'narrow5'),
  ],
  [
    'clear7',
    'Capitals of 7 pixels, on a line of 11. It is always crisp.',
    inCellsOf(sans8, (model) => drawnFace(readSheet('regular7'), model, 2), 'narrow7'),
  ],
  [
    'clear8',
    'Capitals of 8 pixels, on a line of 13.',
    inCellsOf(sans10, (model) => softened(drawnFace(withCyrillic8, model, 3)), 'narrow8'),
  ],
  [
    'clear9',
    'Capitals of 9 pixels, on a line of 15.',
    inCellsOf(sans12, (model) => softened(drawnFace(regular9, model, 4)), 'narrow9'),
  ],
  [
    'clear14',
    'Capitals of 14 pixels, on a line of 23.',
    inCellsOf(sans18, (model) => textFace('Medium', model, 4), 'narrow14'),
  ],
  [
    'clear19',
    'Capitals of 19 pixels, on a line of 29.',
    inCellsOf(sans24, (model) => textFace('Regular', model, 6)),
  ],
  [
    'clearBold8',
    'The bold of `clear8`.',
    inCellsOf(sansBold10, (model) => softened(drawnFace(bold8, model, 3)), 'narrow-bold8'),
  ],
  [
    'clearBold9',
    'The bold of `clear9`.',
    inCellsOf(sansBold12, (model) => softened(drawnFace(bold9, model, 3)), 'narrow-bold9'),
  ],
  [
    'clearDigits21',
    'Digits, capitals and `:.,-+%°/` of 21 pixels, on a line of 24.',
    inCellsOf(digits24, digitsFace),
  ],
  [
    'clearDigits28',
    'Digits, capitals and `:.,-+%°/` of 28 pixels, on a line of 32.',
    inCellsOf(digits32, digitsFace),
  ],
  [
    'clearDigits43',
    'Digits, capitals and `:.,-+%°/` of 43 pixels, on a line of 48.',
    inCellsOf(digits48, digitsFace),
  ],
];

writeFonts('faces', FACES);
