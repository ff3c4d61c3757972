// A picture that another tool wrote as a C array. Such a file seldom states how its pixels are
// packed, so that is worked out from the number of values and from the picture itself.
import type { Packing, Surface } from '@oledkit/core';
import { checkSurfaceSize } from '@oledkit/core/internal';
import type { ArrayLayout } from './export-comment.js';
import { bytesOfArray, frameBytesOf, packedPicture, unpack } from './packed.js';
import { cutShort, type Picture, type Size, unsupported } from './picture.js';
import { numbersOf, withoutComments } from './source-code.js';

/** What the caller knows about an array. The size counts if the file states none that fits. */
export interface ArrayHints extends Partial<Size> {
  readonly packing?: Packing;
}

const ARRAY_START: RegExp = /\[[^\]]{0,80}\][\w\s]{0,80}=\s*\{/;
const BARE_NUMBERS: RegExp = /^\s*(0x[\da-f]+\s*,\s*){2}/i;
/** As in image2cpp's comment: 'logo', 128x64px. */
const SIZE_COMMENT: RegExp = /\b(\d{1,5}) ?x ?(\d{1,5}) ?(?:px|pixels)\b/i;

/** The likeliest first. Other tools write colours in sRGB, as a TFT takes them. */
const BYTE_LAYOUTS: readonly ArrayLayout[] = [
  { format: 'row', order: 'high-first' },
  { format: 'row', order: 'low-first' },
  { format: 'page', order: 'low-first' },
  { format: 'nibble', order: 'high-first' },
  { format: 'byte' },
  { format: 'rgb565', order: 'high-first', steps: 'srgb' },
  { format: 'rgb565', order: 'low-first', steps: 'srgb' },
];
/** A less usual layout must describe the picture in this many fewer bits. */
const LEAST_EVIDENCE: number = 4;
/** The neighbours from which a pixel is predicted, as steps across and down. */
const NEIGHBORS: readonly (readonly number[])[] = [
  [-1, 0],
  [-2, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
  [0, -2],
];

/** Whether a text starts like a C array, or like a bare list of hexadecimal values. */
export function isCArray(head: string): boolean {
  const code = withoutComments(head);
  return ARRAY_START.test(code) || BARE_NUMBERS.test(code);
}

/** Opens the first array in a text. */
export function openCArray(text: string, hints: ArrayHints, name: string): Picture {
  const code = withoutComments(text);
  const start = code.indexOf('{', code.search(ARRAY_START));
  const end = start < 0 ? code.length : code.indexOf(';', start);
  if (end < 0) throw cutShort(name);
  // Arduino writes 0b0101 as B0101.
  const values = numbersOf(code.slice(start + 1, end).replace(/\bB/g, '0b'), 16, name);
  const declaration = code.slice(0, Math.max(0, start)).split(/;|#.*/).at(-1) ?? '';
  const words = /\b(short|uint16_t)\b/.test(declaration) || values.some((value) => value > 255);
  const bytes = bytesOfArray(values, words);
  const layouts = hints.packing ? [{ ...hints.packing, steps: 'srgb' as const }] : BYTE_LAYOUTS;
  const sizes = [
    declaredSize(code.slice(0, Math.max(0, start))),
    commentedSize(text),
    hints,
  ].filter(isKnown);
  for (const { width, height } of sizes) {
    const size = { width, height };
    const fitting = layouts.filter((layout) => frameBytesOf(size, layout) === bytes.length);
    if (fitting.length === 0) continue;
    checkSurfaceSize(width, height);
    return packedPicture(bytes, size, likeliest(fitting, bytes, size), [0]);
  }
  if (sizes.length === 0) {
    throw unsupported(
      name,
      'it is a C array that does not state its size. Give its width and height',
    );
  }
  const [{ width, height }] = sizes;
  const packing = hints.packing ? `the ${hints.packing.format} packing` : 'any usual packing';
  throw unsupported(
    name,
    `its ${values.length} values do not make ${width}x${height} pixels in ${packing}. ` +
      'Give the width, height and packing that the array was made with',
  );
}

function isKnown(size: Partial<Size>): size is Size {
  return Boolean(size.width && size.height);
}

/** The last width and height before the array. A sketch declares those of its screen first. */
function declaredSize(code: string): Partial<Size> {
  const [width, height] = [/width[\s=(]+(\d+)/gi, /height[\s=(]+(\d+)/gi].map(
    (pattern: RegExp): number => Number([...code.matchAll(pattern)].at(-1)?.[1]),
  );
  return { width, height };
}

function commentedSize(text: string): Partial<Size> {
  const [, width, height] = SIZE_COMMENT.exec(text)?.map(Number) ?? [];
  return { width, height };
}

/** A wrong layout cuts a picture into strips, which makes its pixels harder to predict. */
function likeliest(layouts: readonly ArrayLayout[], bytes: Uint8Array, size: Size): ArrayLayout {
  const costs = layouts.map(
    (layout: ArrayLayout, index: number): number =>
      bitsToDescribe(unpack(bytes, size, layout)) + (index > 0 ? LEAST_EVIDENCE : 0),
  );
  return layouts[costs.indexOf(Math.min(...costs))];
}

/**
 * The size to which a coder like JBIG's would compress the picture's light and dark pixels. Unlike
 * smoothness, this also suits a dithered picture, whose neighbouring pixels differ on purpose.
 */
function bitsToDescribe({ width, pixels }: Surface): number {
  const offsets = NEIGHBORS.map(([across, down]): number => across + down * width);
  // For each pattern of neighbours, how often the pixel was dark and how often it was light.
  const counts = new Float64Array(2 << NEIGHBORS.length).fill(0.5);
  let bits = 0;
  for (let index = 0; index < pixels.length; index++) {
    let pattern = 0;
    for (const offset of offsets) pattern = 2 * pattern + (pixels[index + offset] >> 7);
    const seen = 2 * pattern + (pixels[index] >> 7);
    bits += Math.log2((counts[2 * pattern] + counts[2 * pattern + 1]) / counts[seen]++);
  }
  return bits;
}
