import { OledError } from '@oledkit/core';
import { checkSurfaceSize, messageOf } from '@oledkit/core/internal';
import type { Size } from '../formats/picture.js';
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

export interface Layout {
  readonly across: Axis;
  readonly down: Axis;
}

export function layoutOf(own: Size, { width, height, fit }: Settings): Layout {
  const scaledBy = (scale: number): Size => ({
    width: Math.max(1, Math.round(own.width * scale)),
    height: Math.max(1, Math.round(own.height * scale)),
  });
  if (width !== undefined && height !== undefined) {
    const choose = fit === 'cover' ? Math.max : Math.min;
    const scale = choose(width / own.width, height / own.height);
    return centered({ width, height }, fit === 'fill' ? { width, height } : scaledBy(scale));
  }
  const size = scaledBy(height ? height / own.height : (width ?? own.width) / own.width);
  try {
    checkSurfaceSize(size.width, size.height);
  } catch (cause) {
    const remedy = 'Give the picture both a width and a height to be scaled to.';
    throw new OledError('TOO_LARGE', `${messageOf(cause)} ${remedy}`, { cause });
  }
  return centered(size, size);
}

function centered(surface: Size, scaled: Size): Layout {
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
