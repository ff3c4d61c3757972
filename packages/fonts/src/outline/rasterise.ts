import { type GlyphMask, Path, Surface } from '@oledkit/core';
import { extentOf, type Outline, piecesOf } from './outline.js';

/** Samples across a pixel in the search for thin strokes. Odd, so that one lies on the centre. */
const SAMPLES: number = 9;
const CENTRE: number = (SAMPLES - 1) / 2;
/** In samples. Anything thinner is a hairline if it goes on, and else the tip of a corner. */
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
  const box = boxOf(outline);
  const side = Math.max(box.width, box.height);
  if (!(box.width > 0 && box.height > 0 && side <= LARGEST_SIDE)) return BLANK;
  if (!antialias && side <= LARGEST_SAMPLED_SIDE) {
    const samples = fill(outline, box, SAMPLES, true);
    const mask = { ...box, pixels: crispPixels(samples, box) };
    for (const piece of piecesOf(outline)) keepPiece(mask, samples, boxOf([piece]));
    return mask;
  }
  const toLevel = (coverage: number): number => Math.round(coverage / LEVEL_STEP) * LEVEL_STEP;
  return { ...box, pixels: fill(outline, box, 1, antialias).map(toLevel) };
}

function boxOf(outline: Outline): Box {
  const [xLow, xHigh] = extentOf(outline, 'x');
  const [yLow, yHigh] = extentOf(outline, 'y');
  const left = Math.floor(xLow);
  const top = Math.floor(-yHigh);
  return { left, top, width: Math.ceil(xHigh) - left, height: Math.ceil(-yLow) - top };
}

function fill(outline: Outline, box: Box, scale: number, antialias: boolean): Uint8Array {
  const path = new Path();
  for (const contour of outline) {
    const pending: number[] = [];
    for (const [index, point] of [...contour, contour[0]].entries()) {
      const [x, y] = [(point.x - box.left) * scale, (-point.y - box.top) * scale];
      if (!point.onCurve) {
        pending.push(x, y);
        continue;
      }
      const [x1, y1, x2, y2] = pending.splice(0);
      if (index === 0) path.moveTo(x, y);
      else if (x1 === undefined) path.lineTo(x, y);
      else if (x2 === undefined) path.quadraticCurveTo(x1, y1, x, y);
      else path.bezierCurveTo(x1, y1, x2, y2, x, y);
    }
    path.closePath();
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
    return samples[row * stride + (index % width) * SAMPLES + CENTRE] >= 128 ? 255 : 0;
  });
  for (let y = 0; y < height; y++) {
    const sampleAt = (along: number, aside: number): number =>
      samples[(y * SAMPLES + CENTRE + aside) * stride + along];
    keepThinStrokes(pixels, width, sampleAt, (x): number => y * width + x);
  }
  for (let x = 0; x < width; x++) {
    const sampleAt = (along: number, aside: number): number =>
      samples[along * stride + x * SAMPLES + CENTRE + aside];
    keepThinStrokes(pixels, height, sampleAt, (y): number => y * width + x);
  }
  return pixels;
}

/**
 * Walks the line through the centres of one row or column, which is `length` pixels long.
 * `sampleAt` counts in samples, along that line and to one side of it.
 */
function keepThinStrokes(
  pixels: Uint8Array,
  length: number,
  sampleAt: (along: number, aside: number) => number,
  indexOf: (pixel: number) => number,
): void {
  const last = length * SAMPLES - 1;
  const isLit = (pixel: number): boolean =>
    pixel >= 0 && pixel < length && pixels[indexOf(pixel)] > 0;
  const goesOn = (middle: number, aside: number): boolean => {
    for (
      let along = Math.max(0, middle - CENTRE);
      along <= Math.min(last, middle + CENTRE);
      along++
    ) {
      if (sampleAt(along, aside) > 0) return true;
    }
    return false;
  };
  for (let start = 0, end = 0; start <= last; start = ++end) {
    let ink = 0;
    while (end <= last && sampleAt(end, 0) > 0) ink += sampleAt(end++, 0) / 255;
    if (ink === 0) continue;
    const middle = (start + end - 1) >> 1;
    const before = Math.floor((middle - CENTRE) / SAMPLES);
    if (isLit(before) || isLit(before + 1)) continue;
    if (ink >= THINNEST_STROKE || (goesOn(middle, 1 - CENTRE) && goesOn(middle, CENTRE - 1))) {
      pixels[indexOf(Math.floor(middle / SAMPLES))] = 255;
    }
  }
}

/** A speck, such as a thin accent, may lie on no line through any centre. It gets its fullest pixel. */
function keepPiece({ left, top, width, pixels }: GlyphMask, samples: Uint8Array, piece: Box): void {
  const places = Array.from({ length: piece.width * piece.height }, (_, index: number) => ({
    x: piece.left - left + (index % piece.width),
    y: piece.top - top + Math.floor(index / piece.width),
  }));
  if (places.some(({ x, y }): boolean => pixels[y * width + x] > 0)) return;
  const inks = places.map(({ x, y }): number => {
    let ink = 0;
    for (let row = y * SAMPLES; row < (y + 1) * SAMPLES; row++) {
      const start = (row * width + x) * SAMPLES;
      for (const sample of samples.subarray(start, start + SAMPLES)) ink += sample;
    }
    return ink;
  });
  const most = Math.max(0, ...inks);
  if (most === 0) return;
  const { x, y } = places[inks.indexOf(most)];
  pixels[y * width + x] = 255;
}
