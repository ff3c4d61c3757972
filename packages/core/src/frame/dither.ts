import { checkSurface } from '../check-surface.js';
import { checkChoice, checkInteger } from '../support/checks.js';
import { optionChecker } from '../support/warnings.js';
import { Surface } from '../surface.js';
import { DIFFUSIONS, DITHER_METHODS, type DitherMethod, offsetTile } from './dither-methods.js';
import { type Lights, packInScratch } from './encode.js';
import { TILE_SIZE } from './kernels.js';
import { lightOfLevel } from './levels.js';
import { plainKernels } from './plain/index.js';
import { SourcePicture } from './source-picture.js';
import { MemoryMap } from './workspace.js';

/** How a surface is brought down to a few levels. */
export interface DitherOptions {
  /** How many evenly spaced levels, 2 to 256. Panels have 2 or 16, which take the fast route. */
  readonly levels: number;
  /** Default `floyd-steinberg`. */
  readonly method?: DitherMethod;
}

const checkKeys: (options: object) => void = optionChecker('dither', 'levels method', {
  hints: { dither: 'Write method.' },
});

/**
 * A new surface that holds only exact levels, in each plane if it has colour. One that already does
 * comes back unchanged.
 */
export function dither(source: Surface, options: DitherOptions): Surface {
  checkSurface('source', source);
  checkKeys(options);
  const levels = checkInteger('levels', options?.levels, 2, 256);
  const method = checkChoice('method', options.method ?? 'floyd-steinberg', DITHER_METHODS);
  const { width, height, antialias, color } = source;
  const result = new Surface(width, height, { antialias, color });
  for (let first = 0; first < source.pixels.length; first += width * height) {
    const plane = { width, height, pixels: source.pixels.subarray(first, first + width * height) };
    const target = result.pixels.subarray(first);
    if (levels === 2 || levels === 16) {
      const { bytes, start, end } = packInScratch(plane, {
        format: 'byte',
        levels,
        dither: method,
      });
      target.set(bytes.subarray(start, end));
    } else if (DIFFUSIONS[method]) {
      target.set(diffused(plane, method, levels));
    } else {
      applyPattern(plane, offsetTile(method, 2), levels, target);
    }
  }
  return result;
}

/** Only the plain kernel takes any number of levels. */
function diffused(source: Lights, method: DitherMethod, levels: number): Uint8Array {
  const map = new MemoryMap();
  const picture = new SourcePicture(map, source.width, source.height, method, [levels]);
  const buffer = new ArrayBuffer(map.size);
  const bytes = new Uint8Array(buffer);
  picture.load(
    { bytes, words: new Int32Array(buffer), kernels: plainKernels(buffer) },
    source.pixels,
  );
  return bytes.subarray(picture.address, picture.address + source.pixels.length);
}

function applyPattern(source: Lights, tile: Uint8Array, levels: number, target: Uint8Array): void {
  const { width, height, pixels } = source;
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++, index++) {
      const light = pixels[index];
      const level = Math.min(levels - 2, Math.floor((light * (levels - 1)) / 255));
      const lower = lightOfLevel(level, levels);
      const upper = lightOfLevel(level + 1, levels);
      const offset = tile[(y % TILE_SIZE) * TILE_SIZE + (x % TILE_SIZE)];
      target[index] = ((light - lower) * 255) / (upper - lower) + offset >= 255 ? upper : lower;
    }
  }
}
