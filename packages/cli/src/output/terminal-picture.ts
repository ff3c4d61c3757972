import { dither, lightToSrgb, type PanelLook, type Surface } from '@oledkit/core';
import type { Output } from '../host.js';

const HALF_BLOCKS: string = ' ▀▄█';
const FIRST_BRAILLE: number = 0x2800;
/** The bit of each of a braille cell's 2x4 dots, row by row. */
const BRAILLE_BITS: readonly number[] = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];
const RESET: string = '\x1b[0m';
/** The 256-colour palette's black, and its ramp of 24 grays from sRGB 8 in steps of 10. */
const PALETTE_BLACK: number = 16;
const PALETTE_GRAYS: number = 232;

type Cell = (x: number, y: number) => string;

function lightAt({ width, height, pixels }: Surface, x: number, y: number): number {
  return x < width && y < height ? pixels[y * width + x] : 0;
}

function lines(picture: Surface, cellWidth: number, cellHeight: number, cell: Cell): string[] {
  const result: string[] = [];
  for (let y = 0; y < picture.height; y += cellHeight) {
    let line = '';
    for (let x = 0; x < picture.width; x += cellWidth) line += cell(x, y);
    result.push(line);
  }
  return result;
}

function brailleLines(dots: Surface): string[] {
  return lines(dots, 2, 4, (x: number, y: number): string => {
    const addDot = (code: number, bit: number, dot: number): number =>
      lightAt(dots, x + (dot % 2), y + (dot >> 1)) > 0 ? code + bit : code;
    return String.fromCharCode(BRAILLE_BITS.reduce(addDot, FIRST_BRAILLE));
  });
}

function blockLines(dots: Surface): string[] {
  return lines(
    dots,
    1,
    2,
    (x: number, y: number): string =>
      HALF_BLOCKS[Math.sign(lightAt(dots, x, y)) + 2 * Math.sign(lightAt(dots, x, y + 1))],
  );
}

/** The arguments of a "set colour" code for a light, in 24-bit colour or in the palette's grays. */
function colorOf(light: number, look: PanelLook, depth: number): string {
  const shade = lightToSrgb(light);
  if (depth < 24) {
    return `5;${light === 0 ? PALETTE_BLACK : PALETTE_GRAYS + Math.min(23, Math.floor(shade / 10))}`;
  }
  const channel = (at: number): number =>
    Math.round((Number.parseInt(look.color.slice(at, at + 2), 16) * shade) / 255);
  return `2;${channel(1)};${channel(3)};${channel(5)}`;
}

function colorLines(glass: Surface, look: PanelLook, depth: number): string[] {
  const colors = Array.from({ length: 256 }, (_: unknown, light: number): string =>
    colorOf(light, look, depth),
  );
  let current = '';
  return lines(glass, 1, 2, (x: number, y: number): string => {
    const code = `\x1b[38;${colors[lightAt(glass, x, y)]};48;${colors[lightAt(glass, x, y + 1)]}m`;
    const isSet = x > 0 && code === current;
    current = code;
    return `${isSet ? '' : code}▀${x === glass.width - 1 ? RESET : ''}`;
  });
}

/**
 * The glass as lines of text: two pixels a character, in the glass's colour where the terminal has
 * colours, or eight a character in braille where it is too narrow for that. What is still too wide
 * is cut off.
 */
export function terminalPicture(glass: Surface, look: PanelLook, output: Output): string[] {
  const columns = (output.isTTY && output.columns) || Infinity;
  const depth = (output.isTTY && output.getColorDepth?.()) || 1;
  if (glass.width <= columns && depth >= 8) return colorLines(glass, look, depth);
  const dots = dither(glass, { levels: 2, method: 'blue-noise' });
  if (glass.width <= columns) return blockLines(dots);
  return brailleLines(dots).map((line: string): string => line.slice(0, columns));
}
