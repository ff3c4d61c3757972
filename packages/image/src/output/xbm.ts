import { type DitherMethod, encode, type Surface } from '@oledkit/core';
import { checkSurface } from '@oledkit/core/internal';
import { checkOptions } from '../checks.js';
import { cBytes, prefixOf } from './source-code.js';

/** How a surface is written as an XBM. */
export interface XbmOptions {
  /** The start of each name in the file. Any text is made safe. Default `image`. */
  readonly name?: string;
  /** How grays become lit and dark pixels. Default `none`. */
  readonly dither?: DitherMethod;
}

/** Writes an X bitmap, which is also C. A set bit is a lit pixel, and the left one is bit 0. */
export function toXbm(source: Surface, options: XbmOptions = {}): string {
  checkSurface('source', source);
  checkOptions(options);
  const prefix = prefixOf(options.name);
  const bytes = encode(source, { format: 'row', order: 'low-first', dither: options.dither });
  // Readers of XBM are not C compilers: some take only this shape, with no comment or last comma.
  return `#define ${prefix}_width ${source.width}
#define ${prefix}_height ${source.height}
static unsigned char ${prefix}_bits[] = {
${cBytes(bytes, '  ').slice(0, -1)}
};
`;
}
