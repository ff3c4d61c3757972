import type { Frame, Outline, Snapshot } from '../messages.js';
import { element } from './element.js';
import { contextOf, paint } from './paint.js';

/** In CSS pixels: the bezel on both sides, and the most that one pixel of the glass takes. */
const BEZELS: number = 32;
const LARGEST_PIXEL: number = 10;
/** In milliseconds. */
const OUTLINE_LIFE: number = 1500;
/** As `toPng` has it with a look. */
const SAVED_SCALE: number = 6;

/** The width and height of something after it is turned by `quarterTurns`. */
function turned(width: number, height: number, quarterTurns: number): [number, number] {
  return quarterTurns % 2 === 0 ? [width, height] : [height, width];
}

/** Fits the glass to the stage. A whole number of device pixels a pixel keeps the gaps even. */
export function showGlass(snapshot: Snapshot, quarterTurns: number): void {
  const { width, height } = snapshot.panel;
  const { clientWidth, clientHeight } = element('stage');
  const [across, down] = turned(clientWidth - BEZELS, clientHeight - BEZELS, quarterTurns);
  const room = Math.min(across / width, down / height, LARGEST_PIXEL);
  const scale = Math.max(1, Math.floor(room * devicePixelRatio));
  const canvas = element<HTMLCanvasElement>('picture');
  paint(canvas, snapshot, scale);
  canvas.style.width = `${canvas.width / devicePixelRatio}px`;
  canvas.style.height = `${canvas.height / devicePixelRatio}px`;
  canvas.classList.toggle('touch', snapshot.touch);
  element('bezel').style.rotate = `${-90 * quarterTurns}deg`;
  element('outlines').setAttribute('viewBox', `0 0 ${width} ${height}`);
}

function rectangleOf(outline: Outline): SVGRectElement {
  const rectangle = document.createElementNS('http://www.w3.org/2000/svg', 'rect');
  for (const name of ['x', 'y', 'width', 'height'] as const) {
    rectangle.setAttribute(name, String(outline[name]));
  }
  return rectangle;
}

/** The outlines fade, so that a still picture is left clean. */
export function flashOutlines({ windows }: Frame): void {
  const outlines = element('outlines');
  outlines.replaceChildren(...windows.map(rectangleOf));
  for (const animation of outlines.getAnimations()) animation.cancel();
  outlines.animate({ opacity: [1, 1, 0] }, OUTLINE_LIFE);
}

/** Downloads the glass as it is turned, with no outlines, at a size that the window does not change. */
export function saveGlass(snapshot: Snapshot, quarterTurns: number): void {
  const upright = document.createElement('canvas');
  paint(upright, snapshot, SAVED_SCALE);
  const saved = document.createElement('canvas');
  const context = contextOf(saved, ...turned(upright.width, upright.height, quarterTurns));
  context.translate(saved.width / 2, saved.height / 2);
  context.rotate((-quarterTurns * Math.PI) / 2);
  context.drawImage(upright, -upright.width / 2, -upright.height / 2);
  const link = document.createElement('a');
  link.download = `${snapshot.panel.name.replace(/[^\p{L}\p{N}-]+/gu, '_')}.png`;
  link.href = saved.toDataURL('image/png');
  link.click();
}
