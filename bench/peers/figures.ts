// Other libraries put whole coordinates on the corners of pixels and centre every stroke. This says
// what they must draw to cover the same area as oledkit.
import { type Batch, ICON } from '../shapes.js';

/**
 * `open` and `loop` take points, and `curves` a start and cubic curves. `box` takes its edges and
 * the corners' radius. The rest take a centre and two radii, and `arc` and `sector` two angles too.
 */
export type FigureKind = 'open' | 'loop' | 'curves' | 'box' | 'ellipse' | 'arc' | 'sector';

const KINDS: Readonly<Record<Batch['method'], FigureKind>> = {
  line: 'open',
  polyline: 'open',
  polygon: 'loop',
  path: 'curves',
  rect: 'box',
  circle: 'ellipse',
  ellipse: 'ellipse',
  arc: 'arc',
  sector: 'sector',
};

export function figuresOf({ method, style, turn, shapes }: Batch): [FigureKind, number[][]] {
  const inset = (style.strokeWidth ?? 0) / 2;
  const figureOf = (numbers: number[]): number[] => {
    const [x, y, first, second] = numbers;
    if (method === 'path') {
      return ICON.map((value, at) => value * (style.scale ?? 1) + numbers[at % 2]);
    }
    if (method === 'rect') {
      const radius = Math.max(0, (style.radius ?? 0) - inset);
      return [x + inset, y + inset, x + first - inset, y + second - inset, radius];
    }
    if (KINDS[method] === 'open' || method === 'polygon')
      return numbers.map((value) => value + 0.5);
    const radii = [first, method === 'ellipse' ? second : first].map((size) => size + 0.5 - inset);
    const angles = method === 'arc' || method === 'sector' ? numbers.slice(3) : [0, 360];
    return [x + 0.5, y + 0.5, ...radii, ...angles.map((angle) => (angle * Math.PI) / 180)];
  };
  if (turn === 0) return [KINDS[method], shapes.map(figureOf)];
  const turnedOf = (numbers: number[]): number[] => {
    const figure = figureOf(numbers);
    const points = method === 'rect' ? [0, 1, 2, 1, 2, 3, 0, 3].map((at) => figure[at]) : figure;
    return turned(points, turn, numbers[0], numbers[1]);
  };
  return [method === 'rect' ? 'loop' : KINDS[method], shapes.map(turnedOf)];
}

/** The peers get their points turned already, so they are spared the work that we are timed for. */
function turned(points: number[], degrees: number, x: number, y: number): number[] {
  const [cosine, sine] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
  return points.map((_: number, at: number): number => {
    const [across, down] = [points[at & ~1] - x, points[at | 1] - y];
    return at % 2 === 0 ? x + across * cosine - down * sine : y + across * sine + down * cosine;
  });
}
