import { type GlyphMask, Surface } from '@oledkit/core';
import { extentOf, type Outline } from './outline.js';

/** Samples across a pixel in the search for thin strokes. Odd, so that one lies on the centre. */
const SAMPLES: number = 9;
const CENTRE: number = (SAMPLES - 1) / 2;
/** In samples. Anything thinner is the tip of a corner or a curve. */
const THINNEST_STROKE: number = 2;
/** A larger glyph has no strokes under a pixel that matter, and sampling it would cost much. */
const LARGEST_SAMPLED_SIDE: number = 96;
/** Only a damaged font has a glyph beyond this, even at the largest size. */
const LARGEST_SIDE: number = 4096;
/** Light from one of 16 levels to the next. Exact levels pass through dithering unchanged. */
const LEVEL_STEP: number = 17;
const BLANK: GlyphMask = { width: 0, height: 0, left: 0, top: 0, pixels: new Uint8Array() };

/** Whole pixels round an outline, with y downwards. */
type Box = Omit<GlyphMask, 'pixels'>;

/** Fills an outline given in pixels. */
export function rasterise(outline: Outline, antialias: boolean): GlyphMask {
  const [xLow, xHigh] = extentOf(outline, 'x');
  const [yLow, yHigh] = extentOf(outline, 'y');
  const left = Math.floor(xLow);
  const top = Math.floor(-yHigh);
  const box = { left, top, width: Math.ceil(xHigh) - left, height: Math.ceil(-yLow) - top };
  const side = Math.max(box.width, box.height);
  if (!(box.width > 0 && box.height > 0 && side <= LARGEST_SIDE)) return BLANK;
  if (!antialias && side <= LARGEST_SAMPLED_SIDE) {
    return { ...box, pixels: crispPixels(fill(outline, box, SAMPLES, false), box) };
  }
  const toLevel = (coverage: number): number => Math.round(coverage / LEVEL_STEP) * LEVEL_STEP;
  return { ...box, pixels: fill(outline, box, 1, antialias).map(toLevel) };
}

function fill(outline: Outline, box: Box, scale: number, antialias: boolean): Uint8Array {
  let path = '';
  for (const contour of outline) {
    let pending: string[] = [];
    for (const [index, { x, y, onCurve }] of [...contour, contour[0]].entries()) {
      pending.push(`${(x - box.left) * scale} ${(-y - box.top) * scale}`);
      if (!onCurve) continue;
      path += (index === 0 ? 'M' : 'LQC'[pending.length - 1]) + pending.join(' ');
      pending = [];
    }
    path += 'Z';
  }
  const surface = new Surface(box.width * scale, box.height * scale);
  surface.path(path, 0, 0, { fill: 255, fillRule: 'nonzero', antialias });
  return surface.pixels;
}

/**
 * Lights each pixel whose centre is covered. A stroke that slips between two centres would vanish,
 * so it lights the nearer pixel: TrueType's "dropout control".
 */
function crispPixels(samples: Uint8Array, { width, height }: Box): Uint8Array {
  const stride = width * SAMPLES;
  const pixels = new Uint8Array(width * height).map((_, index): number => {
    const row = Math.floor(index / width) * SAMPLES + CENTRE;
    return samples[row * stride + (index % width) * SAMPLES + CENTRE];
  });
  for (let y = 0; y < height; y++) {
    const covered = (along: number): boolean =>
      samples[(y * SAMPLES + CENTRE) * stride + along] > 0;
    keepThinStrokes(pixels, width, covered, (x): number => y * width + x);
  }
  for (let x = 0; x < width; x++) {
    const covered = (along: number): boolean => samples[along * stride + x * SAMPLES + CENTRE] > 0;
    keepThinStrokes(pixels, height, covered, (y): number => y * width + x);
  }
  // A speck may lie on no line through any centre.
  if (!pixels.includes(255) && samples.includes(255)) pixels[pixels.length >> 1] = 255;
  return pixels;
}

/** Walks the line through the centres of one row or column, which is `length` pixels long. */
function keepThinStrokes(
  pixels: Uint8Array,
  length: number,
  covered: (sample: number) => boolean,
  indexOf: (pixel: number) => number,
): void {
  const isLit = (pixel: number): boolean =>
    pixel >= 0 && pixel < length && pixels[indexOf(pixel)] > 0;
  for (let start = 0, end = 0; start < length * SAMPLES; start = ++end) {
    while (end < length * SAMPLES && covered(end)) end++;
    if (end - start < THINNEST_STROKE) continue;
    const before = Math.floor((start - CENTRE) / SAMPLES);
    if (isLit(before) || isLit(before + 1)) continue;
    pixels[indexOf(Math.floor((start + end - 1) / 2 / SAMPLES))] = 255;
  }
}
