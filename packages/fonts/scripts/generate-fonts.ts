// Writes src/bundled/fonts.generated.ts. On Debian:
//
//   apt-get install xfonts-base xfonts-75dpi xfonts-cronyx-75dpi fonts-dejavu-core \
//     fonts-bebas-neue pcf2bdf otf2bdf
//   npx tsx packages/fonts/scripts/generate-fonts.ts
//
// Run generate-faces.ts afterwards, since the clear faces borrow glyphs from these fonts.
import {
  type BundledFont,
  digitsFont,
  fixedFont,
  sansFont,
  withLetterGaps,
} from './bundled/families.js';
import { mended, withAccentsInLine, withLettersApart, withOvalO } from './bundled/mend.js';
import { outlineFont, type SourceFont, x11Font } from './bundled/sources.js';
import { type NamedFont, writeFonts } from './bundled/write-fonts.js';

function dejaVu(face: string, size: number): Promise<SourceFont> {
  return outlineFont(`truetype/dejavu/DejaVu${face}.ttf`, size);
}

const [cell5x7, cell6x10, cell6x12, cell6x13, cell7x13, cell9x15]: SourceFont[] = await Promise.all(
  ['5x7', '6x10', '6x12', '6x13', '7x13', '9x15'].map((name) => x11Font(`misc/${name}`)),
);
const bold11: SourceFont = await dejaVu('Sans-Bold', 11);
const SYMBOLS_10: readonly SourceFont[] = [cell7x13, cell6x13, cell6x12];
const SYMBOLS_12: readonly SourceFont[] = [cell9x15, ...SYMBOLS_10];

async function smallSans(
  name: string,
  cronyx: string,
  greek: SourceFont,
  symbols: readonly SourceFont[],
): Promise<BundledFont> {
  const cyrillic = await x11Font(`75dpi/${cronyx}_c`);
  return sansFont(name, { greek, cyrillic, symbols });
}

async function largeSans(name: string, size: number): Promise<BundledFont> {
  const donor = await dejaVu('Sans', size);
  const font = await sansFont(name, { greek: donor, cyrillic: donor, symbols: [donor] });
  return withAccentsInLine(font, donor.find);
}

const FONTS: readonly NamedFont[] = [
  [
    'fixed4x6',
    'The smallest font: 32 columns and 10 lines on 128x64 pixels.',
    await fixedFont('4x6', [cell5x7]),
  ],
  [
    'fixed5x7',
    'A compact font: 25 columns and 9 lines on 128x64 pixels.',
    await fixedFont('5x7', [cell6x12]),
  ],
  [
    'fixed6x10',
    'An everyday font: 21 columns and 6 lines on 128x64 pixels.',
    await fixedFont('6x10', [cell6x12]),
  ],
  [
    'fixed6x13',
    'A tall font: 21 columns and 4 lines on 128x64 pixels.',
    await fixedFont('6x13', [cell6x12]),
  ],
  [
    'fixed10x20',
    'A large font: 12 columns and 3 lines on 128x64 pixels.',
    await fixedFont('10x20', [await dejaVu('SansMono-Bold', 17), cell9x15]),
  ],
  [
    'sans8',
    'A proportional font of 8 pixels an em.',
    withAccentsInLine(await smallSans('helvR08', 'crox1h', cell6x10, [cell6x10, cell6x12])),
  ],
  [
    'sans10',
    'A proportional font of 10 pixels an em.',
    withAccentsInLine(await smallSans('helvR10', 'crox2h', await dejaVu('Sans', 11), SYMBOLS_10)),
  ],
  [
    'sans12',
    'A proportional font of 12 pixels an em.',
    withAccentsInLine(await smallSans('helvR12', 'crox3h', await dejaVu('Sans', 12), SYMBOLS_12)),
  ],
  ['sans18', 'A proportional font of 18 pixels an em.', await largeSans('helvR18', 19)],
  ['sans24', 'A proportional font of 24 pixels an em.', await largeSans('helvR24', 25)],
  [
    'sansBold10',
    'The bold of `sans10`.',
    withAccentsInLine(
      withLetterGaps(
        await sansFont('helvB10', { greek: bold11, cyrillic: bold11, symbols: SYMBOLS_10 }),
      ),
    ),
  ],
  [
    'sansBold12',
    'The bold of `sans12`.',
    withAccentsInLine(
      withLetterGaps(
        await smallSans('helvB12', 'crox3hb', await dejaVu('Sans-Bold', 12), SYMBOLS_12),
      ),
    ),
  ],
  [
    'digits24',
    'Digits of one width, capitals and `:.,-+%°/`, on a line of 24 pixels.',
    await digitsFont(24, 30),
  ],
  [
    'digits32',
    'Digits of one width, capitals and `:.,-+%°/`, on a line of 32 pixels.',
    await digitsFont(32, 40),
  ],
  [
    'digits48',
    'Digits of one width, capitals and `:.,-+%°/`, on a line of 48 pixels.',
    await digitsFont(48, 62),
  ],
];

/** The cells of the two smallest fixed fonts are too narrow to keep all Cyrillic letters apart. */
function finished(name: string, font: BundledFont): BundledFont {
  if (name.startsWith('fixed')) return mended(name, font);
  const redrawn = name.startsWith('digits') ? withOvalO(font) : mended(name, font);
  return withLettersApart(redrawn, name === 'sans8' ? 'first' : 'last');
}

writeFonts(
  'fonts',
  FONTS.map(([name, summary, font]): NamedFont => [name, summary, finished(name, font)]),
);
