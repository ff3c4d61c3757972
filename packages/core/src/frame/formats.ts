import { OledError } from '../errors.js';
import { checkChoice, checkSurfaceSize, invalid } from '../support/checks.js';
import type { Kernels } from './kernels.js';
import { RGB565_LEVELS } from './rgb565.js';

/**
 * How pixels are packed into bytes. Rows and pages are padded with dark pixels.
 *
 * - `page`: a byte is 8 pixels of a column.
 * - `nibble`: a byte is 2 pixels of a row.
 * - `row`: a byte is 8 pixels of a row.
 * - `byte`: a byte is the light of 1 pixel: 00 or FF at 2 levels, 17 times the level at 16.
 * - `rgb666`: a pixel is 3 bytes, each 4 times the level, as the SSD1357 takes gray.
 * - `word`: 16 bits, high byte first, are 4 pixels of a row, as the SSD1363 takes them.
 * - `rgb565`: a pixel is 16 bits: 5 of red at the top, 6 of green and 5 of blue. The one format that
 *   holds colour; the others take a colour surface's luminance.
 */
export type PixelFormat = 'page' | 'nibble' | 'row' | 'byte' | 'rgb666' | 'word' | 'rgb565';

/**
 * The end of a byte or word that holds its first pixel, which is the left or the top one. For
 * `rgb565`, the byte of a pixel that comes first.
 */
export type PixelOrder = 'high-first' | 'low-first';

/** The layout of packed bytes. */
export interface Packing {
  /** How pixels are grouped into bytes. */
  readonly format: PixelFormat;
  /** Default `low-first` for `page` and `word`, and else `high-first`. */
  readonly order?: PixelOrder;
}

/** The layout and size of a packed picture. */
export interface FrameLayout extends Packing {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
}

/** A format's cell is its smallest block of whole pixels that fills whole bytes. */
export interface FormatFacts {
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly cellBytes: number;
  readonly mostLevels: 2 | 16;
  readonly order: PixelOrder;
  /** Whether it holds red, green and blue. Then 16 levels stand for all of their steps. */
  readonly color?: true;
  readonly kernel: Extract<keyof Kernels, `pack${string}`>;
}

export const FORMATS: Readonly<Record<PixelFormat, FormatFacts>> = {
  page: {
    cellWidth: 1,
    cellHeight: 8,
    cellBytes: 1,
    mostLevels: 2,
    order: 'low-first',
    kernel: 'packPage',
  },
  nibble: {
    cellWidth: 2,
    cellHeight: 1,
    cellBytes: 1,
    mostLevels: 16,
    order: 'high-first',
    kernel: 'packNibble',
  },
  row: {
    cellWidth: 8,
    cellHeight: 1,
    cellBytes: 1,
    mostLevels: 2,
    order: 'high-first',
    kernel: 'packRow',
  },
  byte: {
    cellWidth: 1,
    cellHeight: 1,
    cellBytes: 1,
    mostLevels: 16,
    order: 'high-first',
    kernel: 'packByte',
  },
  rgb666: {
    cellWidth: 1,
    cellHeight: 1,
    cellBytes: 3,
    mostLevels: 16,
    order: 'high-first',
    kernel: 'packRgb666',
  },
  word: {
    cellWidth: 4,
    cellHeight: 1,
    cellBytes: 2,
    mostLevels: 16,
    order: 'low-first',
    kernel: 'packWord',
  },
  rgb565: {
    cellWidth: 1,
    cellHeight: 1,
    cellBytes: 2,
    mostLevels: 16,
    order: 'high-first',
    color: true,
    kernel: 'packRgb565',
  },
};

export const PIXEL_FORMATS: readonly PixelFormat[] = Object.keys(FORMATS) as PixelFormat[];

const PIXEL_ORDERS: readonly PixelOrder[] = ['high-first', 'low-first'];

/** Checks the options that name a format, which may be missing altogether in plain JavaScript. */
export function checkFormat(options: { readonly format: PixelFormat }): FormatFacts {
  return FORMATS[checkChoice('format', options?.format, PIXEL_FORMATS)];
}

export function isHighFirst({ format, order }: Packing): boolean {
  return checkChoice('order', order ?? FORMATS[format].order, PIXEL_ORDERS) === 'high-first';
}

export function checkLevels(format: PixelFormat, levels: number | undefined): 2 | 16 {
  const { mostLevels } = FORMATS[format];
  if (levels === undefined || levels === mostLevels) return mostLevels;
  if (levels === 2) return levels;
  throw invalid('levels', `${mostLevels === 2 ? '2' : '2 or 16'} for the ${format} format`, levels);
}

/** The levels of each plane that a format packs: one plane, or red, green and blue. */
export function planeLevels({ color }: FormatFacts, levels: 2 | 16): readonly number[] {
  if (!color) return [levels];
  return levels === 2 ? [2, 2, 2] : RGB565_LEVELS;
}

/** The bytes in one row of cells. */
export function packedRowBytes(facts: FormatFacts, width: number): number {
  return Math.ceil(width / facts.cellWidth) * facts.cellBytes;
}

export function packedBytes(facts: FormatFacts, width: number, height: number): number {
  return packedRowBytes(facts, width) * Math.ceil(height / facts.cellHeight);
}

/** Checks that a user's bytes are one whole picture of that layout. */
export function checkPacked(name: string, bytes: Uint8Array, layout: FrameLayout): FormatFacts {
  const facts = checkFormat(layout);
  const { format, width, height } = layout;
  checkSurfaceSize(width, height);
  if (!(bytes instanceof Uint8Array)) throw invalid(name, 'a Uint8Array', bytes);
  const length = packedBytes(facts, width, height);
  if (bytes.length === length) return facts;
  throw new OledError(
    'INVALID_ARGUMENT',
    `${name} holds ${bytes.length} bytes, but ${width}x${height} in the ${format} format takes ` +
      `${length}. Check the size and the format.`,
  );
}
