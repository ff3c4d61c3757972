import { Surface } from '@oledkit/core';
import { FramePath } from '../../../src/frame/frame-path.js';

const ROWS_A_CELL = { page: 8, nibble: 1, rgb666: 1 };
const PIXELS_A_CELL = { page: 1, nibble: 2, rgb666: 1 };

/**
 * A planner for one chip of `ramHeight` rows, and a surface. `show` plans the surface's picture, and
 * gives the windows. By default a byte costs 1 and a window 4 for each of its addresses.
 */
export function planning(format, width, height, { ramHeight = height, ...settings } = {}) {
  const surface = new Surface(width, height, { antialias: format !== 'page' });
  const path = new FramePath({
    ...{ width, height, rotation: 0, mirrorX: false, mirrorY: false, columnOffset: 0 },
    levels: format === 'page' ? 2 : 16,
    dither: 'none',
    packing: { format },
    chips: [{ x: 0, width }],
    columnWidth: PIXELS_A_CELL[format],
    addressing: 'window',
    ramColumns: width / PIXELS_A_CELL[format],
    ramRows: ramHeight / ROWS_A_CELL[format],
    ring: {
      layout: format === 'page' ? 'bits' : 'rows',
      size: ramHeight,
      shown: height,
      moveCost: 3,
    },
    costs: { perByte: 1, perWindow: [2, 6, 6, 10] },
    ...settings,
  });
  const show = (mayMove = true) => {
    path.load(surface.pixels);
    return path.planner.changes(mayMove)?.[0] ?? [];
  };
  return { surface, planner: path.planner, show };
}
