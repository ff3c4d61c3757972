import type { Region } from '@oledkit/core';
import { checkInteger } from '@oledkit/core/internal';
import { checkIconName, drawIcon, type IconName } from '../icons/draw-icon.js';
import type { Frame } from '../screen/frame.js';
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
import { type Reading, shareOf } from './reading.js';

/** The size and level of an `icon`. */
export interface IconOptions extends ViewOptions {
  /** Its side in pixels, best a multiple of 8; `'fit'` grows. Default: from the theme. */
  readonly size?: number | 'fit';
  /** From 0 to 1, for `battery`, `signal`, `volume` and `wifi`. Left out, it is 1. */
  readonly level?: Reading;
}

const ICON: Kind = kindOf('icon', 'size level');
const LARGEST: number = 1024;
const SMALLEST_SHARP: number = 8;

/** A bundled icon, in the middle of its box. */
export function icon(name: IconName, options: IconOptions = {}): View {
  checkOptions(ICON, options);
  checkIconName(name);
  const { size } = options;
  if (size !== undefined && size !== 'fit') checkInteger('size', size, 1, LARGEST);
  const level = 'level' in options ? shareOf(options.level, {}) : 1;
  return new Element(ICON, options, {
    measure({ theme }: Frame): Size {
      if (size === 'fit') {
        const side = growing(theme.iconSize, SMALLEST_SHARP);
        return {
          across: side,
          down: side,
          widthAt: (height) => height - (height % SMALLEST_SHARP),
        };
      }
      const natural = size ?? theme.iconSize;
      const side = { natural, least: Math.min(natural, SMALLEST_SHARP), grow: 0 };
      return { across: side, down: side };
    },
    draw(frame: Frame, box: Region): void {
      const { iconSize, foreground } = frame.theme;
      drawIcon(frame, box, name, size === 'fit' ? LARGEST : (size ?? iconSize), foreground, level);
    },
  });
}
