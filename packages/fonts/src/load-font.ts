import type { Font } from '@oledkit/core';
import { invalid } from '@oledkit/core/internal';
import type { LoadFontOptions } from './options.js';

/**
 * Loads a font from a local file or from bytes: TTF, OTF, TTC, WOFF, WOFF2, OTB, BDF, PCF, PSF or
 * an Adafruit GFX header, gzipped or not. The format is told by the content. The limit is 128 MiB
 * unpacked, 32 MiB for BDF and 16 MiB for a header.
 */
export async function loadFont(
  source: string | URL | Uint8Array,
  options: LoadFontOptions = {},
): Promise<Font> {
  if (typeof options !== 'object' || options === null) {
    throw invalid('The options', 'an object, such as { size: 12 }', options);
  }
  // Copied now, as the caller may change the object for its next call before this one reads it.
  // Those that are named may also be inherited.
  const { size, face, charset, variations, features } = options;
  const copy = {
    ...options,
    size,
    face,
    charset,
    variations: copyOf(variations),
    features: copyOf(features),
  };
  // Split off, so that a program with bundled fonts alone never loads the readers.
  const { readFont } = await import('./read-font.js');
  return readFont(source, copy);
}

function copyOf<Value>(value: Value): Value {
  return value?.constructor === Object ? { ...value } : value;
}
