import { lightToSrgb, measureText, Surface } from '@oledkit/core';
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

/** Red, green and blue, each with its initial, over a ramp of that colour. */
function drawColors(surface: Surface, top: number, height: number): void {
  const width = Math.floor((surface.width - 4) / 3);
  const blockHeight = Math.max(fixed6x10.lineHeight, Math.floor(height * 0.65));
  for (const [channel, initial] of ['R', 'G', 'B'].entries()) {
    const colorOf = (value: number): string =>
      `rgb(${[0, 1, 2].map((one: number) => (one === channel ? value : 0))})`;
    const left = 2 + channel * width;
    surface.text(initial, left, top, {
      font: fixed6x10,
      width,
      height: blockHeight,
      align: 'center',
      verticalAlign: 'middle',
      fill: initial === 'G' ? 0 : 255,
      background: colorOf(255),
    });
    for (let x = 0; x < width; x++) {
      const fill = colorOf(lightToSrgb((255 * x) / (width - 1)));
      surface.rect(left + x, top + blockHeight, 1, height - blockHeight, { fill });
    }
  }
}

/**
 * A picture in which each wiring fault looks different. An offset loses one side of the border,
 * mirroring turns the text round and moves the corner flag, and a wrong nibble order or COM setting
 * breaks the diagonals into stairs. Swapped red and blue put the wrong initials on the colours.
 */
export function testPattern(width: number, height: number, color: boolean = false): Surface {
  const surface = new Surface(width, height, { color });
  const isRoomy = Math.min(width, height) >= 32;
  const rampHeight = isRoomy ? Math.floor(height / 6) : 0;
  const top = 6;
  const rampTop = height - 1 - (isRoomy ? rampHeight + 1 : 0);
  const colorsHeight = color ? Math.floor(height / 4) : 0;
  const bottom = rampTop - 1 - colorsHeight;
  surface.rect(0, 0, width, height);
  drawRuler(surface);
  drawRamp(surface, rampTop, rampHeight);
  if (color) drawColors(surface, bottom + 1, colorsHeight - 1);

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
