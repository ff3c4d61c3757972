// On 1-bit glass an icon's inks are all lit and its ground is dark. These tests find the flat art
// that would lose its meaning that way, and needs a dither to keep its parts apart.
import { srgbLuminance } from '../input/srgb.js';
import { channelsOf, commonest, distance } from './packed-rows.js';
import type { Rows, Survey } from './survey.js';

/** One colour of a picture's areas. */
interface Ink {
  /** In sRGB, from 0 to 255. */
  readonly gray: number;
  /** Its share of all that is not the ground. */
  readonly share: number;
}

/** Colours within this many sRGB values of each other are the same ink. */
const INK_TOLERANCE: number = 24;
/** An ink with a smaller share is a detail, and does not count. */
const LEAST_INK_SHARE: number = 0.04;
/** A flag's stripes reach its border, so its commonest colour has no more of the border than this. */
const MOST_FLAG_BORDER: number = 0.85;
/** A drawing has this many inks, of which the light and the dark ones each have this share. */
const LEAST_DRAWING_INKS: number = 3;
const LEAST_TONE_SHARE: number = 0.15;
const DARKEST_LIGHT_INK: number = 225;
const LIGHTEST_DARK_INK: number = 135;

/** Whether it is a flag in three colours or more, or a drawing with both light and dark parts. */
export function hasManyTones({ areas, isCutOut, groundBorder }: Survey): boolean {
  const inks = inksOf(areas);
  if (!isCutOut && groundBorder <= MOST_FLAG_BORDER && inks.length >= 2) return true;
  const light = inks.filter(({ gray }: Ink): boolean => gray >= DARKEST_LIGHT_INK);
  const dark = inks.filter(({ gray }: Ink): boolean => gray <= LIGHTEST_DARK_INK);
  const least = Math.min(shareOf(light), shareOf(dark));
  return inks.length >= LEAST_DRAWING_INKS && least >= LEAST_TONE_SHARE;
}

/** Whether it is nothing but stripes in three colours or more, whose hard edges look like pixel art. */
export function isTricolor(rows: Rows): boolean {
  const [top] = rows;
  const left = rows.map((row: Int32Array): number => row[0]);
  const isStriped =
    rows.every((row: Int32Array, y: number) => row.every((color) => color === left[y])) ||
    rows.every((row: Int32Array) => row.every((color, x) => color === top[x]));
  return isStriped && new Set([...top, ...left]).size >= 3;
}

function inksOf(areas: readonly number[]): Ink[] {
  const inks: Ink[] = [];
  for (let rest = areas; rest.length > 0; ) {
    const color = commonest(rest);
    const others = rest.filter((other: number): boolean => distance(other, color) > INK_TOLERANCE);
    const share = (rest.length - others.length) / areas.length;
    if (share < LEAST_INK_SHARE) break;
    inks.push({ gray: srgbLuminance(...channelsOf(color)), share });
    rest = others;
  }
  return inks;
}

function shareOf(inks: readonly Ink[]): number {
  return inks.reduce((sum: number, { share }: Ink): number => sum + share, 0);
}
