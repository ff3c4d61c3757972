// A layer is a picture and its mask, put together aside and then blended in one go. Text uses one so
// that no pixel is blended twice, and both text and sprites use one to be turned by any angle.
import { Axis } from './compositor/axis.js';
import { blendPicture } from './compositor/pictures.js';
import type { Planes } from './compositor/planes.js';
import { intersect } from './coordinates.js';
import type { DrawTarget } from './draw-target.js';
import type { Turn } from './turn.js';

/** `left` and `top` place the layer before the target's turn. It has the target's planes. */
export function blendLayer(
  target: DrawTarget,
  lights: Planes,
  mask: Planes,
  left: number,
  top: number,
  antialias: boolean,
): void {
  if (target.turn) {
    blendTurned(target, target.turn, lights, mask, left, top, antialias);
    return;
  }
  const columns = new Axis();
  const rows = new Axis();
  columns.cover(mask.width, 1);
  rows.cover(mask.height, mask.width);
  const shows =
    columns.place(left, target.clipLeft, target.clipRight) &&
    rows.place(top, target.clipTop, target.clipBottom);
  if (shows) blendPicture(target, lights, mask, columns, rows);
}

/** Each pixel of the target looks at where its centre lies in the layer. */
function blendTurned(
  target: DrawTarget,
  turn: Turn,
  lights: Planes,
  mask: Planes,
  left: number,
  top: number,
  antialias: boolean,
): void {
  const [right, bottom] = [left + mask.width + 1, top + mask.height + 1];
  const box = intersect(
    turn.boundsOf({ left: left - 1, top: top - 1, right, bottom }),
    target.clip,
  );
  const back = turn.inverse();
  for (let row = box.top; row < box.bottom; row++) {
    for (let column = box.left; column < box.right; column++) {
      const x = back.xOf(column + 0.5, row + 0.5) - left;
      const y = back.yOf(column + 0.5, row + 0.5) - top;
      if (x <= -0.5 || y <= -0.5 || x >= mask.width + 0.5 || y >= mask.height + 0.5) continue;
      // In 256ths of a pixel, from the centre of the pixel before the first.
      const across = antialias ? (256 * x + 128.5) | 0 : (x + 1) << 8;
      const down = antialias ? (256 * y + 128.5) | 0 : (y + 1) << 8;
      blendBetween(target, target.indexOf(column, row), lights, mask, across, down);
    }
  }
}

/** Mixes the four pixels round a place. Each counts by its coverage, or clear ones would darken it. */
function blendBetween(
  target: DrawTarget,
  index: number,
  { pixels, size, color }: Planes,
  { pixels: coverages, width, height }: Planes,
  across: number,
  down: number,
): void {
  let total = 0;
  let red = 0;
  let green = 0;
  let blue = 0;
  // A place at the very centre of a pixel, as every crisp one is, has only that.
  const corners = ((across | down) & 255) === 0 ? 1 : 4;
  for (let corner = 0; corner < corners; corner++) {
    const x = (across >> 8) + (corner & 1) - 1;
    const y = (down >> 8) + (corner >> 1) - 1;
    if (x < 0 || y < 0 || x >= width || y >= height) continue;
    const shareX = corner & 1 ? across & 255 : 256 - (across & 255);
    const shareY = corner >> 1 ? down & 255 : 256 - (down & 255);
    const at = y * width + x;
    const weight = Math.imul(shareX * shareY, coverages[at]);
    total += weight;
    red += weight * pixels[at];
    if (!color) continue;
    green += weight * pixels[at + size];
    blue += weight * pixels[at + 2 * size];
  }
  if (total === 0) return;
  const ink = (red / total + 0.5) | ((green / total + 0.5) << 8) | ((blue / total + 0.5) << 16);
  target.blendPixel(index, ink, (total + 32768) >> 16);
}
