import { MEBIBYTE } from '@oledkit/core/internal';
import {
  checkSize,
  MOST_PIXELS,
  type Picture,
  type Purpose,
  type Raster,
  type Size,
  stillPicture,
} from './picture.js';
import { drawWithResvg, measureWithResvg } from './resvg.js';
import { decode, hasSharp, metadataOf } from './sharp.js';
import { readSvgRoot, type SvgDocument, writeSvg } from './svg-root.js';

/** CSS pixels in each unit, as browsers have them. */
const UNITS: Readonly<Record<string, number>> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
};
/** Dots an inch. libvips reads units at the density given, and also enlarges by it over 72. */
const DENSITY: number = 96;
const ENLARGEMENT: number = DENSITY / 72;
/** sharp refuses to render more. */
const LONGEST_SIDE: number = 32767;
/** Unless told otherwise, libxml2 refuses 10 MB in one piece, such as an embedded photo. */
const LARGE_FILE_BYTES: number = 3 * MEBIBYTE;

/**
 * sharp rounds an SVG's size to whole pixels before it scales, which ruins a tiny viewBox and
 * overflows on a huge one. So the root element is given the target size instead. The text always
 * goes to sharp as bytes: with no address of its own, it can refer to no other file or host.
 */
export async function openSvg(bytes: Uint8Array, name: string): Promise<Picture> {
  const document = await readSvgRoot(bytes, name);
  const usesSharp = await hasSharp();
  const unlimited = bytes.length > LARGE_FILE_BYTES;
  const viewBox = viewBoxOf(document);
  const measure = async (): Promise<Size> => {
    if (usesSharp) return metadataOf(writeSvg(document), name, { unlimited });
    const size = await measureWithResvg(document, name);
    checkSize(size, name);
    return size;
  };
  const own = statedSize(document, viewBox) ?? (await measure());
  const box = viewBox ?? own;
  // Otherwise the file's own rule for placing its viewBox matters, and both axes scale alike.
  const fillsBox = Math.abs((own.width / own.height / box.width) * box.height - 1) < 1e-3;

  const picture = stillPicture(own, (purpose: Purpose): Promise<Raster> => {
    const scale = Math.max(purpose.width / own.width, purpose.height / own.height);
    const { width, height } = withinLimits(
      fillsBox ? purpose : { width: own.width * scale, height: own.height * scale },
    );
    const enlargement = usesSharp ? ENLARGEMENT : 1;
    const attributes: Record<string, string> = {
      ...document.attributes,
      width: `${width / enlargement}`,
      height: `${height / enlargement}`,
      style: attributeOf(document, 'style').replace(/(?<![\w-])(width|height)\s*:[^;]*/g, ''),
    };
    if (!viewBox) attributes.viewBox = `0 0 ${own.width} ${own.height}`;
    if (fillsBox) attributes.preserveAspectRatio = 'none';
    const sized = { ...document, attributes };
    if (!usesSharp) return drawWithResvg(sized, { width, height }, name);
    return decode(writeSvg(sized), name, { density: DENSITY, unlimited });
  });
  return { ...picture, isVector: true };
}

function attributeOf(document: SvgDocument, key: string): string {
  return document.attributes[key]?.trim() ?? '';
}

function viewBoxOf(document: SvgDocument): Size | undefined {
  const [, , width, height] = attributeOf(document, 'viewBox')
    .split(/[\s,]+/)
    .map(Number);
  return isLength(width) && isLength(height) ? { width, height } : undefined;
}

function statedSize(document: SvgDocument, viewBox: Size | undefined): Size | undefined {
  const width = pixelsOf(attributeOf(document, 'width'));
  const height = pixelsOf(attributeOf(document, 'height'));
  if (isLength(width) && isLength(height)) return { width, height };
  if (!viewBox) return undefined;
  if (isLength(width)) return { width, height: (width * viewBox.height) / viewBox.width };
  if (isLength(height)) return { width: (height * viewBox.width) / viewBox.height, height };
  return viewBox;
}

/** NaN for a percentage, or for nothing. */
function pixelsOf(length: string): number {
  return Number.parseFloat(length) * UNITS[length.slice(-2).replace(/.?[\d.]$/, '')];
}

function isLength(value: number): boolean {
  return value > 0 && value < Infinity;
}

/** A thin picture that must cover the target scales to far more than the target. */
function withinLimits({ width, height }: Size): Size {
  const scale = Math.min(
    1,
    LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  return {
    width: Math.max(1, Math.floor(width * scale + 1e-6)),
    height: Math.max(1, Math.floor(height * scale + 1e-6)),
  };
}
