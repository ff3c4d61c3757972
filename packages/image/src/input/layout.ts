import { OledError, Surface } from '@oledkit/core';
import { checkSurfaceSize, messageOf } from '@oledkit/core/internal';
import type { Purpose, Size } from '../formats/picture.js';
import type { Settings } from './options.js';

/** Where a picture lies along one axis of the surface, in surface pixels. */
export interface Axis {
  /** The surface's size. */
  readonly length: number;
  /** The whole picture's size. It is the larger when the picture is cropped. */
  readonly scaled: number;
  /** The first pixel that shows the picture, and how many do. */
  readonly margin: number;
  readonly visible: number;
  /** How much of the picture's start is cut off. */
  readonly cropped: number;
}

/** Where a picture lies on its surface. */
export interface Layout {
  readonly across: Axis;
  readonly down: Axis;
}

/** Places a picture of size `own` as the settings say. */
export function layoutOf(own: Size, { width, height, fit }: Settings): Layout {
  const scaledBy = (scale: number): Size => ({
    width: Math.max(1, Math.round(own.width * scale)),
    height: Math.max(1, Math.round(own.height * scale)),
  });
  if (fit !== 'none' && width !== undefined && height !== undefined) {
    const choose = fit === 'cover' ? Math.max : Math.min;
    const scale = choose(width / own.width, height / own.height);
    return centered({ width, height }, fit === 'fill' ? { width, height } : scaledBy(scale));
  }
  const scale = height ? height / own.height : (width ?? own.width) / own.width;
  const scaled = scaledBy(fit === 'none' ? 1 : scale);
  const size = { width: width ?? scaled.width, height: height ?? scaled.height };
  try {
    checkSurfaceSize(size.width, size.height);
  } catch (cause) {
    const remedy = 'Give the picture both a width and a height to be scaled to.';
    throw new OledError('TOO_LARGE', `${messageOf(cause)} ${remedy}`, { cause });
  }
  return centered(size, scaled);
}

/** What the picture is decoded for. */
export function purposeOf({ across, down }: Layout, { scaling, gamma }: Settings): Purpose {
  return { width: across.scaled, height: down.scaled, scaling, gamma };
}

/** The same layout with each pixel cut into `factor` by `factor`. */
export function enlargedLayout({ across, down }: Layout, factor: number): Layout {
  const enlarged = ({ length, scaled, margin, visible, cropped }: Axis): Axis => ({
    length: length * factor,
    scaled: scaled * factor,
    margin: margin * factor,
    visible: visible * factor,
    cropped: cropped * factor,
  });
  return { across: enlarged(across), down: enlarged(down) };
}

/** The whole surface, given its visible part and the light of the margins in each plane. */
export function withMargins(
  visible: Surface,
  { across, down }: Layout,
  lights: ArrayLike<number>,
): Surface {
  if (across.visible === across.length && down.visible === down.length) return visible;
  const surface = new Surface(across.length, down.length, { color: visible.color });
  const count = across.length * down.length;
  for (let plane = 0; plane * count < surface.pixels.length; plane++) {
    surface.pixels.fill(lights[plane], plane * count, (plane + 1) * count);
  }
  surface.draw(visible, across.margin, down.margin);
  return surface;
}

/** Gives a surface the alpha of its visible part, from 0 to 1. The margins are transparent. */
export function withAlpha(surface: Surface, alpha: Float32Array, layout: Layout): Surface {
  const visible = new Surface(layout.across.visible, layout.down.visible);
  visible.pixels.set(alpha.map((share: number): number => Math.round(255 * share)));
  surface.alpha = withMargins(visible, layout, [0]);
  return surface;
}

/** A picture of size `scaled` in the middle of a surface. */
export function centered(surface: Size, scaled: Size): Layout {
  return {
    across: axisOf(surface.width, scaled.width),
    down: axisOf(surface.height, scaled.height),
  };
}

function axisOf(length: number, scaled: number): Axis {
  const visible = Math.min(length, scaled);
  return {
    length,
    scaled,
    visible,
    margin: Math.floor((length - visible) / 2),
    cropped: Math.floor((scaled - visible) / 2),
  };
}
