import type { DitherMethod, Surface } from '@oledkit/core';
import { checkSurface, optionChecker } from '@oledkit/core/internal';
import { checkOptions } from '../checks.js';
import { packed } from './firmware.js';
import { cBytes, prefixOf } from './source-code.js';

/** How a surface is written as an XBM. */
export interface XbmOptions {
  /** The start of each name in the file. Any text is made safe. Default `image`. */
  readonly name?: string;
  /** How grays become lit and dark pixels. Default `none`. */
  readonly dither?: DitherMethod;
}

const checkKeys: (options: object) => void = optionChecker('toXbm', 'name dither');

/** Writes an X bitmap, which is also C. A set bit is a lit pixel, and the left one is bit 0. */
export function toXbm(source: Surface, options: XbmOptions = {}): string {
  checkSurface('source', source);
  checkOptions(options);
  checkKeys(options);
  const prefix = prefixOf(options.name);
  const bytes = packed(source, { format: 'row', order: 'low-first', dither: options.dither });
  // Readers of XBM are not C compilers: some take only this shape, with no comment or last comma.
  return `#define ${prefix}_width ${source.width}
#define ${prefix}_height ${source.height}
static unsigned char ${prefix}_bits[] = {
${cBytes(bytes, '  ').slice(0, -1)}
};
`;
}
