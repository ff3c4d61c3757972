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
import { blendEdgePixels, blendEdgeQuads, replaceQuads, type Scanned } from './edges.js';
import { copyRows, fillRows, fillRun, type Planes, setPixels } from './planes.js';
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
    if (replaces && this.replaces) return;
    this.replaces = replaces;
    this.rule = BLEND_RULES[blend];
    this.opacity = opacity;
    this.#isDirect = replaces && this.turns === 0 && !this.planes.color;
  }

  /** Sets a pixel by its index, whatever the blend. */
  putPixel(index: number, ink: Ink): void {
    const { pixels, size, end } = this.planes;
    pixels[index] = ink;
    if (size === end) return;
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
    if (!(columns > 0 && rows > 0)) return;
    const index = this.indexOf(x, y);
    if (this.#isDirect && coverage === 255)
      fillRows(this.planes, index, columns | 0, rows | 0, quadOf(ink));
    else this.#fillBlock(index, columns | 0, rows | 0, ink, coverage);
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
    if (mixer && this.replaces && this.turns === 0 && this.width % 4 === 0) {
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
    const left = x + stamp.left * scale;
    const top = y + stamp.top * scale;
    const right = x + stamp.right * scale;
    const bottom = y + stamp.bottom * scale;
    if (right <= this.clipLeft || left >= this.clipRight || left === right) return;
    if (bottom <= this.clipTop || top >= this.clipBottom) return;
    if (scale !== 1) {
      this.#blendSquares(stamp, left, top, scale, ink);
      return;
    }
    const isWhole =
      left >= this.clipLeft &&
      right <= this.clipRight &&
      top >= this.clipTop &&
      bottom <= this.clipBottom;
    const offsets = stamp.offsetsIn(this);
    const corner = this.indexOf(left, top);
    const { pixels, size, end } = this.planes;
    for (let plane = 0; plane < end; plane += size, ink >>= 8) {
      if (isWhole && stamp.isCrisp && this.replaces) {
        setPixels(pixels, plane + corner, offsets, ink);
        continue;
      }
      const { places, coverages } = stamp;
      for (let pixel = 0; pixel < places.length; pixel++) {
        if (
          isWhole ||
          this.isInClip(left + (places[pixel] & 0xffff), top + (places[pixel] >> 16))
        ) {
          const at = (plane + corner + offsets[pixel]) | 0;
          pixels[at] = this.#blendedPixel(pixels[at], ink, coverages[pixel]);
        }
      }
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
    const first = rows.offset + columns.offset;
    let lights = 0;
    for (let corner = this.indexOf(columns.start, rows.start); corner < end; corner += size) {
      if (isCopy) {
        copyRows(
          this.planes,
          corner,
          picture,
          lights + first,
          rows.step,
          count,
          rows.end - rows.start,
        );
      } else {
        for (
          let y = rows.start, to = corner, from = first, left = rows.firstCell;
          y < rows.end;
          y++
        ) {
          this.#blendRow(to, picture, lights, mask, from, columns, isAlongRows ? count & ~3 : 0);
          to += this.stepY;
          if (--left > 0) continue;
          left = rows.scale;
          from += rows.step;
        }
      }
      if (picture.color) lights += picture.size;
    }
  }

  #blendedPixel(old: number, light: number, coverage: number): number {
    if (this.replaces) return coverage === 255 ? light : mixPixel(old, light, coverage);
    const shown = divideBy255(Math.imul(coverage, this.opacity));
    return this.rule.combine(old, mixPixel(this.rule.ground(old), light, shown));
  }

  #blendedQuad(old: number, lights: number, coverages: number): number {
    if (this.replaces) return mixQuad(old, lights, coverages);
    const shown = this.opacity === 255 ? coverages : mixEvenly(0, coverages, this.opacity);
    return this.rule.combine(old, mixQuad(this.rule.ground(old), lights, shown));
  }

  #fillRow(index: number, count: number, ink: Ink): void {
    const { planes } = this;
    if (this.#isDirect) {
      fillRun(planes, index, (index + count) | 0, quadOf(ink));
    } else {
      this.#fillBlock(index, count, 1, ink, 255);
    }
  }

  /** `index` is that of its top left pixel in the view. In memory it is an upright block too. */
  #fillBlock(index: number, columns: number, rows: number, ink: Ink, coverage: number): void {
    const { planes, turns } = this;
    const { width, size, end } = planes;
    let first = index;
    if (turns >= 2) first += Math.imul(columns - 1, this.stepX);
    if (turns === 1 || turns === 2) first += Math.imul(rows - 1, this.stepY);
    const length = turns & 1 ? rows : columns;
    const count = turns & 1 ? columns : rows;
    for (let lights = ink; first < end; first += size, lights >>= 8) {
      const quad = quadOf(lights);
      if (this.replaces && coverage === 255) fillRows(planes, first, length, count, quad);
      else
        for (let row = 0; row < count; row++)
          this.#blendRun(first + row * width, length, quad, coverage);
    }
  }

  #blendRun(start: number, count: number, lights: number, coverage: number): void {
    const { pixels, quads } = this.planes;
    const { rule } = this;
    const shown = divideBy255(Math.imul(coverage, this.opacity));
    const end = (start + count) | 0;
    for (let at = start; at < end; ) {
      if ((at & 3) === 0 && at + 4 <= end) {
        for (let quad = at >> 2; quad < end >> 2; quad++) {
          const painted =
            shown === 255 ? lights : mixEvenly(rule.ground(quads[quad]), lights, shown);
          quads[quad] = rule.combine(quads[quad], painted);
        }
        at = end & ~3;
      } else {
        const painted = shown === 255 ? lights : mixPixel(rule.ground(pixels[at]), lights, shown);
        pixels[at] = rule.combine(pixels[at], painted);
        at++;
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
    for (let first = 0, end = 1; first < places.length; first = end++) {
      const coverage = coverages[first];
      while (
        end < places.length &&
        places[end] === places[end - 1] + 1 &&
        coverages[end] === coverage
      )
        end++;
      const x = left + (places[first] & 0xffff) * scale;
      const y = top + (places[first] >> 16) * scale;
      this.fillBox(x, y, x + (end - first) * scale, y + scale, ink, coverage);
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
