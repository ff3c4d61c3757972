// Among the bright lights, two or three share one sRGB value. So a preview of colour glass would
// come back a light off its steps here and there, and be dithered.
import { lightToSrgb, type Surface } from '@oledkit/core';
import { lightOfLevel, RGB565_LEVELS } from '@oledkit/core/internal';

const NO_STEP: number = -1;

/** For each plane and light, the step of RGB565 that has the same sRGB value. */
let stepTables: Int16Array[] | undefined;

function stepTable(levels: number): Int16Array {
  const lights = Array.from({ length: levels }, (_, level) => lightOfLevel(level, levels));
  const bySrgb = new Map(lights.map((light: number) => [lightToSrgb(light), light]));
  return new Int16Array(256).map((_, light): number => bySrgb.get(lightToSrgb(light)) ?? NO_STEP);
}

/** Puts a colour surface that was read from sRGB on the steps of RGB565, if it shows nothing else. */
export function restoreSteps({ width, height, pixels }: Surface): void {
  stepTables ??= RGB565_LEVELS.map(stepTable);
  const tables = stepTables;
  const stepOf = (light: number, index: number): number =>
    tables[Math.floor(index / (width * height))][light];
  if (pixels.every((light, index): boolean => stepOf(light, index) !== NO_STEP)) {
    pixels.set(pixels.map(stepOf));
  }
}
