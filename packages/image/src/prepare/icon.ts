import { checkColor } from '@oledkit/core/internal';
import type { Raster } from '../formats/picture.js';
import { enlargedLayout, type Layout } from '../input/layout.js';
import type { Settings } from '../input/options.js';
import { evenGrid, fittedGrid, type Grid, pixelMeans } from './grid-fit.js';
import { type Ink, inkFinder } from './ink.js';
import { clamp, type Layers, scaledLayers } from './layers.js';
import { unbrokenPixels } from './thin-lines.js';
import type { Treatment } from './treatment.js';

/** An icon is worked on enlarged, up to this many dots; a frame of an animation, a quarter of it. */
const MOST_DOTS: number = 600_000;
/** The finest grid is worth its time only for an icon of up to this many pixels. */
const MOST_FINE_PIXELS: number = 32 * 32;
/** The least light of a thin line where the glass has grays. */
const THIN_LINE_LIGHT: number = 0.4;
/** Where a smoothed edge lies. It is under half, since a thin line never reaches full ink. */
const EDGE_COVER: number = 0.42;
/** The least encoded value of a coloured ink's strongest channel. */
const DIMMEST_COLOR: number = 0.85;
/** An icon has colours if this share of its solid ink has channels that differ this much. */
const LEAST_COLORED_SHARE: number = 0.02;
const LEAST_COLOR_SPREAD: number = 0.2;
const LEAST_TELLING_COVER: number = 0.9;

/** How many dots an icon is given for each pixel, across and down. */
export function dotsPerPixel({ across, down }: Layout, isAnimation: boolean): number {
  const pixels = across.scaled * down.scaled;
  if (pixels <= MOST_FINE_PIXELS) return 8;
  const room = MOST_DOTS / (isAnimation ? 4 : 1) / pixels;
  return [4, 2].find((factor: number): boolean => factor ** 2 <= room) ?? 1;
}

/** Lights an icon's ink on a dark ground, with its edges on the pixel grid. */
export function iconTreatment(
  keyFrames: readonly Raster[],
  layout: Layout,
  settings: Settings,
  isAnimation: boolean,
): Treatment {
  const factor = dotsPerPixel(layout, isAnimation);
  // A bitmap at its own size was drawn for this grid, and smoothing would only blur it.
  const isOwnSize =
    keyFrames[0].width === layout.across.scaled && keyFrames[0].height === layout.down.scaled;
  const scale = (raster: Raster): Layers =>
    scaledLayers(
      raster,
      enlargedLayout(layout, factor),
      isOwnSize ? 'nearest' : 'smooth',
      settings,
    );
  const enlargement = layout.across.scaled / keyFrames[0].width;
  const samples = keyFrames.map(scale);
  const inkOf = inkFinder(samples, factor);
  const isCrisp = settings.levels === 2 && settings.threshold === undefined;
  const [width, height] = [layout.across.visible, layout.down.visible];
  const inkTone = (checkColor('background', settings.background, false) & 255) < 128 ? 1 : 0;
  const keepsColors =
    settings.color &&
    inkTone === 1 &&
    samples.some((dots: Layers): boolean => hasColors(dots, inkOf(dots)));

  function render(raster: Raster): Layers {
    const dots = isAnimation ? scale(raster) : samples[0];
    const ink = inkOf(dots);
    const shape = steepened(keepsColors ? ink.silhouette : ink.shape, enlargement);
    // A grid fitted to each frame would make still parts twitch.
    const grid =
      isAnimation || isOwnSize || factor < 4
        ? evenGrid(dots, factor)
        : fittedGrid(ink.shape, dots, factor);
    const lit = unbrokenPixels(shape, dots, grid, factor);
    const alpha = isCrisp
      ? lit
      : pixelMeans(shape, dots, grid).map((cover: number, index: number): number =>
          Math.max(crisper(cover), THIN_LINE_LIGHT * lit[index]),
        );
    const plain = new Float32Array(alpha.length).fill(inkTone);
    const planes = keepsColors
      ? litColors(dots, ink, grid)
      : Array(settings.color ? 3 : 1).fill(plain);
    // Details such as a sign on a badge are dark, but not transparent.
    const hasDetails = settings.alpha && !keepsColors && ink.shape !== ink.silhouette;
    const silhouette = hasDetails ? pixelMeans(ink.silhouette, dots, grid) : undefined;
    return { width, height, planes, alpha, silhouette };
  }
  return { layout, dithers: false, render };
}

/** Enlarging a bitmap widens its soft edges, and this narrows them again. */
function steepened(shape: Float32Array, enlargement: number): Float32Array {
  if (enlargement <= 1) return shape;
  const slope = Math.min(4, enlargement);
  return shape.map((cover: number): number => clamp(EDGE_COVER + slope * (cover - EDGE_COVER)));
}

/** The dimmest step of the glass is far from dark, so a faint fringe would read as a blur. */
function crisper(cover: number): number {
  return clamp(1.15 * cover - 0.1) ** 1.4;
}

function hasColors({ planes: [red, green, blue] }: Layers, { silhouette }: Ink): boolean {
  let [colored, all] = [0, 0];
  for (let index = 0; index < silhouette.length; index++) {
    // The fringe has some of the ground's colour.
    if (silhouette[index] < LEAST_TELLING_COVER) continue;
    const spread =
      Math.max(red[index], green[index], blue[index]) -
      Math.min(red[index], green[index], blue[index]);
    all++;
    if (spread > LEAST_COLOR_SPREAD) colored++;
  }
  return colored > LEAST_COLORED_SHARE * all;
}

/**
 * The ink's own colours. What is too dark to be seen against the ground is brightened, and black
 * turns white.
 */
function litColors(dots: Layers, { silhouette, shape }: Ink, grid: Grid): Float32Array[] {
  const [red, green, blue] = dots.planes;
  // The fringe is part ground, so it has hardly a say in the colour.
  const weights = silhouette.map((cover: number): number => cover ** 8);
  const totals = pixelMeans(weights, dots, grid);
  return dots.planes.map((plane: Float32Array): Float32Array => {
    const lifted = plane.map((value: number, index: number): number => {
      const strongest = Math.max(red[index], green[index], blue[index]);
      const whiteness = clamp(2 - strongest / 0.2);
      const bright = Math.max(whiteness, value * Math.max(1, DIMMEST_COLOR / (strongest || 1)));
      const outer = shape[index] / (silhouette[index] || 1);
      return weights[index] * (value + outer * (bright - value));
    });
    return pixelMeans(lifted, dots, grid).map(
      (sum: number, index: number) => sum / (totals[index] || 1),
    );
  });
}
