import { type Font, OledError } from '@oledkit/core';
import { isOutOfMemory, readSource, sourceName, warnOnce } from '@oledkit/core/internal';
import { type BitmapFile, bitmapFont } from './bitmap/bitmap-file.js';
import { isBdf, parseBdf } from './bitmap/parse-bdf.js';
import { isCSource, parseGfx } from './bitmap/parse-gfx.js';
import { nearestStrike, parseOtb } from './bitmap/parse-otb.js';
import { isPcf, parsePcf } from './bitmap/parse-pcf.js';
import { isPsf, parsePsf } from './bitmap/parse-psf.js';
import { listStrikes, openStrike } from './bitmap/strikes.js';
import { isSfnt, readTables, type Tables } from './files/sfnt.js';
import { unpack } from './files/unpack.js';
import { damaged, drawsNothing, fontError, LARGEST_FONT_BYTES } from './font-error.js';
import { importUnbundled } from './libraries.js';
import { checkChoices, type FontChoices, type LoadFontOptions } from './options.js';
import { openOutlineFont } from './outline/open-outline-font.js';
import { isColored, openTypeface } from './outline/typeface.js';

export async function readFont(
  source: string | URL | Uint8Array,
  options: LoadFontOptions,
): Promise<Font> {
  try {
    return await readAnyFormat(source, checkChoices(options));
  } catch (error) {
    // Unpacking takes any failure for damage, so its cause is asked too.
    const cause = error instanceof OledError ? error.code !== 'TOO_LARGE' && error.cause : error;
    if (!isOutOfMemory(cause)) throw error;
    const reason = 'there is not enough memory for it. Use a subset of it, or a smaller font.';
    throw fontError('TOO_LARGE', sourceName(source, 'font'), reason, cause);
  }
}

/** Tells a font's format by its content, and hands it to the reader for that. */
async function readAnyFormat(
  source: string | URL | Uint8Array,
  choices: FontChoices,
): Promise<Font> {
  const { bytes, name } = await readSource(source, {
    noun: 'font',
    limit: LARGEST_FONT_BYTES,
    files: () => importUnbundled('node:fs/promises'),
  });
  const file = await unpack(bytes, name);
  if (isSfnt(file)) return readSfnt(readTables(file, choices.face, name), name, choices);
  const parsed = parseBitmaps(file, name, choices.face);
  warnOfOutlineChoices(choices, name);
  return bitmapFont(parsed, name, choices.charset);
}

function parseBitmaps(file: Uint8Array, name: string, face: number): BitmapFile {
  if (isBdf(file)) return parseBdf(file, name);
  if (isPcf(file)) return parsePcf(file, name);
  if (isPsf(file)) return parsePsf(file, name);
  if (isCSource(file)) return parseGfx(file, name, face);
  if (file.length === 0) throw damaged(name, 'it is empty');
  const formats = 'TTF, OTF, TTC, WOFF, WOFF2, OTB, BDF, PCF, PSF or Adafruit GFX';
  throw fontError('INVALID_FONT', name, `it is not a font in a known format. Use ${formats}.`);
}

/** A TrueType or OpenType file may hold outlines, bitmaps or both. */
async function readSfnt(tables: Tables, name: string, choices: FontChoices): Promise<Font> {
  const strikes = listStrikes(tables);
  const typeface = await openTypeface(tables, name, strikes.length > 0);
  if (typeface) {
    const strike = strikes.find(({ size, depth }): boolean => size === choices.size && depth === 1);
    return openOutlineFont(typeface, name, choices, strike && openStrike(tables, strike));
  }
  if (strikes.length === 0) {
    const cause = isColored(tables)
      ? 'it holds colour pictures and no outlines, as colour emoji do'
      : 'its characters have neither outlines nor bitmaps';
    throw drawsNothing(name, cause);
  }
  warnOfOutlineChoices(choices, name);
  const strike = nearestStrike(strikes, choices.size, choices.isSizeChosen, name);
  return bitmapFont(parseOtb(tables, strike), name);
}

function warnOfOutlineChoices({ variations, features }: FontChoices, name: string): void {
  if (variations.size + features.size === 0) return;
  warnOnce(`Variations and features are ignored, as ${name} has only bitmaps.`);
}
