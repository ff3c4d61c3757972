import { ABGR8888, GRAY8, IntBuffer } from '@thi.ng/pixel';
import { ditherWith, FLOYD_STEINBERG } from '@thi.ng/pixel-dither';
import floydSteinberg from 'floyd-steinberg';
import { applyPaletteSync, utils } from 'image-q';
import type { Rgba } from '../../packages/cli/src/bench/photo.js';
import { type Contender, contender } from '../race.js';

/** The npm packages that dither. None packs its result, and that is not held against them. */
export function npmDitherers({ width, height, data }: Rgba): Contender[] {
  const wrapped = new IntBuffer(width, height, ABGR8888, new Uint32Array(data.buffer));
  const overwritten = { width, height, data: data.slice() };
  const blackAndWhite = new utils.Palette();
  blackAndWhite.add(utils.Point.createByRGBA(0, 0, 0, 255));
  blackAndWhite.add(utils.Point.createByRGBA(255, 255, 255, 255));
  return [
    contender('@thi.ng/pixel-dither', () => ditherWith(FLOYD_STEINBERG, wrapped.as(GRAY8))),
    contender('floyd-steinberg', (): unknown => {
      overwritten.data.set(data);
      return floydSteinberg(overwritten);
    }),
    contender('image-q', () =>
      applyPaletteSync(utils.PointContainer.fromUint8Array(data, width, height), blackAndWhite, {
        colorDistanceFormula: 'manhattan',
        imageQuantization: 'floyd-steinberg',
      }),
    ),
  ];
}
