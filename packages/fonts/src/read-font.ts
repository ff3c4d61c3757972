import type { Font } from '@oledkit/core';
import { bdfFont, isBdf } from './bitmap/bdf-font.js';
import type { Charset } from './bitmap/charsets.js';
import { isSfnt, readTables, tagAt } from './files/sfnt.js';
import { unpack } from './files/unpack.js';
import { damaged, fontError } from './font-error.js';
import { OutlineFont } from './outline/outline-font.js';
import { openTypeface } from './outline/typeface.js';

interface FontChoices {
  readonly size: number;
  readonly face: number;
  readonly charset: Charset | undefined;
}

const PCF_TAG: string = '\x01fcp';

/** Tells a font's format by its content, and hands it to the reader for that. */
export async function readFont(
  bytes: Uint8Array,
  name: string,
  { size, face, charset }: FontChoices,
): Promise<Font> {
  const file = await unpack(bytes, name);
  if (isSfnt(file)) {
    return new OutlineFont(await openTypeface(readTables(file, face, name), name), size);
  }
  if (isBdf(file)) return bdfFont(file, name, charset);
  if (file.length === 0) throw damaged(name, 'it is empty');
  const reason =
    tagAt(file, 0) === PCF_TAG
      ? 'it is a PCF font. Convert it to BDF with pcf2bdf.'
      : 'it is not a font in a known format. Use a BDF, TTF, OTF, TTC, WOFF or WOFF2 file.';
  throw fontError('INVALID_FONT', name, reason);
}
