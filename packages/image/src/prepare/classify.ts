// Tells what kind of picture `prepare: 'auto'` has been given. The thresholds were chosen by trial,
// on emoji, flags, logos, icon sets and photos in several formats.
import type { Picture, Raster } from '../formats/picture.js';
import type { Layout } from '../input/layout.js';
import type { Settings } from '../input/options.js';
import { isPixelArt } from './is-pixel-art.js';
import { hasManyTones, isTricolor } from './many-tones.js';
import { isOneInkIcon } from './one-ink.js';
import { channelsOf, commonest, distance, pickedRows } from './packed-rows.js';
import { type Survey, surveyOf } from './survey.js';

/** The kinds that a user can name, and `graphic`: flat art that keeps its own colours and ground. */
export type Kind = Exclude<Settings['prepare'], 'auto' | undefined> | 'graphic';

/** A frame is judged at this size at most, at which any photo changes from pixel to pixel. */
const JUDGED_SIDE: number = 160;
/** The share of its border on which an icon shows its ground. */
const LEAST_GROUND_BORDER: number = 0.45;
/** A picture wider than this, with more than this share of hard steps, has been dithered. */
const WIDEST_BUSY_ICON: number = 64;
const MOST_HARD_STEPS: number = 0.18;
/** A texture has more fringe than this for each hard step, beyond one for each pixel of its areas. */
const MOST_FRINGE_A_HARD_STEP: number = 1.5;
/** A texture is also soft in more than this share of its areas, plus this share of its hard steps. */
const MOST_SOFT_AREA: number = 0.6;
const SOFT_STEPS_A_HARD_STEP: number = 0.1;
/** An icon has this many inks. Colours within this share of the range are the same ink. */
const MOST_INKS: number = 4;
const INK_TOLERANCE: number = 0.04;
/** The share of an icon that may have other colours than its inks. More if it has no grain. */
const MOST_SHADED_SHARE: number = 0.2;
const MOST_SHADED_SHARE_WITHOUT_GRAIN: number = 0.6;
/** The share of soft steps up to which a picture has no grain. */
const MOST_SOFT_SHARE_WITHOUT_GRAIN: number = 0.1;
/** How many soft steps JPEG noise may add for each hard one. */
const MOST_NOISE_A_HARD_STEP: number = 3.5;
/** The share of a graphic's pixels that equal their neighbours. A photo has few such pixels. */
const LEAST_FLAT_SHARE: number = 0.4;
/** A ground is plain if it takes this share of the border. Under this sRGB value it is black. */
const LEAST_PLAIN_BORDER: number = 0.7;
const BLACK: number = 40;

/** Tells what a picture is, by its key frames. */
export function classify(
  picture: Picture,
  keyFrames: readonly Raster[],
  layout: Layout,
  { color, levels }: Settings,
): Kind {
  const frames = keyFrames.map((frame: Raster): Int32Array[] => pickedRows(frame, JUDGED_SIDE));
  const isVector = picture.isVector ?? false;
  const isWhole = !isVector && keyFrames[0].width === picture.width;
  const isOneBit = !color && levels === 2;
  if (isWhole && isPixelArt(frames.flat(), keyFrames, layout)) {
    return isOneBit && isTricolor(frames[0]) ? 'graphic' : 'pixel-art';
  }
  const survey = surveyOf(frames);
  // On 1-bit glass flat colours dither into noise, so flat art is redrawn as an icon where it can be.
  if (isOneBit) {
    if (!hasIconShapes(survey, isVector)) return 'photo';
    return hasManyTones(survey) ? 'graphic' : 'icon';
  }
  const isGraphic =
    isVector ||
    survey.isCutOut ||
    survey.flatShare >= LEAST_FLAT_SHARE ||
    hasPlainGround(survey) ||
    hasIconShapes(survey, isVector);
  if (!isGraphic) return 'photo';
  return isOneInkIcon(survey) ? 'icon' : 'graphic';
}

/** Toning a photo would change such a ground, or even turn it black. */
function hasPlainGround({ ground, groundBorder }: Survey): boolean {
  return groundBorder >= LEAST_PLAIN_BORDER && Math.max(...channelsOf(ground)) >= BLACK;
}

/** An icon stands on a plain ground, and is flat areas with hard edges. A photo is soft all over. */
function hasIconShapes(survey: Survey, isVector: boolean): boolean {
  const { frames, isCutOut, groundBorder, range, hard, fringe, soft, areas } = survey;
  if (hard === 0 || (!isCutOut && groundBorder < LEAST_GROUND_BORDER)) return false;
  const width = frames[0][0].length;
  const pixels = frames.length * frames[0].length * width;
  const isDithered = width > WIDEST_BUSY_ICON && hard > MOST_HARD_STEPS * pixels;
  const isTexture =
    fringe > MOST_FRINGE_A_HARD_STEP * hard + areas.length ||
    soft > MOST_SOFT_AREA * areas.length + SOFT_STEPS_A_HARD_STEP * hard;
  if (isDithered || isTexture) return false;
  const ink = areas.length + hard;
  const shaded = withoutInks(areas, INK_TOLERANCE * range).length / ink;
  // A photo has both grain and shading. A logo with gradients has no grain, and a JPEG of a flat
  // logo has no shading.
  const hasNoGrain =
    isCutOut &&
    soft <= MOST_SOFT_SHARE_WITHOUT_GRAIN * ink &&
    (isVector || shaded < MOST_SHADED_SHARE_WITHOUT_GRAIN);
  const hasNoShading = shaded <= MOST_SHADED_SHARE && soft <= MOST_NOISE_A_HARD_STEP * hard;
  return hasNoGrain || hasNoShading;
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
