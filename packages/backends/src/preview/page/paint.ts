import type { Snapshot } from '../messages.js';

/** Below this, a gap would take half of each pixel and read as stripes. */
const SMALLEST_SCALE_WITH_GAPS: number = 3;

export function contextOf(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
): CanvasRenderingContext2D {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  return canvas.getContext('2d') as CanvasRenderingContext2D;
}

const unscaled: HTMLCanvasElement = document.createElement('canvas');

/** As `0xrrggbb`. */
function tintOfRow({ color, band }: Snapshot['panel']['look'], y: number): number {
  const isInBand = band && y >= band.y && y < band.y + band.height;
  return Number.parseInt((isInBand ? band.color : color).slice(1), 16);
}

function paintUnscaled({ panel, shades }: Snapshot): void {
  const image = new ImageData(panel.width, panel.height);
  const bytes = atob(shades);
  const area = panel.width * panel.height;
  // Colour glass has a plane for each channel. Other glass has one, in the panel's colour.
  const planeStep = bytes.length > area ? area : 0;
  image.data.fill(255);
  for (let y = 0; y < panel.height; y++) {
    const tint = planeStep ? 0xffffff : tintOfRow(panel.look, y);
    for (let channel = 0; channel < 3; channel++) {
      const share = ((tint >> (16 - 8 * channel)) & 0xff) / 255;
      for (let index = y * panel.width; index < (y + 1) * panel.width; index++) {
        image.data[4 * index + channel] = share * bytes.charCodeAt(channel * planeStep + index);
      }
    }
  }
  contextOf(unscaled, panel.width, panel.height).putImageData(image, 0, 0);
}

/** Draws the glass in its colour and with its gaps, at a whole number of canvas pixels a pixel. */
export function paint(canvas: HTMLCanvasElement, snapshot: Snapshot, scale: number): void {
  const { width, height, look } = snapshot.panel;
  paintUnscaled(snapshot);
  const context = contextOf(canvas, width * scale, height * scale);
  context.imageSmoothingEnabled = false;
  context.drawImage(unscaled, 0, 0, canvas.width, canvas.height);
  if (scale < SMALLEST_SCALE_WITH_GAPS) return;
  const gap = Math.min(scale - 1, scale * (1 - look.pixelSize / look.pixelPitch));
  for (let x = 1; x <= width; x++) context.fillRect(x * scale - gap, 0, gap, canvas.height);
  for (let y = 1; y <= height; y++) context.fillRect(0, y * scale - gap, canvas.width, gap);
}
