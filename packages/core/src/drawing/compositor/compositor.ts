// This folder is the one place where new light meets a surface. Shapes end as boxes, spans and pixels, glyphs as
// stamps, and sprites as rows. Coordinates are whole pixels of the view. The loops over planes shift
// an ink by a byte a turn, so that its lowest byte is always the current plane's light.
//
// Three habits here and in the shapes each make a small call about a tenth faster. An argument is marked
// whole with `| 0` before `Math.imul` or a store takes it, or the engine converts it by way of floating
// point. A flag is compared with `true`, or the engine tests it for every kind of falsy value.
// A loop does two or four things a turn, because the engine looks up its arrays again at every turn.
// biome-ignore-all lint/complexity/useMathMinMax: `Math.min` works in floating point, which is slower
import type { Ink } from '../color.js';
import {
  BLEND_RULES,
  type Blend,
  type BlendRule,
  divideBy255,
  mixEvenly,
  mixPixel,
  mixQuad,
  quadOf,
} from './blends.js';
import { blendEdgePixels, blendEdgeQuads, replaceQuads, type Scanned } from './edges.js';
import { fillRows, fillRun, mixPixels, setPixels } from './planes.js';
import type { Stamp } from './stamp.js';
import { View } from './view.js';

export class Compositor extends View {
  /** Whether full coverage leaves just the new light. Covering a pixel twice then does no harm. */
  replaces: boolean = true;
  rule: BlendRule = BLEND_RULES.over;
  opacity: number = 255;
  /** Whether it replaces, and a row of the view is one run of memory. */
  #isDirect: boolean = this.turns === 0 && !this.planes.color;

  /** Says how all that follows is blended. `opacity`, from 0 to 255, scales every coverage. */
  setBlend(blend: Blend, opacity: number): void {
    const replaces = blend === 'over' && opacity === 255;
    if (replaces && this.replaces === true) return;
    this.replaces = replaces;
    this.rule = BLEND_RULES[blend];
    this.opacity = opacity;
    this.#isDirect = replaces && this.turns === 0 && !this.planes.color;
  }

  /** Sets a pixel by its index, whatever the blend. */
  putPixel(index: number, ink: Ink): void {
    const { pixels, size, end } = this.planes;
    pixels[index] = ink & 255;
    if (size === end) return;
    pixels[(index + size) | 0] = ink >> 8;
    pixels[(index + 2 * size) | 0] = ink >> 16;
  }

  /** Blends a pixel by its index. */
  blendPixel(index: number, ink: Ink, coverage: number): void {
    const { pixels, size, end } = this.planes;
    for (let at = index, light = ink; at < end; at += size, light >>= 8) {
      pixels[at] = this.blendedPixel(pixels[at], light, coverage);
    }
  }

  /** Blends a box, as far as the clip lets it through. Right and bottom are excluded. */
  fillBox(
    left: number,
    top: number,
    right: number,
    bottom: number,
    ink: Ink,
    coverage: number = 255,
  ): void {
    const x = left > this.clipLeft ? left : this.clipLeft;
    const y = top > this.clipTop ? top : this.clipTop;
    const columns = (right < this.clipRight ? right : this.clipRight) - x;
    const rows = (bottom < this.clipBottom ? bottom : this.clipBottom) - y;
    if (!(columns > 0 && rows > 0)) return;
    const index = this.indexOf(x, y);
    if (this.#isDirect === true && coverage === 255) {
      fillRows(this.planes, index, columns | 0, rows | 0, ink);
    } else {
      this.#fillBlock(index, columns | 0, rows | 0, ink, coverage);
    }
  }

  /** As `fillBox`, for one row. */
  fillSpan(y: number, left: number, right: number, ink: Ink): void {
    const x = left > this.clipLeft ? left : this.clipLeft;
    const count = (right < this.clipRight ? right : this.clipRight) - x;
    if (count > 0 && y >= this.clipTop && y < this.clipBottom) {
      this.#fillRow(this.indexOf(x, y), count | 0, ink);
    }
  }

  /** Blends what the scan converter gives. A shape with one ink has `NO_INK` for the upper. */
  blendScanned({ spans, edges, mixer }: Scanned, ink: Ink, upperInk: Ink): void {
    const isAligned = this.turns === 0 && (this.width & 3) === 0;
    if (mixer !== undefined && this.replaces === true && isAligned) {
      replaceQuads(this.planes, spans, edges, mixer, ink, upperInk);
      return;
    }
    for (let at = 1, end = spans[0]; at < end; at = (at + 2) | 0) {
      const length = spans[(at + 1) | 0];
      this.#fillRow(spans[at], length & 0xffff, length >> 16 === 0 ? ink : upperInk);
    }
    const { size, end } = this.planes;
    for (let plane = 0, shift = 0; plane < end; plane += size, shift += 8) {
      const light = (ink >> shift) & 255;
      const upperLight = upperInk < 0 ? -1 : (upperInk >> shift) & 255;
      if (mixer) blendEdgeQuads(this, edges, mixer, plane, light, upperLight);
      else blendEdgePixels(this, edges, plane, light, upperLight);
    }
  }

  /** Blends a stamp at `x`, `y`, with each of its pixels as a square of side `scale`. Clipped. */
  blendStamp(stamp: Stamp, x: number, y: number, scale: number, ink: Ink): void {
    if (
      this.holds(x + stamp.left, y + stamp.top, x + stamp.right, y + stamp.bottom) &&
      scale === 1 &&
      stamp.isCrisp === true &&
      this.replaces === true
    ) {
      const { pixels, size, end } = this.planes;
      const offsets = stamp.offsetsIn(this);
      const pen = this.indexOf(x, y);
      setPixels(pixels, pen, offsets, ink & 255);
      if (size === end) return;
      setPixels(pixels, pen + size, offsets, ink >> 8);
      setPixels(pixels, pen + 2 * size, offsets, ink >> 16);
    } else {
      this.#mixStamp(stamp, x, y, scale, ink);
    }
  }

  /** What a pixel becomes. */
  blendedPixel(old: number, light: number, coverage: number): number {
    if (this.replaces === true) return coverage === 255 ? light : mixPixel(old, light, coverage);
    const { rule, opacity } = this;
    if ((coverage & opacity) === 255) return rule.combine(old, light);
    const shown = divideBy255(Math.imul(coverage, opacity));
    return rule.combine(old, mixPixel(rule.ground(old), light, shown));
  }

  /** What each pixel of a quad becomes. */
  blendedQuad(old: number, lights: number, coverages: number): number {
    if (this.replaces === true) return mixQuad(old, lights, coverages);
    const shown = this.opacity === 255 ? coverages : mixEvenly(0, coverages, this.opacity);
    return this.rule.combine(old, mixQuad(this.rule.ground(old), lights, shown));
  }

  #fillRow(index: number, count: number, ink: Ink): void {
    if (this.#isDirect === true) fillRun(this.planes, index, (index + count) | 0, ink);
    else this.#fillBlock(index, count, 1, ink, 255);
  }

  /** `index` is that of its top left pixel in the view. */
  #fillBlock(index: number, columns: number, rows: number, ink: Ink, coverage: number): void {
    const { planes, turns } = this;
    const { size, end } = planes;
    const length = turns & 1 ? rows : columns;
    const count = turns & 1 ? columns : rows;
    for (let first = this.firstOf(index, columns, rows); first < end; first += size, ink >>= 8) {
      if (this.replaces === true && coverage === 255) fillRows(planes, first, length, count, ink);
      else this.#blendRows(first, length, count, ink, coverage);
    }
  }

  /** As `fillRows`, for any blend and coverage. */
  #blendRows(first: number, count: number, rows: number, light: number, coverage: number): void {
    const { pixels, quads, width } = this.planes;
    const { rule } = this;
    const lights = quadOf(light);
    const shown = divideBy255(Math.imul(coverage, this.opacity));
    for (let row = 0, start = first; row < rows; row++, start += width) {
      for (let at = start, end = start + count; at < end; ) {
        if ((at & 3) !== 0 || at + 4 > end) {
          const painted = shown === 255 ? lights : mixPixel(rule.ground(pixels[at]), lights, shown);
          pixels[at] = rule.combine(pixels[at], painted);
          at++;
          continue;
        }
        let quad = at >> 2;
        if (shown === 255) quad = combineQuads(quads, quad, end >> 2, rule, lights);
        for (; quad < end >> 2; quad++) {
          const old = quads[quad];
          const painted = shown === 255 ? lights : mixEvenly(rule.ground(old), lights, shown);
          quads[quad] = rule.combine(old, painted);
        }
        at = end & ~3;
      }
    }
  }

  /** As `blendStamp`, for any coverages, blend and clip. */
  #mixStamp(stamp: Stamp, x: number, y: number, scale: number, ink: Ink): void {
    const left = x + stamp.left * scale;
    const top = y + stamp.top * scale;
    if (x + stamp.right * scale <= this.clipLeft || left >= this.clipRight) return;
    if (y + stamp.bottom * scale <= this.clipTop || top >= this.clipBottom) return;
    if (scale !== 1) {
      this.#blendSquares(stamp, left, top, scale, ink);
      return;
    }
    const isWhole = this.holds(left, top, x + stamp.right, y + stamp.bottom);
    const { places, coverages } = stamp;
    const { pixels, size, end } = this.planes;
    const offsets = stamp.offsetsIn(this);
    const pen = this.indexOf(x, y);
    for (let plane = 0; plane < end; plane += size, ink >>= 8) {
      if (isWhole && this.replaces === true) {
        mixPixels(pixels, (plane + pen) | 0, offsets, coverages, ink & 255);
        continue;
      }
      for (let pixel = 0; pixel < places.length; pixel++) {
        const place = places[pixel];
        if (!isWhole && !this.isInClip(left + (place & 0xffff), top + (place >> 16))) continue;
        const at = (plane + pen + offsets[pixel]) | 0;
        pixels[at] = this.blendedPixel(pixels[at], ink, coverages[pixel]);
      }
    }
  }

  /** Blends a stamp's pixels as boxes. Neighbours in a row that have one coverage make one box. */
  #blendSquares(
    { places, coverages }: Stamp,
    left: number,
    top: number,
    scale: number,
    ink: Ink,
  ): void {
    for (let first = 0, end = 1; end <= places.length; end++) {
      const coverage = coverages[first];
      const isJoined = end < places.length && places[end] === places[end - 1] + 1;
      if (isJoined && coverages[end] === coverage) continue;
      const x = left + (places[first] & 0xffff) * scale;
      const y = top + (places[first] >> 16) * scale;
      this.fillBox(x, y, x + (end - first) * scale, y + scale, ink, coverage);
      first = end;
    }
  }
}

/** Blends solid light into quads from `at` on, four a turn. Gives the first that is left over. */
function combineQuads(
  quads: Int32Array,
  at: number,
  end: number,
  rule: BlendRule,
  lights: number,
): number {
  for (; at < end - 3; at = (at + 4) | 0) {
    quads[at] = rule.combine(quads[at], lights);
    quads[at + 1] = rule.combine(quads[at + 1], lights);
    quads[at + 2] = rule.combine(quads[at + 2], lights);
    quads[at + 3] = rule.combine(quads[at + 3], lights);
  }
  return at;
}
