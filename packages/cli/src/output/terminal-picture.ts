import { dither, type PanelLook, Surface, toImageData } from '@oledkit/core';
import { type Output, USUAL_COLUMNS } from '../host.js';

const HALF_BLOCKS: string = ' ▀▄█';
const FIRST_BRAILLE: number = 0x2800;
/** The bit of each of a braille cell's 2x4 dots, row by row. */
const BRAILLE_BITS: readonly number[] = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];
const RESET: string = '\x1b[0m';
/** The 256-colour palette's black, and its ramp of 24 grays from sRGB 8 in steps of 10. */
const PALETTE_BLACK: number = 16;
const PALETTE_GRAYS: number = 232;
/**
 * The sRGB values of each channel's six steps in the palette's colour cube, which starts at black.
 */
const CUBE_STEPS: readonly number[] = [0, 95, 135, 175, 215, 255];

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

/** The arguments of a "set colour" code for sRGB values, in 24-bit colour or in the palette. */
function colorOf([red, green, blue]: readonly number[], depth: number): string {
  if (depth >= 24) return `2;${red};${green};${blue}`;
  if (red > 0 && red === green && green === blue) {
    return `5;${PALETTE_GRAYS + Math.min(23, Math.floor(red / 10))}`;
  }
  const stepOf = (value: number): number =>
    CUBE_STEPS.findLastIndex((step: number): boolean => step <= value + 20);
  return `5;${PALETTE_BLACK + 36 * stepOf(red) + 6 * stepOf(green) + stepOf(blue)}`;
}

/** Red, green and blue of the glass in one of its rows, from 0 to 1. */
function tintOf(look: PanelLook | undefined, y: number): number[] {
  const band = look?.band;
  const color = band && y >= band.y && y < band.y + band.height ? band.color : look?.color;
  return [1, 3, 5].map((at: number): number =>
    color ? Number.parseInt(color.slice(at, at + 2), 16) / 255 : 1,
  );
}

function colorLines(glass: Surface, look: PanelLook | undefined, depth: number): string[] {
  const { data } = toImageData(glass);
  // The palette has too few shades of any one colour.
  const tinted = !glass.color && depth >= 24 ? look : undefined;
  const colorAt = (x: number, y: number): string =>
    colorOf(
      tintOf(tinted, y).map((share: number, channel: number): number =>
        Math.round(share * (data[4 * (y * glass.width + x) + channel] ?? 0)),
      ),
      depth,
    );
  let current = '';
  return lines(glass, 1, 2, (x: number, y: number): string => {
    const code = `\x1b[38;${colorAt(x, y)};48;${colorAt(x, y + 1)}m`;
    const isSet = x > 0 && code === current;
    current = code;
    return `${isSet ? '' : code}▀${x === glass.width - 1 ? RESET : ''}`;
  });
}

/** Each pixel is the mean light of `factor` by `factor`. */
function shrunk(glass: Surface, factor: number): Surface {
  const { width, height, color } = glass;
  const small = new Surface(Math.ceil(width / factor), Math.ceil(height / factor), { color });
  const sums = new Uint32Array(small.pixels.length);
  for (let row = 0; row * width < glass.pixels.length; row++) {
    const smallRow = Math.floor(row / height) * small.height + Math.floor((row % height) / factor);
    for (let x = 0; x < width; x++) {
      sums[smallRow * small.width + Math.floor(x / factor)] += glass.pixels[row * width + x];
    }
  }
  small.pixels.set(sums.map((sum: number): number => Math.round(sum / factor ** 2)));
  return small;
}

/** A pipe gets every pixel, unless it is given a width. */
function columnsOf(output: Output): number {
  return output.columns || (output.isTTY ? USUAL_COLUMNS : Infinity);
}

function colorDepthOf(output: Output): number {
  return (output.isTTY && output.getColorDepth?.()) || 1;
}

/** By how much glass must shrink to fit. Braille holds twice as many pixels, but no colour. */
export function shrinkFactor(width: number, color: boolean, output: Output): number {
  const pixelsAColumn = color && colorDepthOf(output) >= 8 ? 1 : 2;
  return Math.max(1, Math.ceil(width / (pixelsAColumn * columnsOf(output))));
}

/**
 * The glass as lines of text: two pixels a character, in the glass's colour where the terminal has
 * colours, or eight a character in braille where it is too narrow for that. What is still too wide
 * is shrunk.
 */
export function terminalPicture(
  glass: Surface,
  look: PanelLook | undefined,
  output: Output,
): string[] {
  const factor = shrinkFactor(glass.width, glass.color, output);
  const picture = shrunk(glass, factor);
  const isNarrow = picture.width <= columnsOf(output);
  if (isNarrow && colorDepthOf(output) >= 8) return colorLines(picture, look, colorDepthOf(output));
  const gray = new Surface(picture.width, picture.height);
  gray.draw(picture, 0, 0);
  // Shrinking leaves a thin line at half its light, which a dither would break into specks.
  if (factor > 1)
    gray.pixels.set(gray.pixels.map((light: number): number => Math.min(255, 2 * light)));
  const dots = dither(gray, { levels: 2, method: 'blue-noise' });
  return isNarrow ? blockLines(dots) : brailleLines(dots);
}
