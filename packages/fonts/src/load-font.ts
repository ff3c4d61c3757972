import type { Font } from '@oledkit/core';
import { checkInteger, checkNumber, invalid, readSource } from '@oledkit/core/internal';
import { type Charset, findCharset } from './bitmap/charsets.js';
import { LARGEST_FONT_BYTES } from './font-error.js';

/** How `loadFont` reads a font. */
export interface LoadFontOptions {
  /** Pixels an em, from 1 to 1024. A BDF font has one size and ignores this. Default 12. */
  readonly size?: number;
  /** How a BDF font numbers its glyphs, such as `'windows-1251'`. Default: as the file says. */
  readonly charset?: string;
  /** Which font of a collection (TTC) to take, counted from 0. Default 0. */
  readonly face?: number;
}

const DEFAULT_SIZE: number = 12;
const LARGEST_SIZE: number = 1024;
const LAST_FACE: number = 0xffff;

/**
 * Loads a BDF, TTF, OTF, TTC, WOFF or WOFF2 font, gzipped or not, from a local file or from bytes.
 * The format is told by the content. The limit is 128 MiB unpacked, and 32 MiB for BDF.
 */
export async function loadFont(
  source: string | URL | Uint8Array,
  options: LoadFontOptions = {},
): Promise<Font> {
  if (typeof options !== 'object' || options === null) {
    throw invalid('The options', 'an object, such as { size: 12 }', options);
  }
  const size = checkNumber('size', options.size ?? DEFAULT_SIZE, 1, LARGEST_SIZE);
  const face = checkInteger('face', options.face ?? 0, 0, LAST_FACE);
  const charset = options.charset === undefined ? undefined : checkCharset(options.charset);
  const { bytes, name } = await readSource(source, {
    noun: 'font',
    limit: LARGEST_FONT_BYTES,
    files: () => import('node:fs/promises'),
  });
  // Split off, so that a program with bundled fonts alone never loads the readers.
  const { readFont } = await import('./read-font.js');
  return readFont(bytes, name, { size, face, charset });
}

function checkCharset(name: string): Charset {
  const charset = typeof name === 'string' ? findCharset(name) : undefined;
  if (charset !== undefined) return charset;
  throw invalid('charset', 'a name such as "unicode", "iso-8859-2" or "windows-1251"', name);
}
