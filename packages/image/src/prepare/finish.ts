import { type DitherMethod, decode, dither, encode, Surface } from '@oledkit/core';
import { decodeSrgb } from '@oledkit/core/internal';
import { adjusted } from '../input/adjust.js';
import { type Layout, withAlpha, withMargins } from '../input/layout.js';
import type { Settings } from '../input/options.js';
import { clamp, type Layers } from './layers.js';

/** Applies the options that every kind shares, and brings the result onto exact levels. */
export function finish(
  layers: Layers,
  layout: Layout,
  method: DitherMethod,
  settings: Settings,
): Surface {
  const { width, height, planes, alpha, silhouette = alpha } = layers;
  const { color, invert, threshold } = settings;
  // On a level itself, so that the ground is never speckled.
  const ground = new Surface(1, 1, { color });
  ground.clear(settings.background);
  const groundLights = onLevels(ground, 'none', settings).pixels;
  const leastLit = threshold === undefined ? undefined : decodeSrgb((threshold - 0.5) / 255);
  const opacity = settings.alpha ? opacityOf(layers, settings) : undefined;
  const visible = new Surface(width, height, { color });
  planes.forEach((tones: Float32Array, plane: number): void => {
    const behind = groundLights[plane] / 255;
    for (let index = 0; index < tones.length; index++) {
      const own = decodeSrgb(clamp(adjusted(clamp(tones[index]), settings)));
      // A picture that keeps its alpha is mixed with the ground when it is drawn, and not here.
      const share = opacity
        ? opacity[index] && alpha[index] / Math.max(alpha[index], silhouette[index])
        : alpha[index];
      const mixed = behind + share * (own - behind);
      const light = leastLit === undefined ? mixed : Number(mixed >= leastLit);
      visible.pixels[plane * tones.length + index] = Math.round(255 * (invert ? 1 - light : light));
    }
  });
  // The margins come after the dither, whose errors would spill into them.
  const surface = withMargins(onLevels(visible, method, settings), layout, groundLights);
  return opacity ? withAlpha(surface, opacity, layout) : surface;
}

/** On two levels a pixel is either clear or solid, so that drawing it gives no grays. */
function opacityOf({ alpha, silhouette = alpha }: Layers, { levels }: Settings): Float32Array {
  return alpha.map((own: number, index: number): number => {
    const cover = Math.max(own, silhouette[index]);
    return levels === 2 ? Math.round(cover) : cover;
  });
}

function onLevels(surface: Surface, method: DitherMethod, { color, levels }: Settings): Surface {
  if (!color || levels !== 16) return dither(surface, { levels, method });
  const { width, height } = surface;
  const format = 'rgb565';
  return decode(encode(surface, { format, dither: method }), { format, width, height });
}
