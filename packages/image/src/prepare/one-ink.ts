// On gray and colour glass, only art in one ink is redrawn as an icon. All values are sRGB bytes.
import { srgbLuminance } from '../input/srgb.js';
import { channelsOf, commonest, distance, isBlend } from './packed-rows.js';
import type { Rows, Survey } from './survey.js';

const OPAQUE: number = 0xff << 24;
/** An ink of this gray or darker would hardly show on the glass. Navy is 35, and a flag's red 95. */
const LIGHTEST_DARK_INK: number = 85;
/** A colour whose channels are all this high is white. */
const DARKEST_WHITE: number = 235;
/** Colours within this of each other are the same ink, or an ink and its JPEG noise. */
const INK_TOLERANCE: number = 32;
/** JPEG smears colours at an edge by up to this. */
const EDGE_TOLERANCE: number = 64;
/** A pixel within this of all four neighbours is inside an area, and not on an edge. */
const AREA_TOLERANCE: number = 3;
/** An area within this of the ground is the ground. */
const GROUND_TOLERANCE: number = 12;
/** A pixel is solid ink if it differs from the ground by this share of the picture's range. */
const LEAST_SOLID_SHARE: number = 0.8;
/** Colours are too coarsely rounded under this alpha to be compared. */
const LEAST_TELLING_ALPHA: number = 64;
/** The share of the art that may have another colour than the ink. */
const MOST_STRAY_SHARE: number = 0.02;
/** The share of the border that must be white. A coloured ink that reaches it is a flag's stripe. */
const LEAST_WHITE_BORDER: number = 0.45;
const LEAST_WHITE_BORDER_OF_COLOR: number = 0.95;

/** Whether it is one dark ink on a clear or white ground, or white ink on a clear one. */
export function isOneInkIcon(survey: Survey): boolean {
  return survey.isCutOut ? isOneInkOnClear(survey.frames.flat()) : isDarkInkOnWhite(survey);
}

function isOneInkOnClear(rows: Rows): boolean {
  const colors: number[] = [];
  for (const row of rows) {
    for (const color of row) if (color >>> 24 >= LEAST_TELLING_ALPHA) colors.push(color | OPAQUE);
  }
  const ink = commonest(colors);
  const strays = colors.filter((color: number): boolean => distance(color, ink) > INK_TOLERANCE);
  return (isDark(ink) || isWhite(ink)) && strays.length <= MOST_STRAY_SHARE * colors.length;
}

function isDarkInkOnWhite({ frames, ground, groundBorder, range }: Survey): boolean {
  if (!isWhite(ground)) return false;
  const isSolid = (color: number): boolean => distance(color, ground) >= LEAST_SOLID_SHARE * range;
  const ink = commonest(frames.flat().flatMap((row: Int32Array) => [...row.filter(isSolid)]));
  const isColored = Math.max(...channelsOf(ink)) - Math.min(...channelsOf(ink)) > INK_TOLERANCE;
  const leastBorder = isColored ? LEAST_WHITE_BORDER_OF_COLOR : LEAST_WHITE_BORDER;
  if (!isDark(ink) || groundBorder < leastBorder) return false;
  let [art, strays] = [0, 0];
  for (const rows of frames) {
    for (let y = 0; y < rows.length; y++) {
      for (const [x, color] of rows[y].entries()) {
        if (distance(color, ground) <= GROUND_TOLERANCE) continue;
        art++;
        if (distance(color, ink) <= INK_TOLERANCE) continue;
        // An edge blends the ink with the ground. A whole area of such a blend is a second ink.
        const isEdge =
          distance(color, ink) <= EDGE_TOLERANCE || isBlend(color, ground, ink, EDGE_TOLERANCE);
        if (!isEdge || isInArea(rows, x, y)) strays++;
      }
    }
  }
  return strays <= MOST_STRAY_SHARE * art;
}

function isInArea(rows: Rows, x: number, y: number): boolean {
  const neighbors = [rows[y][x - 1], rows[y][x + 1], rows[y - 1]?.[x], rows[y + 1]?.[x]];
  return neighbors.every((other = 0): boolean => distance(rows[y][x], other) <= AREA_TOLERANCE);
}

function isDark(color: number): boolean {
  return srgbLuminance(...channelsOf(color)) <= LIGHTEST_DARK_INK;
}

function isWhite(color: number): boolean {
  return Math.min(...channelsOf(color)) >= DARKEST_WHITE;
}
