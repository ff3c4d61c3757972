// A light between two of the panel's levels is dithered, and a dither pattern stays where it is
// while the picture moves through it. So everything that a view draws is put on a level.
import { type Color, lightToSrgb, type Region, type Surface, srgbToLight } from '@oledkit/core';
import { checkColor } from '@oledkit/core/internal';

/** What a panel can show: lit or dark, 16 grays, or rgb565. */
export type Depth = 'mono' | 'gray' | 'color';

/** For each plane, how many levels lie above dark. */
const STEPS: Readonly<Record<Depth, readonly number[]>> = {
  mono: [1],
  gray: [15],
  color: [31, 63, 31],
};

const WHITE: number = 0xffffff;

function nearestLevel(light: number, steps: number): number {
  return Math.round((255 * Math.round((light * steps) / 255)) / steps);
}

/** The sRGB value of a level near `light`. Bright values lie far apart, and miss some levels. */
function srgbOfLevel(light: number, steps: number): number {
  for (let distance = 0; ; distance++) {
    for (const near of [light + distance, light - distance]) {
      if (near < 0 || near > 255 || near !== nearestLevel(near, steps)) continue;
      if (srgbToLight(lightToSrgb(near)) === near) return lightToSrgb(near);
    }
  }
}

/** The nearest colour that the panel shows with no dithering. Only black becomes dark. */
export function exactColor(name: string, color: Color, depth: Depth): Color {
  const ink = checkColor(name, color, depth === 'color');
  if (ink === 0) return 0;
  if (depth !== 'color') {
    const [steps] = STEPS[depth];
    return Math.max(nearestLevel(ink & 255, steps), 255 / steps);
  }
  const values = STEPS.color.map((steps: number, plane: number): number =>
    srgbOfLevel((ink >> (8 * plane)) & 255, steps),
  );
  return ink === WHITE ? 255 : `rgb(${values.join(' ')})`;
}

const tables: Map<number, Uint8Array> = new Map();

/** The nearest level for each light. */
function tableOf(steps: number): Uint8Array {
  const table =
    tables.get(steps) ?? Uint8Array.from({ length: 256 }, (_, light) => nearestLevel(light, steps));
  tables.set(steps, table);
  return table;
}

/** Runs `draw`, which may antialias, and puts each pixel that it changed in `box` on a level. */
export function drawOnLevels(surface: Surface, depth: Depth, box: Region, draw: () => void): void {
  const { pixels, width, height } = surface;
  const left = Math.max(0, box.x);
  const right = Math.min(width, box.x + box.width);
  const top = Math.max(0, box.y);
  const bottom = Math.min(height, box.y + box.height);
  const startOf = (plane: number): number => (plane * height + top) * width;
  const before = STEPS[depth].map(
    (_: number, plane: number): Uint8Array =>
      pixels.slice(startOf(plane), (plane * height + bottom) * width),
  );
  draw();
  for (const [plane, old] of before.entries()) {
    const start = startOf(plane);
    const levels = tableOf(STEPS[depth][plane]);
    for (let row = 0; row < old.length; row += width) {
      for (let index = row + left; index < row + right; index++) {
        const light = pixels[start + index];
        if (light !== old[index]) pixels[start + index] = levels[light];
      }
    }
  }
}
