import { type Points, Surface } from 'oledkit';

const HEART: string = 'M12 21C5 15 2 12 2 8a5 5 0 0 1 10-1a5 5 0 0 1 10 1c0 4-3 7-10 13z';
const CELL: number = 40;
const GRAY: number = 51;

const STAR: Points = [0, 2, 4, 1, 3].map((point: number): [number, number] => [
  19 + Math.round(18 * Math.sin(0.4 * Math.PI * point)),
  21 - Math.round(18 * Math.cos(0.4 * Math.PI * point)),
]);
const PEAK: Points = [
  [7, 33],
  [19, 10],
  [31, 33],
];

const CELLS: readonly ((surface: Surface) => void)[] = [
  (surface): void => {
    for (let step = 0; step <= 32; step += 8) surface.line(3, 35, 3 + step, 3);
    for (let step = 8; step <= 32; step += 8) surface.line(3, 35, 35, 3 + step);
  },
  (surface) => surface.rect(3, 6, 34, 28, { radius: 7, stroke: 255, fill: GRAY }),
  (surface) => surface.circle(19, 19, 16, { dash: [4, 3] }),
  (surface) => surface.ellipse(19, 19, 17, 11, { strokeWidth: 3 }),
  (surface) => surface.arc(19, 20, 16, 135, 405, { strokeWidth: 5, cap: 'round' }),
  (surface) => surface.sector(19, 19, 16, 30, 330, { stroke: 255, fill: GRAY }),
  (surface) =>
    surface.path(HEART, 1, 2, {
      scale: 1.6,
      stroke: 255,
      fill: GRAY,
      strokeWidth: 2,
      join: 'round',
    }),
  (surface) => surface.polyline(PEAK, { strokeWidth: 6 }),
  (surface) => surface.polyline(PEAK, { strokeWidth: 6, join: 'round', cap: 'round' }),
  (surface) => surface.polyline(PEAK, { strokeWidth: 6, join: 'bevel', cap: 'square' }),
  (surface) => surface.polygon(STAR, { fill: 255 }),
  (surface) => surface.polygon(STAR, { fill: 255, fillRule: 'evenodd' }),
  (surface) =>
    surface.path('M4 34C4 -20 36 60 36 6', 0, 0, { strokeWidth: 3, dash: [0, 6], cap: 'round' }),
  (surface): void => {
    surface.rect(3, 3, 22, 22, { fill: 255 });
    surface.circle(24, 24, 12, { fill: 255, blend: 'xor' });
  },
];

/** Every kind of shape, crisp above and antialiased below. */
export function shapeGallery(): Surface {
  const gallery = new Surface(7 * CELL, 4 * CELL);
  for (const antialias of [false, true]) {
    for (const [index, draw] of CELLS.entries()) {
      const cell = new Surface(CELL, CELL, { antialias });
      draw(cell);
      gallery.draw(cell, (index % 7) * CELL, (Math.floor(index / 7) + (antialias ? 2 : 0)) * CELL);
    }
  }
  return gallery;
}
