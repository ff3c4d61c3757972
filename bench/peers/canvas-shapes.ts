import { createCanvas, type SKRSContext2D } from '@napi-rs/canvas';
import { type Batch, bestTime, HEIGHT, WIDTH } from '../shapes.js';
import { type FigureKind, figuresOf } from './figures.js';

function trace(context: SKRSContext2D, kind: FigureKind, at: readonly number[]): void {
  context.beginPath();
  if (kind === 'box') {
    context.roundRect(at[0], at[1], at[2] - at[0], at[3] - at[1], at[4]);
  } else if (kind === 'curves') {
    context.moveTo(at[0], at[1]);
    for (let i = 2; i < at.length; i += 6) {
      context.bezierCurveTo(at[i], at[i + 1], at[i + 2], at[i + 3], at[i + 4], at[i + 5]);
    }
  } else if (kind === 'open' || kind === 'loop') {
    context.moveTo(at[0], at[1]);
    for (let i = 2; i < at.length; i += 2) context.lineTo(at[i], at[i + 1]);
  } else {
    if (kind === 'sector') context.moveTo(at[0], at[1]);
    context.ellipse(at[0], at[1], at[2], at[3], 0, at[4], at[5]);
  }
  if (kind !== 'open' && kind !== 'arc') context.closePath();
}

/** Microseconds for a batch. Canvas only records what is drawn, until one pixel is read at the end. */
export function timeOnCanvas(batch: Batch, seconds: number): number {
  const { fill, stroke, strokeWidth = 1, cap = 'butt', join = 'miter', dash = [] } = batch.style;
  const [kind, figures] = figuresOf(batch);
  const context = createCanvas(WIDTH, HEIGHT).getContext('2d');
  Object.assign(context, { fillStyle: '#555', strokeStyle: '#ccc', miterLimit: 4 });
  Object.assign(context, { lineWidth: strokeWidth, lineCap: cap, lineJoin: join });
  context.setLineDash([...dash]);
  return bestTime((): unknown => {
    for (const figure of figures) {
      trace(context, kind, figure);
      if (fill !== undefined) context.fill();
      if (stroke !== undefined) context.stroke();
    }
    return context.getImageData(0, 0, 1, 1);
  }, seconds);
}
