import type { Picture, Raster } from '../formats/picture.js';
import type { Layout } from '../input/layout.js';
import type { Settings } from '../input/options.js';
import { blockSize, isOnLevel, packedRow } from './pixel-art.js';

/** What `prepare: 'auto'` chooses from. */
export type Kind = Exclude<Settings['prepare'], 'auto' | undefined>;

/** Counts over a picture's pixels. */
interface Census {
  pixels: number;
  /** Those that are neither clear nor opaque. */
  translucent: number;
  /** Those that differ plainly from the one to their left. */
  edges: number;
  /** Those that lie between their left and right neighbours in colour, as on a smoothed edge. */
  blends: number;
  /** The exact colours, as far as they are worth counting. */
  readonly colors: Set<number>;
  /** How many pixels of flat areas have each colour, to 4 bits a channel. Clear ones are left out. */
  readonly areas: Map<number, number>;
  clear: number;
}

const MOST_COLORS: number = 256;
/** No more rows than this are looked at in a frame. */
const MOST_ROWS: number = 256;
/** In sRGB values: a smaller step is shading, or a codec's noise. */
const EDGE: number = 12;

/** Tells what a picture is, by its key frames. */
export function classify(picture: Picture, keyFrames: readonly Raster[], layout: Layout): Kind {
  const census = censusOf(keyFrames);
  const isWhole = !picture.isVector && keyFrames[0].width === picture.width;
  if (isWhole && isPixelArt(census, keyFrames, layout)) return 'pixel-art';
  return isIcon(census, picture) ? 'icon' : 'photo';
}

function isPixelArt(census: Census, frames: readonly Raster[], { across, down }: Layout): boolean {
  const { colors, translucent, blends, edges, pixels } = census;
  if (colors.size > MOST_COLORS || translucent > 0) return false;
  const block = blockSize(frames);
  const { width, height } = frames[0];
  // What would have to shrink is better drawn anew.
  if (width / block > across.scaled || height / block > down.scaled) return false;
  if (colors.size <= 4 || block > 1) return true;
  const isLevel = (color: number): boolean =>
    (color & 0xffffff) === (color & 255) * 0x010101 && isOnLevel((color & 255) / 255, 16);
  if ([...colors].every(isLevel)) return true;
  return colors.size <= 64 && blends < 0.15 * edges && colors.size < pixels / 4;
}

/** An icon is a few flat colours. A drawing with many, or with shading, is better dithered. */
function isIcon({ areas, clear, pixels, edges, colors }: Census, picture: Picture): boolean {
  const sizes = [...areas.values()].sort((one: number, other: number): number => other - one);
  const sum = (values: number[]): number =>
    values.reduce((total: number, value: number) => total + value, 0);
  const flat = sum(sizes);
  const inks = new Set([...colors].map((color: number): number => color & 0xe0e0e0));
  // One ink on a transparent ground, however small and soft.
  if (clear > 0 && colors.size <= MOST_COLORS && inks.size <= 2) return true;
  const isSmall = Math.max(picture.width, picture.height) <= 64;
  const leastFlat = isSmall && !picture.isVector ? 0.25 : 0.6;
  if (flat + clear < leastFlat * pixels || edges === 0) return false;
  // Of the flat areas, the ground is left out, and a few inks must make nearly all of the rest.
  const inkSizes = clear > 0.01 * pixels ? sizes : sizes.slice(1);
  const shaded = pixels - clear - flat - 2 * edges;
  return sum(inkSizes.slice(4)) + Math.max(0, shaded) <= 0.12 * (sum(inkSizes) + edges);
}

function censusOf(frames: readonly Raster[]): Census {
  const census: Census = {
    pixels: 0,
    translucent: 0,
    edges: 0,
    blends: 0,
    clear: 0,
    colors: new Set(),
    areas: new Map(),
  };
  for (const frame of frames) {
    const step = Math.ceil(
      (frame.height * frames.length) / Math.max(MOST_ROWS, 64 * frames.length),
    );
    for (let y = step >> 1; y < frame.height; y += step) countRow(packedRow(frame, y), census);
  }
  return census;
}

function countRow(row: Int32Array, census: Census): void {
  const { colors, areas } = census;
  census.pixels += row.length;
  for (let x = 0; x < row.length; x++) {
    const color = row[x];
    const [left, right] = [row[x - 1] ?? color, row[x + 1] ?? color];
    const alpha = color >>> 24;
    if (colors.size <= MOST_COLORS) colors.add(color);
    if (alpha === 0) census.clear++;
    else if (alpha < 255) census.translucent++;
    const [toLeft, toRight] = [distance(color, left), distance(color, right)];
    if (toLeft > EDGE) census.edges++;
    if (toLeft > 0 && toRight > 0 && toLeft + toRight > EDGE && isBetween(color, left, right))
      census.blends++;
    if (alpha > 0 && Math.max(toLeft, toRight) <= 3) {
      const key = (color >> 4) & 0x0f0f0f0f;
      areas.set(key, (areas.get(key) ?? 0) + 1);
    }
  }
}

/** The largest difference in any channel, alpha included. */
function distance(one: number, other: number): number {
  let most = 0;
  for (let shift = 0; shift < 32 && one !== other; shift += 8) {
    most = Math.max(most, Math.abs(((one >> shift) & 255) - ((other >> shift) & 255)));
  }
  return most;
}

/** Whether a colour is a mix of two others, all channels in one proportion. */
function isBetween(color: number, left: number, right: number): boolean {
  const share = distance(color, left) / distance(left, right);
  return (
    share < 1 &&
    [0, 8, 16, 24].every((shift: number): boolean => {
      const [own, from, to] = [
        (color >> shift) & 255,
        (left >> shift) & 255,
        (right >> shift) & 255,
      ];
      return Math.abs(from + share * (to - from) - own) <= 4;
    })
  );
}
