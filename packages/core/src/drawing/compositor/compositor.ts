// The one place where new light meets a surface. Shapes end as boxes, spans and pixels, glyphs as
// stamps, and sprites as rows. Coordinates are whole pixels of the view. The loops over planes shift
// an ink by a byte a turn, so that its lowest byte is always the current plane's light.
// biome-ignore-all lint/complexity/useMathMinMax: `Math.min` works in floating point, which is slower
import type { Ink } from '../color.js';
import type { Axis } from './axis.js';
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
import { copyRun, fillRun, type Planes } from './planes.js';
import type { Stamp } from './stamp.js';
import { View } from './view.js';

export class Compositor extends View {
  /** Whether full coverage leaves just the new light. Covering a pixel twice then does no harm. */
  replaces: boolean = true;
  #rule: BlendRule = BLEND_RULES.over;
  #opacity: number = 255;

  /** Says how all that follows is blended. `opacity`, from 0 to 255, scales every coverage. */
  setBlend(blend: Blend, opacity: number): void {
    const replaces = blend === 'over' && opacity === 255;
    if (replaces && this.replaces) return;
    this.replaces = replaces;
    this.#rule = BLEND_RULES[blend];
    this.#opacity = opacity;
  }

  /** Sets a pixel by its index, whatever the blend. */
  putPixel(index: number, ink: Ink): void {
    const { pixels, size, color } = this.planes;
    pixels[index] = ink;
    if (!color) return;
    pixels[(index + size) | 0] = ink >> 8;
    pixels[(index + 2 * size) | 0] = ink >> 16;
  }

  /** Blends a pixel by its index. */
  blendPixel(index: number, ink: Ink, coverage: number): void {
    const { pixels, size, end } = this.planes;
    for (let at = index, light = ink; at < end; at += size, light >>= 8) {
      pixels[at] = this.#blendedPixel(pixels[at], light, coverage);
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
    if (columns > 0 && rows > 0) {
      this.#fillBlock(this.indexOf(x, y), columns | 0, rows | 0, ink, coverage);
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

  /** Blends the lists of ../scan/sweep.ts. A pixel that shows both inks is still blended once. */
  blendScanned(edges: Int32Array, spans: Int32Array, ink: Ink, upperInk: Ink): void {
    for (let at = 1, end = spans[0]; at < end; at = (at + 3) | 0) {
      this.#fillRow(spans[at], spans[(at + 1) | 0], spans[(at + 2) | 0] === 255 ? ink : upperInk);
    }
    const { size, end } = this.planes;
    for (let plane = 0, shift = 0; plane < end; plane += size, shift += 8) {
      const light = (ink >> shift) & 255;
      if (this.replaces && upperInk < 0) this.#mixEdges(edges, plane, light);
      else this.#blendEdges(edges, plane, light, (upperInk >> shift) & 255);
    }
  }

  /** Blends a stamp at `x`, `y`, with each of its pixels as a square of side `scale`. Clipped. */
  blendStamp(stamp: Stamp, x: number, y: number, scale: number, ink: Ink): void {
    const left = x + stamp.left * scale;
    const top = y + stamp.top * scale;
    const right = x + stamp.right * scale;
    const bottom = y + stamp.bottom * scale;
    const { quads } = stamp;
    const { words, width, size, end } = this.planes;
    const isWhole = this.isInClip(left, top) && this.isInClip(right - 1, bottom - 1);
    // A quad may reach three pixels past the box. That changes nothing, if they lie in the plane.
    if (isWhole && scale === 1 && this.turns === 0 && this.indexOf(right + 2, bottom - 1) < size) {
      for (let corner = this.indexOf(left, top); corner < end; corner += size, ink >>= 8) {
        const lights = quadOf(ink);
        for (let quad = 0; quad < quads.length; quad += 2) {
          const at = (corner + Math.imul(quads[quad] >> 16, width) + (quads[quad] & 0xffff)) | 0;
          const blended = this.#blendedQuad(words.getInt32(at, true), lights, quads[quad + 1]);
          words.setInt32(at, blended, true);
        }
      }
    } else if (left < this.clipRight && right > this.clipLeft) {
      this.#blendSquares(quads, left, top, scale, ink);
    }
  }

  /**
   * Blends a picture along two axes that have been placed within the clip. It is gray, or has this
   * view's planes. The mask is gray, and of the picture's size.
   */
  blendPicture(picture: Planes, mask: Planes | undefined, columns: Axis, rows: Axis): void {
    const { size, end } = this.planes;
    const count = (columns.end - columns.start) | 0;
    const isAlongRows = this.turns === 0 && columns.scale === 1 && Math.abs(columns.step) === 1;
    const isCopy = isAlongRows && this.replaces && !mask && columns.step === 1 && count >= 4;
    for (let plane = 0, lights = 0; plane < end; plane += size) {
      let to = plane + this.indexOf(columns.start, rows.start);
      let from = rows.offset + columns.offset;
      for (let y = rows.start, left = rows.firstCell; y < rows.end; y++, to += this.stepY) {
        if (isCopy) copyRun(this.planes, to, picture, lights + from, count);
        else this.#blendRow(to, picture, lights, mask, from, columns, isAlongRows ? count & ~3 : 0);
        if (--left > 0) continue;
        left = rows.scale;
        from += rows.step;
      }
      if (picture.color) lights += picture.size;
    }
  }

  #blendedPixel(old: number, light: number, coverage: number): number {
    if (this.replaces) return coverage === 255 ? light : mixPixel(old, light, coverage);
    const shown = divideBy255(Math.imul(coverage, this.#opacity));
    return this.#rule.combine(old, mixPixel(this.#rule.ground(old), light, shown));
  }

  #blendedQuad(old: number, lights: number, coverages: number): number {
    if (this.replaces) return mixQuad(old, lights, coverages);
    const shown = this.#opacity === 255 ? coverages : mixEvenly(0, coverages, this.#opacity);
    return this.#rule.combine(old, mixQuad(this.#rule.ground(old), lights, shown));
  }

  #fillRow(index: number, count: number, ink: Ink): void {
    const { planes } = this;
    if (this.replaces && this.turns === 0 && !planes.color) {
      fillRun(planes, index, (index + count) | 0, quadOf(ink));
    } else {
      this.#fillBlock(index, count, 1, ink, 255);
    }
  }

  /** `index` is that of its top left pixel in the view. In memory it is an upright block too. */
  #fillBlock(index: number, columns: number, rows: number, ink: Ink, coverage: number): void {
    const { planes, turns } = this;
    const { pixels, width, size, end } = planes;
    let first = index;
    if (turns >= 2) first += Math.imul(columns - 1, this.stepX);
    if (turns === 1 || turns === 2) first += Math.imul(rows - 1, this.stepY);
    const length = turns & 1 ? rows : columns;
    const extent = Math.imul(turns & 1 ? columns : rows, width);
    for (let lights = ink; first < end; first += size, lights >>= 8) {
      const quad = quadOf(lights);
      const stop = (first + extent) | 0;
      if (!this.replaces || coverage !== 255) {
        for (let at = first; at < stop; at += width) this.#blendRun(at, length, quad, coverage);
      } else if (length === width) {
        fillRun(planes, first, stop, quad);
      } else if (length === 1) {
        for (let at = first; at < stop; at = (at + width) | 0) pixels[at] = quad;
      } else {
        for (let at = first; at < stop; at = (at + width) | 0) {
          fillRun(planes, at, (at + length) | 0, quad);
        }
      }
    }
  }

  #blendRun(start: number, count: number, lights: number, coverage: number): void {
    const { pixels, words } = this.planes;
    const rule = this.#rule;
    const shown = divideBy255(Math.imul(coverage, this.#opacity));
    let at = start;
    for (const stop = (start + (count & ~3)) | 0; at < stop; at = (at + 4) | 0) {
      const old = words.getInt32(at, true);
      const painted = shown === 255 ? lights : mixEvenly(rule.ground(old), lights, shown);
      words.setInt32(at, rule.combine(old, painted), true);
    }
    for (; at < start + count; at++) {
      pixels[at] = rule.combine(pixels[at], mixPixel(rule.ground(pixels[at]), lights, shown));
    }
  }

  /** What `#blendEdges` comes to for one ink that replaces, in a third of the time. */
  #mixEdges(edges: Int32Array, plane: number, light: number): void {
    const { pixels } = this.planes;
    for (let edge = 1, end = edges[0]; edge < end; edge = (edge + 2) | 0) {
      const at = (plane + edges[edge]) | 0;
      pixels[at] = mixPixel(pixels[at], light, edges[(edge + 1) | 0]);
    }
  }

  #blendEdges(edges: Int32Array, plane: number, light: number, upperLight: number): void {
    const { pixels } = this.planes;
    const rule = this.#rule;
    for (let edge = 1, end = edges[0]; edge < end; edge += 2) {
      const at = plane + edges[edge];
      const lower = divideBy255(Math.imul(edges[edge + 1] & 255, this.#opacity));
      const upper = divideBy255(Math.imul(edges[edge + 1] >> 8, this.#opacity));
      const kept = Math.imul(rule.ground(pixels[at]) & 255, 255 - lower - upper);
      const painted = divideBy255(kept + Math.imul(light, lower) + Math.imul(upperLight, upper));
      pixels[at] = rule.combine(pixels[at], painted);
    }
  }

  /** Blends a stamp's pixels as boxes. Neighbours in a quad that have one coverage make one box. */
  #blendSquares(quads: Int32Array, left: number, top: number, scale: number, ink: Ink): void {
    for (let quad = 0; quad < quads.length; quad += 2) {
      const y = top + (quads[quad] >> 16) * scale;
      let x = left + (quads[quad] & 0xffff) * scale;
      for (let coverages = quads[quad + 1]; coverages !== 0; ) {
        const coverage = coverages & 255;
        const start = x;
        for (; (coverages & 255) === coverage; coverages = (coverages >> 8) & 0xffffff) x += scale;
        if (coverage !== 0) this.fillBox(start, y, x, y + scale, ink, coverage);
      }
    }
  }

  /** Blends one row of the picture's plane that starts at `lights`. `inQuads` pixels go as quads. */
  #blendRow(
    to: number,
    picture: Planes,
    lights: number,
    mask: Planes | undefined,
    from: number,
    { start, end, step, scale, firstCell }: Axis,
    inQuads: number,
  ): void {
    const { pixels, words } = this.planes;
    const isForwards = step > 0;
    for (const stop = to + inQuads; to < stop; to += 4, from += 4 * step) {
      // Reading in the other byte order flips a quad.
      const read = isForwards ? from : from - 3;
      const coverages = mask ? mask.words.getInt32(read, isForwards) : -1;
      const added = picture.words.getInt32(lights + read, isForwards);
      words.setInt32(to, this.#blendedQuad(words.getInt32(to, true), added, coverages), true);
    }
    for (let x = start + inQuads, left = firstCell; x < end; x++, to += this.stepX) {
      const coverage = mask ? mask.pixels[from] : 255;
      pixels[to] = this.#blendedPixel(pixels[to], picture.pixels[lights + from], coverage);
      if (--left > 0) continue;
      left = scale;
      from += step;
    }
  }
}
