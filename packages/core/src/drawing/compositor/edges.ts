// Blends the pixels on the edges of a scanned shape into one plane, which starts at index `plane`.
// A pixel that shows two inks is still blended once. With one ink, `upperLight` is -1.
import type { Ink } from '../color.js';
import { type BlendRule, divideBy255, mixPixel, quadOf } from './blends.js';
import type { Planes } from './planes.js';
import type { View } from './view.js';

/** What the scan converter gives. The lists share no pixel, and each one's first word is its length. */
export interface Scanned {
  /** For each solid span: its first index in a plane, then its length, plus 65536 in the upper ink. */
  readonly spans: Int32Array;
  /**
   * For each other pixel: its index, then its coverages, with that of the upper ink in the second
   * byte. With a `mixer`, it holds only the index of each quad.
   */
  readonly edges: Int32Array;
  readonly mixer: QuadMixer | undefined;
}

/** WebAssembly knows the coverages, but cannot reach a plane. So the quads are lent to it. */
export interface QuadMixer {
  /** A quad for each word of `edges`. Past its end, that list repeats its last word three times. */
  readonly grounds: Int32Array;
  /** Does to each of those what `mixPixel` does, for both inks at once. */
  readonly mixQuads: (light: number, upperLight: number, opacity: number) => void;
}

/** A view, and how light is blended into it. The compositor is one such. */
interface BlendingView extends View {
  readonly replaces: boolean;
  readonly rule: BlendRule;
  readonly opacity: number;
}

export function blendEdgePixels(
  { planes: { pixels }, replaces, rule, opacity }: BlendingView,
  edges: Int32Array,
  plane: number,
  light: number,
  upperLight: number,
): void {
  const end = edges[0];
  if (replaces && upperLight < 0) {
    for (let edge = 1; edge < end; edge = (edge + 2) | 0) {
      const at = (plane + edges[edge]) | 0;
      pixels[at] = mixPixel(pixels[at], light, edges[(edge + 1) | 0]);
    }
    return;
  }
  for (let edge = 1; edge < end; edge += 2) {
    const at = plane + edges[edge];
    const lower = divideBy255(Math.imul(edges[edge + 1] & 255, opacity));
    const upper = divideBy255(Math.imul(edges[edge + 1] >> 8, opacity));
    const kept = Math.imul(rule.ground(pixels[at]) & 255, 255 - lower - upper);
    const painted = divideBy255(kept + Math.imul(light, lower) + Math.imul(upperLight, upper));
    pixels[at] = rule.combine(pixels[at], painted);
  }
}

/**
 * A quad may hang over the end of its row, where it has no coverage. That is harmless, as all quads
 * are read first, and then written in order.
 */
export function blendEdgeQuads(
  target: BlendingView,
  edges: Int32Array,
  { grounds, mixQuads }: QuadMixer,
  plane: number,
  light: number,
  upperLight: number,
): void {
  const end = edges[0];
  const { rule } = target;
  for (let quad = 1; quad < end; quad++) {
    grounds[quad] = rule.ground(quadAt(target, plane + edges[quad]));
  }
  mixQuads(light, upperLight, target.opacity);
  for (let quad = 1; quad < end; quad++) {
    const index = plane + edges[quad];
    setQuad(target, index, rule.combine(quadAt(target, index), grounds[quad]));
  }
}

/**
 * Blends a whole scanned shape where new light replaces the old, and every quad is a word of the
 * planes, as on any panel. Aligned words are much quicker to read and write.
 */
export function replaceQuads(
  { quads, size, end }: Planes,
  spans: Int32Array,
  edges: Int32Array,
  { grounds, mixQuads }: QuadMixer,
  ink: Ink,
  upperInk: Ink,
): void {
  const edgesEnd = edges[0];
  for (let plane = 0, shift = 0; plane < end; plane += size, shift += 8) {
    for (let at = 1; at < edgesEnd; at = (at + 4) | 0) {
      grounds[at] = quads[(plane + edges[at]) >> 2];
      grounds[(at + 1) | 0] = quads[(plane + edges[(at + 1) | 0]) >> 2];
      grounds[(at + 2) | 0] = quads[(plane + edges[(at + 2) | 0]) >> 2];
      grounds[(at + 3) | 0] = quads[(plane + edges[(at + 3) | 0]) >> 2];
    }
    mixQuads((ink >> shift) & 255, upperInk < 0 ? -1 : (upperInk >> shift) & 255, 255);
    for (let at = 1; at < edgesEnd; at = (at + 4) | 0) {
      quads[(plane + edges[at]) >> 2] = grounds[at];
      quads[(plane + edges[(at + 1) | 0]) >> 2] = grounds[(at + 1) | 0];
      quads[(plane + edges[(at + 2) | 0]) >> 2] = grounds[(at + 2) | 0];
      quads[(plane + edges[(at + 3) | 0]) >> 2] = grounds[(at + 3) | 0];
    }
    for (let span = 1, spansEnd = spans[0]; span < spansEnd; span = (span + 2) | 0) {
      const length = spans[(span + 1) | 0];
      const first = (plane + spans[span]) >> 2;
      const lights = quadOf((length >> 16 === 0 ? ink : upperInk) >> shift);
      fillQuads(quads, first, (first + ((length & 0xffff) >> 2) - 1) | 0, lights);
    }
  }
}

/** From both ends and from the middle, until they meet or overlap. */
function fillQuads(quads: Int32Array, first: number, last: number, lights: number): void {
  const sum = (first + last) | 0;
  for (let outer = first, inner = sum >> 1; outer <= inner; outer++, inner--) {
    quads[outer] = lights;
    quads[inner] = lights;
    quads[(sum - inner) | 0] = lights;
    quads[(sum - outer) | 0] = lights;
  }
}

// In a turned view, and at the end of the planes, a quad is not one word of their memory.

function quadAt({ planes, stepX }: View, index: number): number {
  if (stepX === 1 && index + 4 <= planes.end) return planes.words.getInt32(index, true);
  let quad = 0;
  for (let lane = 0, at = index; lane < 4 && at >= 0 && at < planes.end; lane++, at += stepX) {
    quad |= planes.pixels[at] << (8 * lane);
  }
  return quad;
}

function setQuad({ planes, stepX }: View, index: number, quad: number): void {
  if (stepX === 1 && index + 4 <= planes.end) {
    planes.words.setInt32(index, quad, true);
    return;
  }
  for (let lane = 0, at = index; lane < 4 && at >= 0 && at < planes.end; lane++, at += stepX) {
    planes.pixels[at] = quad >> (8 * lane);
  }
}
