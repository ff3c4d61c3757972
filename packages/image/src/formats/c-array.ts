// A picture that another tool wrote as a C array. Such a file seldom states how its pixels are
// packed, so that is worked out from the number of values and from the picture itself.
import type { Packing } from '@oledkit/core';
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
/** A less likely layout must be smoother by this many standard deviations of random pixels. */
const LEAST_EVIDENCE: number = 2;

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
  const values = numbersOf(code.slice(start + 1, end), 16, name);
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
    return packedPicture(bytes, size, smoothest(fitting, bytes, size), [0]);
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

/** A wrong layout cuts a picture into strips, so neighbouring pixels differ more. */
function smoothest(layouts: readonly ArrayLayout[], bytes: Uint8Array, size: Size): ArrayLayout {
  const scores = layouts.map((layout: ArrayLayout): number => {
    const { width, pixels } = unpack(bytes, size, layout);
    let roughness = 0;
    for (let index = 1; index < pixels.length; index++) {
      if (index % width > 0) roughness += Math.abs(pixels[index] - pixels[index - 1]);
      if (index >= width) roughness += Math.abs(pixels[index] - pixels[index - width]);
    }
    return roughness / 255;
  });
  const least = Math.min(...scores);
  // Random pixels score about 1 each. The more a picture is like them, the more is down to chance.
  const noisiness = scores[0] / (size.width * size.height);
  const isClear = scores[0] - least > LEAST_EVIDENCE * noisiness * Math.sqrt(scores[0]);
  return layouts[isClear ? scores.indexOf(least) : 0];
}
