import { measureText, Surface } from '@oledkit/core';
import { fixed4x6, fixed6x10 } from '@oledkit/fonts';

const LIT: { fill: number } = { fill: 255 };

/** A mark every 2 columns and a longer one every 8, to count an offset by. */
function drawRuler(surface: Surface): void {
  for (let x = 0; x < surface.width; x += 2) surface.rect(x, 0, 1, x % 8 === 0 ? 4 : 2, LIT);
}

/** One block a level, from dark to full. On a monochrome panel they are dithered. */
function drawRamp(surface: Surface, top: number, height: number): void {
  const edge = (level: number): number => 2 + Math.round(((surface.width - 4) * level) / 16);
  for (let level = 0; level < 16; level++) {
    surface.rect(edge(level), top, edge(level + 1) - edge(level), height, { fill: 17 * level });
  }
}

/**
 * A picture in which each wiring fault looks different. An offset loses one side of the border,
 * mirroring turns the text round and moves the corner flag, and a wrong nibble order or COM setting
 * breaks the diagonals into stairs.
 */
export function testPattern(width: number, height: number): Surface {
  const surface = new Surface(width, height);
  const isRoomy = Math.min(width, height) >= 32;
  const rampHeight = isRoomy ? Math.floor(height / 6) : 0;
  const top = 6;
  const bottom = height - 2 - (isRoomy ? rampHeight + 1 : 0);
  surface.rect(0, 0, width, height);
  drawRuler(surface);
  drawRamp(surface, bottom + 1, rampHeight);

  const flag = Math.min(bottom - top, Math.floor(Math.min(width, height) / 4) + 3);
  for (let row = 0; row < flag; row++) surface.rect(2, top + row, flag - row, 1, LIT);

  // In the bottom right corner, at 45 degrees, where a swapped pair of pixels shows best.
  const side = Math.min(bottom - top, Math.floor(width / 3));
  for (let length = side; length > 2; length -= 6) {
    surface.line(width - 2 - length, bottom - 1, width - 3, bottom - length);
  }

  const label = `${width}x${height}`;
  const font = width >= 96 && isRoomy ? fixed6x10 : fixed4x6;
  const size = measureText(label, { font });
  const isBesideFlag = flag + 4 + size.width < width - 2;
  surface.text(label, isBesideFlag ? flag + 4 : 2, isBesideFlag ? top : top + flag + 1, { font });
  return surface;
}
