import type { Raster } from '../formats/picture.js';
import type { Layout } from '../input/layout.js';
import type { Settings } from '../input/options.js';
import { inGray, type Layers, scaledLayers } from './layers.js';
import type { Treatment } from './treatment.js';

/** The encoded value of the dimmest of 16 levels. */
const DIMMEST_TONE: number = 0.285;
/** An encoded value under this is black to the eye. */
const BLACK: number = 0.16;
/** With more of its outline black, a picture would lose its shape on a dark ground. */
const MOST_BLACK_OUTLINE: number = 0.4;
/** A picture that fills more of its box is a card with round corners, and its black is a ground. */
const MOST_FILLED_SHARE: number = 0.9;
/** From this alpha on, a pixel belongs to the picture and not to the ground. */
const SOLID: number = 0.5;

/** Keeps the tones, hues and ground of flat art, such as a flag, a logo or an emoji. */
export function graphicTreatment(
  keyFrames: readonly Raster[],
  layout: Layout,
  settings: Settings,
): Treatment {
  const scale = (raster: Raster): Layers => scaledLayers(raster, layout, 'smooth', settings);
  const first = scale(keyFrames[0]);
  const liftsBlack = !settings.alpha && !settings.background && hasBlackOutline(first);
  function render(raster: Raster): Layers {
    const colors = raster === keyFrames[0] ? first : scale(raster);
    const layers = settings.color ? colors : inGray(colors);
    return liftsBlack ? withVisibleBlack(layers) : layers;
  }
  return { layout, dithers: true, render };
}

function strongestAt({ planes }: Layers, index: number): number {
  return planes.reduce((most: number, plane: Float32Array) => Math.max(most, plane[index]), 0);
}

/** Whether black parts, such as the lettering of a logo, meet the transparent ground. */
function hasBlackOutline(layers: Layers): boolean {
  const { width, alpha } = layers;
  const steps = [-1, 1, -width, width];
  let [filled, outline, black] = [0, 0, 0];
  for (let index = 0; index < alpha.length; index++) {
    if (alpha[index] < SOLID) continue;
    filled++;
    if (!steps.some((step: number) => alpha[index + step] < SOLID)) continue;
    outline++;
    if (strongestAt(layers, index) < BLACK) black++;
  }
  return filled <= MOST_FILLED_SHARE * alpha.length && black > MOST_BLACK_OUTLINE * outline;
}

/** Raises what is darker than the dimmest level to that level. */
function withVisibleBlack(layers: Layers): Layers {
  const lifted = (value: number, index: number): number =>
    value + Math.max(0, DIMMEST_TONE - strongestAt(layers, index));
  return { ...layers, planes: layers.planes.map((plane: Float32Array) => plane.map(lifted)) };
}
