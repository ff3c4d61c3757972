// The comment that opens a C or MicroPython export. It tells people the layout of the bytes, and
// it is how a file is read back, so a wording that has been released never changes.
import type { Packing, PixelFormat, PixelOrder } from '@oledkit/core';
import { FORMATS, PIXEL_FORMATS } from '@oledkit/core/internal';

/** The words with which the comment starts. */
export const EXPORT_MARK: string = 'Made by oledkit.';

/** The comment's text for one packing. */
export function exportComment({ format, order = FORMATS[format].order }: Packing): string {
  const [bit, end] = order === 'high-first' ? [7, 'high'] : [0, 'low'];
  const layouts: Record<PixelFormat, string> = {
    page: `a byte is 8 pixels of a column, the top one in bit ${bit}`,
    row: `a byte is 8 pixels of a row, the left one in bit ${bit}`,
    nibble: `a byte is 2 pixels of a row, the left one ${end}`,
    byte: 'a byte is a pixel',
    rgb666: 'a pixel is 3 equal bytes',
    word: `2 bytes, the high one first, are 4 pixels of a row, the left one ${end}`,
    rgb565: `a pixel is RGB565 in linear light, its ${end} byte first`,
  };
  return `${EXPORT_MARK} Zero is dark; ${layouts[format]}.`;
}

/** The packing that a text's comment states, if it has one. An editor may have changed its spaces. */
export function statedPacking(text: string): Packing | undefined {
  const start = text.replaceAll('\u00a0', ' ').indexOf(EXPORT_MARK);
  if (start < 0) return undefined;
  const comment = text.slice(start, start + 400).replace(/[\s*#/]+/g, ' ');
  const orders: PixelOrder[] = ['high-first', 'low-first'];
  return PIXEL_FORMATS.flatMap((format: PixelFormat): Packing[] =>
    orders.map((order: PixelOrder): Packing => ({ format, order })),
  ).find((packing: Packing): boolean => comment.startsWith(exportComment(packing)));
}
