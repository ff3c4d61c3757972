import { type Region, Surface } from '@oledkit/core';
import { checkSurface } from '@oledkit/core/internal';
import { centered } from '../screen/boxes.js';
import * as is from '../screen/rules.js';
import type { Extent, Size } from '../screen/size.js';
import { elementOf, type Kind, kindOf, type View, type ViewOptions } from '../screen/view.js';

/** How a `picture` meets its box. */
export interface PictureOptions extends ViewOptions {
  /**
   * `'shrink'` keeps its own size where that fits. `'contain'` and `'cover'` grow, and show all of
   * it or fill the box. `'none'` cuts off what does not fit. Default `'shrink'`.
   */
  readonly fit?: 'shrink' | 'contain' | 'cover' | 'none';
}

const SMALLEST: number = 8;

/**
 * A part of `source` at another size. Each pixel is the mean of those that it covers, weighted by
 * their alpha, so that the colour of clear pixels does not seep into an edge.
 */
function resampled(source: Surface, part: Region, width: number, height: number): Surface {
  const result = new Surface(width, height, { color: source.color });
  const edgesOf = (start: number, length: number, count: number): number[] =>
    Array.from(
      { length: count + 1 },
      (_: unknown, index: number): number => start + Math.floor((index * length) / count),
    );
  const columns = edgesOf(part.x, part.width, width);
  const rows = edgesOf(part.y, part.height, height);
  const weights = source.alpha?.pixels;
  let next = 0;
  for (let plane = 0; plane < source.pixels.length; plane += source.width * source.height) {
    for (let y = 0; y < height; y++) {
      const bottom = Math.max(rows[y] + 1, rows[y + 1]);
      for (let x = 0; x < width; x++) {
        const count = Math.max(1, columns[x + 1] - columns[x]);
        let sum = 0;
        let total = 0;
        for (let row = rows[y]; row < bottom; row++) {
          const start = row * source.width + columns[x];
          for (let index = start; index < start + count; index++) {
            const weight = weights ? weights[index] : 1;
            sum += weight * source.pixels[plane + index];
            total += weight;
          }
        }
        result.pixels[next++] = Math.round(sum / (total || 1));
      }
    }
  }
  if (source.alpha) result.alpha = resampled(source.alpha, part, width, height);
  return result;
}

export const PICTURE: Kind<Surface, PictureOptions> = kindOf<Surface, PictureOptions>(
  {
    name: 'picture',
    arguments: { value: { type: 'surface', check: checkSurface } },
    options: { fit: is.choice('shrink', 'contain', 'cover', 'none') },
  },
  {
    // The program may have drawn on the surface.
    isSame: (): boolean => false,
    measure({ value: source, options: { fit } }, _, room): Size {
      const grows = fit === 'contain' || fit === 'cover';
      const extentOf = (length: number): Extent => {
        const least = Math.min(length, SMALLEST);
        return { natural: grows ? least : length, least, grow: Number(grows) };
      };
      const widthAt = (height: number): number =>
        Math.round(
          (source.width * (grows ? height : Math.min(height, source.height))) / source.height,
        );
      const shrinkage = fit === 'none' ? 1 : Math.min(1, room / source.width);
      const down = extentOf(Math.ceil(source.height * shrinkage));
      return {
        across: extentOf(source.width),
        down,
        widthAt: fit === 'none' ? undefined : widthAt,
      };
    },
    draw({ value: source, options: { fit = 'shrink' } }, { surface }, box): void {
      const ratios = [box.width / source.width, box.height / source.height];
      const scale = {
        shrink: Math.min(1, ...ratios),
        contain: Math.min(...ratios),
        cover: Math.max(...ratios),
        none: 1,
      }[fit];
      const within = (most: number, length: number): number =>
        Math.max(1, Math.min(most, Math.round(length)));
      const width = within(box.width, source.width * scale);
      const height = within(box.height, source.height * scale);
      const all = { x: 0, y: 0, width: source.width, height: source.height };
      const region =
        fit === 'cover' || fit === 'none'
          ? centered(all, within(all.width, width / scale), within(all.height, height / scale))
          : all;
      const { x, y } = centered(box, width, height);
      if (scale === 1) surface.draw(source, x, y, { region });
      else surface.draw(resampled(source, region, width, height), x, y);
    },
  },
);

/** A surface, such as one from `loadImage`, in the middle of its box. It may have `alpha`. */
export function picture(source: Surface, options: PictureOptions = is.NO_OPTIONS): View {
  const checked = PICTURE.read(options);
  checkSurface('source', source);
  return elementOf(PICTURE, checked, source);
}
