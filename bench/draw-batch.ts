import type { Path, Points, Surface } from 'oledkit';
import { type Batch, ICON } from './shapes.js';

export const ICON_DATA: string = `M${ICON.slice(0, 2)}C${ICON.slice(2)}z`;

/** Gives a function that draws a batch. `icon` is a `Path` of `ICON_DATA`. */
export function batchDrawer(surface: Surface, icon: Path, batch: Batch): () => void {
  const { method, style, turn, shapes } = batch;
  const points = shapes.map(
    (numbers: number[]): Points =>
      Array.from({ length: numbers.length / 2 }, (_, at) => [numbers[2 * at], numbers[2 * at + 1]]),
  );
  const drawShape = (index: number): void => {
    const at = shapes[index];
    if (method === 'line') surface.line(at[0], at[1], at[2], at[3], style);
    else if (method === 'polyline') surface.polyline(points[index], style);
    else if (method === 'polygon') surface.polygon(points[index], style);
    else if (method === 'rect') surface.rect(at[0], at[1], at[2], at[3], style);
    else if (method === 'circle') surface.circle(at[0], at[1], at[2], style);
    else if (method === 'ellipse') surface.ellipse(at[0], at[1], at[2], at[3], style);
    else if (method === 'arc') surface.arc(at[0], at[1], at[2], at[3], at[4], style);
    else if (method === 'sector') surface.sector(at[0], at[1], at[2], at[3], at[4], style);
    else surface.path(icon, at[0], at[1], style);
  };
  return (): void => {
    for (let index = 0; index < shapes.length; index++) {
      if (turn === 0) drawShape(index);
      else surface.rotate(turn, shapes[index][0], shapes[index][1], () => drawShape(index));
    }
  };
}
