import type { Region, Surface } from '@oledkit/core';
import { checkNumber, invalid } from '@oledkit/core/internal';
import type { Frame } from '../screen/frame.js';
import type { Theme } from '../screen/theme.js';
import {
  checkOptions,
  Element,
  growing,
  type Kind,
  kindOf,
  type Size,
  type View,
  type ViewOptions,
} from '../screen/view.js';

/** What a screen's function, and a `custom` view, are told. */
export interface ScreenInfo {
  /** Of the whole surface, in pixels. */
  readonly width: number;
  /** Of the whole surface, in pixels. */
  readonly height: number;
  /** Milliseconds since `run` began, or the `time` given to `drawView`. */
  readonly time: number;
  /** The theme in force. In a view with `color` or `invert`, it has those colours. */
  readonly theme: Theme;
}

/** How a `custom` view is laid out and redrawn. */
export interface CustomOptions extends ViewOptions {
  /** Frames a second that it needs, for a drawing that moves. Default 0. */
  readonly fps?: number;
}

const CUSTOM: Kind = kindOf('custom', 'fps');

export function infoOf({ surface, time, theme }: Frame): ScreenInfo {
  return { width: surface.width, height: surface.height, time, theme };
}

/** Any drawing. `box` is its place on the surface, and its clip. It grows, unless given a size. */
export function custom(
  draw: (surface: Surface, box: Region, info: ScreenInfo) => void,
  options: CustomOptions = {},
): View {
  checkOptions(CUSTOM, options);
  if (typeof draw !== 'function') throw invalid('draw', 'a function of a surface and a box', draw);
  const period = Math.round(1000 / checkNumber('fps', options.fps ?? 0, 0, 1000));
  return new Element(CUSTOM, options, {
    measure({ theme }: Frame): Size {
      const extent = growing(theme.iconSize, 1);
      return { across: extent, down: extent };
    },
    draw(frame: Frame, box: Region): void {
      frame.changesAt((Math.floor(frame.time / period) + 1) * period);
      draw(frame.surface, box, infoOf(frame));
    },
  });
}
