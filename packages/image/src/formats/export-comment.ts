// The comment that opens a C or MicroPython export. It tells people the layout of the bytes, and
// it is how a file is read back, so a wording that has been released never changes.
import type { Packing, PixelFormat, PixelOrder } from '@oledkit/core';
import { FORMATS, PIXEL_FORMATS } from '@oledkit/core/internal';

/** How the values of an array in source code hold pixels. */
export interface ArrayLayout extends Packing {
  /** For `rgb565`: whether the steps are even in light, which is the default, or in sRGB. */
  readonly steps?: 'linear' | 'srgb';
  /** For `rgb565`: whether each value is a whole pixel. Its bytes then count as `high-first`. */
  readonly words?: boolean;
}

/** The words with which the comment starts. */
export const EXPORT_MARK: string = 'Made by oledkit.';

/** The comment's text for one layout. */
export function exportComment(layout: ArrayLayout): string {
  const { format, order = FORMATS[format].order, steps, words } = layout;
  const [bit, end] = order === 'high-first' ? [7, 'high'] : [0, 'low'];
  const color = `RGB565 in ${steps === 'srgb' ? 'sRGB' : 'linear light'}`;
  const layouts: Record<PixelFormat, string> = {
    page: `a byte is 8 pixels of a column, the top one in bit ${bit}`,
    row: `a byte is 8 pixels of a row, the left one in bit ${bit}`,
    nibble: `a byte is 2 pixels of a row, the left one ${end}`,
    byte: 'a byte is a pixel',
    rgb666: 'a pixel is 3 equal bytes',
    word: `2 bytes, the high one first, are 4 pixels of a row, the left one ${end}`,
    rgb565: `a pixel is ${color}, ${words ? 'as one 16-bit value' : `its ${end} byte first`}`,
  };
  return `${EXPORT_MARK} Zero is dark; ${layouts[format]}.`;
}

/** The layout that a text's comment states, if it has one. An editor may have changed its spaces. */
export function statedLayout(text: string): ArrayLayout | undefined {
  const start = text.replaceAll('\u00a0', ' ').indexOf(EXPORT_MARK);
  if (start < 0) return undefined;
  const comment = text.slice(start, start + 400).replace(/[\s*#/]+/g, ' ');
  const orders: PixelOrder[] = ['high-first', 'low-first'];
  const layouts: ArrayLayout[] = [
    ...PIXEL_FORMATS.flatMap((format: PixelFormat) => orders.map((order) => ({ format, order }))),
    ...orders.map((order): ArrayLayout => ({ format: 'rgb565', order, steps: 'srgb' })),
    { format: 'rgb565', words: true },
    { format: 'rgb565', words: true, steps: 'srgb' },
  ];
  return layouts.find((layout: ArrayLayout): boolean => comment.startsWith(exportComment(layout)));
}
