import { decodeText, textEncodingOf } from '@oledkit/core/internal';
import {
  bufferOf,
  MOST_PIXELS,
  notAPicture,
  type Picture,
  type Purpose,
  type Raster,
  type Size,
  stillPicture,
} from './picture.js';
import { decode, metadataOf } from './sharp.js';

/** An SVG's text, cut around the attributes of its root element. */
interface Document {
  readonly before: string;
  /** The values keep their quotes. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly after: string;
}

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
/** A comment, an instruction, a declaration, or the start of an element, whose name is captured. */
const MARKUP: RegExp =
  /<!--[\s\S]*?(?:-->|$)|<\?[\s\S]*?(?:\?>|$)|<!(?:"[^"]*"|'[^']*'|[^"'>[])*|<([^\s/>]+)/g;
const ATTRIBUTE: RegExp = /\s+([^\s=>]+)\s*=\s*("[^"]*"|'[^']*')/gy;

/**
 * sharp rounds an SVG's size to whole pixels before it scales, which ruins a tiny viewBox and
 * overflows on a huge one. So the root element is given the target size instead. The text always
 * goes to sharp as bytes: with no address of its own, it can refer to no other file or host.
 */
export async function openSvg(bytes: Uint8Array, name: string): Promise<Picture> {
  const document = split(markupOf(bytes), name);
  const viewBox = viewBoxOf(document);
  const own = statedSize(document, viewBox) ?? (await metadataOf(join(document), name));
  const box = viewBox ?? own;
  // Otherwise the file's own rule for placing its viewBox matters, and both axes scale alike.
  const fillsBox = Math.abs((own.width / own.height / box.width) * box.height - 1) < 1e-3;

  return stillPicture(own, (purpose: Purpose): Promise<Raster> => {
    const scale = Math.max(purpose.width / own.width, purpose.height / own.height);
    const { width, height } = withinLimits(
      fillsBox ? purpose : { width: own.width * scale, height: own.height * scale },
    );
    const attributes = new Map(document.attributes);
    attributes.set('width', `"${width / ENLARGEMENT}"`);
    attributes.set('height', `"${height / ENLARGEMENT}"`);
    if (!viewBox) attributes.set('viewBox', `"0 0 ${own.width} ${own.height}"`);
    if (fillsBox) attributes.set('preserveAspectRatio', '"none"');
    const style = attributes.get('style');
    if (style) attributes.set('style', style.replace(/(?<![\w-])(width|height)\s*:[^;"']*/g, ''));
    return decode(join({ ...document, attributes }), name, { density: DENSITY });
  });
}

/** One character a byte, so that any 8-bit encoding that the file declares passes through. */
function markupOf(bytes: Uint8Array): string {
  const utf16 = textEncodingOf(bytes) !== 'utf-8';
  const markup = (utf16 ? Buffer.from(decodeText(bytes)) : bufferOf(bytes)).toString('latin1');
  // A declaration must come first of all, and one that says UTF-16 is no longer true.
  return markup.slice(markup.indexOf('<')).replace(/^<\?xml[^>]*utf-16[^>]*>/i, '');
}

function split(markup: string, name: string): Document {
  for (const { 0: text, 1: element, index } of markup.matchAll(MARKUP)) {
    if (element === undefined) continue;
    if (!/(^|:)svg$/.test(element)) break;
    const start = index + text.length;
    const attributes = new Map<string, string>();
    let end = start;
    for (const [whole, key, value] of markup.slice(start).matchAll(ATTRIBUTE)) {
      attributes.set(key, value);
      end += whole.length;
    }
    return { before: markup.slice(0, start), attributes, after: markup.slice(end) };
  }
  throw notAPicture(name, 'it is HTML or XML, but not SVG');
}

function join({ before, attributes, after }: Document): Uint8Array {
  const pairs = Array.from(attributes, ([key, value]: string[]): string => ` ${key}=${value}`);
  return Buffer.from(before + pairs.join('') + after, 'latin1');
}

function attributeOf(document: Document, key: string): string {
  return document.attributes.get(key)?.slice(1, -1).trim() ?? '';
}

function viewBoxOf(document: Document): Size | undefined {
  const [, , width, height] = attributeOf(document, 'viewBox')
    .split(/[\s,]+/)
    .map(Number);
  return isLength(width) && isLength(height) ? { width, height } : undefined;
}

function statedSize(document: Document, viewBox: Size | undefined): Size | undefined {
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
