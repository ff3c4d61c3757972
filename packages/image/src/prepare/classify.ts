// The shares and ratios here were chosen by trial, on icon sets, logos and photos in several formats.
import type { Picture, Raster } from '../formats/picture.js';
import type { Layout } from '../input/layout.js';
import type { Settings } from '../input/options.js';
import { blockSize, distance, pickedRows } from './packed-rows.js';
import { isOnLevel } from './pixel-art.js';

/** What `prepare: 'auto'` chooses from. */
export type Kind = Exclude<Settings['prepare'], 'auto' | undefined>;

/** A frame as `pickedRows` gives it. */
type Rows = readonly Int32Array[];

/** How many pixels differ how much from their left neighbour. The plain ground is left out. */
interface Steps {
  hard: number;
  /** A little, near a hard step: what smoothing or a JPEG makes of an edge. */
  fringe: number;
  /** A little, anywhere else: shading, texture or grain. */
  soft: number;
  /** The colours of the soft and the flat ones. */
  readonly areas: number[];
}

/** A frame is judged at this size at most, at which any photo changes from pixel to pixel. */
export const JUDGED_SIDE: number = 160;
/** Art with so few colours has no smoothed edges, whatever lies beside what. */
const FEW_COLORS: number = 4;
const MOST_ART_COLORS: number = 64;
/** In sRGB values. A smaller step is the shading of a dark or flat photo. */
const LEAST_ART_STEP: number = 8;
/** Of the edges of pixel art, the share that may look smoothed by chance, as shading does. */
const MOST_BLENDED_EDGES: number = 0.15;
/** The share of its border on which an icon shows its ground. */
const LEAST_GROUND_BORDER: number = 0.45;
/** With more of all its steps hard, a large picture has been dithered. */
const MOST_HARD_STEPS: number = 0.18;
/** An icon has this many inks, and only this share of it has other colours. */
const MOST_INKS: number = 4;
const MOST_SHADED_SHARE: number = 0.2;

/** Tells what a picture is, by its key frames. */
export function classify(picture: Picture, keyFrames: readonly Raster[], layout: Layout): Kind {
  const frames = keyFrames.map((frame: Raster): Rows => pickedRows(frame, JUDGED_SIDE));
  const isWhole = !picture.isVector && keyFrames[0].width === picture.width;
  if (isWhole && isPixelArt(frames, keyFrames, layout)) return 'pixel-art';
  return isIcon(frames, picture.isVector ?? false) ? 'icon' : 'photo';
}

/** Pixel art has few colours and hard edges, and fits without shrinking. */
function isPixelArt(
  frames: readonly Rows[],
  rasters: readonly Raster[],
  { across, down }: Layout,
): boolean {
  const rows = frames.flat();
  const found = new Set<number>();
  for (const row of rows) for (const color of row) found.add(color);
  const colors = [...found];
  const isTranslucent = (color: number): boolean => color !== 0 && color >>> 24 < 255;
  if (colors.length > MOST_ART_COLORS || colors.some(isTranslucent)) return false;
  const block = blockSize(rasters);
  const { width, height } = rasters[0];
  if (width / block > across.scaled || height / block > down.scaled) return false;
  if (colors.length <= FEW_COLORS || block > 1) return true;
  // Such as a preview of a panel with 16 levels.
  const isLevel = (color: number): boolean =>
    (color & 0xffffff) === (color & 255) * 0x010101 && isOnLevel((color & 255) / 255, 16);
  if (colors.every(isLevel)) return true;
  let [edges, blends] = [0, 0];
  for (const row of rows) {
    for (let x = 1; x < row.length; x++) {
      if (row[x] === row[x - 1]) continue;
      edges++;
      if (distance(row[x], row[x - 1]) < LEAST_ART_STEP) blends++;
      else if (x + 1 < row.length && isBlend(row[x], row[x - 1], row[x + 1])) blends++;
    }
  }
  return blends < MOST_BLENDED_EDGES * edges;
}

/** Whether a colour is a mix of two others, with all channels in one proportion. */
function isBlend(color: number, left: number, right: number): boolean {
  const share = distance(color, left) / distance(left, right);
  const isMixed = (shift: number): boolean => {
    const [own, from, to] = [color, left, right].map((packed: number) => (packed >> shift) & 255);
    return Math.abs(from + share * (to - from) - own) <= 4;
  };
  return share < 1 && [0, 8, 16, 24].every(isMixed);
}

/** An icon stands on a plain ground, and is flat areas with hard edges. A photo is soft all over. */
function isIcon(frames: readonly Rows[], isVector: boolean): boolean {
  const rows = frames.flat();
  const border = frames.flatMap((frame: Rows): number[] => [
    ...frame[0],
    ...frame[frame.length - 1],
    ...frame.flatMap((row: Int32Array): number[] => [row[0], row[row.length - 1]]),
  ]);
  const isCutOut = rows.some((row: Int32Array): boolean => row.includes(0));
  const ground = isCutOut ? 0 : commonest(border);
  let range = 0;
  for (const row of rows) for (const color of row) range = Math.max(range, distance(color, ground));
  const isGround = (color: number): boolean => distance(color, ground) <= range / 20;
  if (!isCutOut && border.filter(isGround).length < LEAST_GROUND_BORDER * border.length)
    return false;

  const { hard, fringe, soft, areas } = countSteps(rows, range, isGround);
  const isDithered = rows[0].length > 64 && hard > MOST_HARD_STEPS * rows.length * rows[0].length;
  const isTexture = fringe > 1.5 * hard + areas.length || soft > 0.6 * areas.length + 0.1 * hard;
  if (hard === 0 || isDithered || isTexture) return false;
  const ink = areas.length + hard;
  const shaded = withoutInks(areas, range / 25).length / ink;
  // A photo has both grain and shading. A logo with gradients has no grain, and a JPEG of one
  // no shading.
  const hasNoGrain = isCutOut && soft <= 0.1 * ink && (isVector || shaded < 3 * MOST_SHADED_SHARE);
  const hasNoShading = shaded <= MOST_SHADED_SHARE && soft <= 3.5 * hard;
  return hasNoGrain || hasNoShading;
}

/** `range` is the largest difference from the ground. */
function countSteps(rows: Rows, range: number, isGround: (color: number) => boolean): Steps {
  const counts: Steps = { hard: 0, fringe: 0, soft: 0, areas: [] };
  const isHard = (step: number): boolean => step > range / 5;
  for (const row of rows) {
    const steps = row.map((color: number, x: number): number =>
      distance(color, row[x - 1] ?? color),
    );
    for (let x = 0; x < row.length; x++) {
      if (isHard(steps[x])) counts.hard++;
      if (isHard(steps[x]) || isGround(row[x])) continue;
      const isSoft = steps[x] > range / 100;
      if (isSoft && steps.subarray(Math.max(0, x - 2), x + 3).some(isHard)) {
        counts.fringe++;
      } else {
        counts.areas.push(row[x]);
        if (isSoft) counts.soft++;
      }
    }
  }
  return counts;
}

/** The colours that are not within `tolerance` of one of the few commonest. */
function withoutInks(colors: readonly number[], tolerance: number): readonly number[] {
  let rest = colors;
  for (let ink = 0; ink < MOST_INKS && rest.length > 0; ink++) {
    const common = commonest(rest);
    rest = rest.filter((color: number): boolean => distance(color, common) > tolerance);
  }
  return rest;
}

function commonest(colors: readonly number[]): number {
  const counts = new Map<number, number>();
  let [best, most] = [0, 0];
  for (const color of colors) {
    const count = (counts.get(color) ?? 0) + 1;
    counts.set(color, count);
    if (count > most) [best, most] = [color, count];
  }
  return best;
}
