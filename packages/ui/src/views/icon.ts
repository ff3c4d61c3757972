import { drawIcon, ICON_NAME, type IconName } from '../icons/draw-icon.js';
import * as is from '../screen/rules.js';
import { growing, type Size } from '../screen/size.js';
import { elementOf, type Kind, kindOf, type View, type ViewOptions } from '../screen/view.js';
import { type Reading, shareOf } from './reading.js';

/** The size and level of an `icon`. */
export interface IconOptions extends ViewOptions {
  /** Its side in pixels, best a multiple of 8; `'fit'` grows. Default: from the theme. */
  readonly size?: number | 'fit';
  /** From 0 to 1, for `battery`, `signal`, `volume` and `wifi`. Left out, it is 1. */
  readonly level?: Reading;
}

const LARGEST: number = 1024;
const SMALLEST_SHARP: number = 8;

const sharpSideIn = (height: number): number => height - (height % SMALLEST_SHARP);

export const ICON: Kind<IconName, IconOptions> = kindOf<IconName, IconOptions>(
  {
    name: 'icon',
    arguments: { value: ICON_NAME },
    options: {
      size: is.either(is.integer(1, LARGEST), is.choice('fit'), (size: unknown) => size === 'fit'),
      level: is.READING,
    },
  },
  {
    measure({ options: { size } }, theme): Size {
      if (size === 'fit') {
        const side = growing(theme.iconSize, SMALLEST_SHARP);
        return { across: side, down: side, widthAt: sharpSideIn };
      }
      const natural = size ?? theme.iconSize;
      const side = { natural, least: Math.min(natural, SMALLEST_SHARP), grow: 0 };
      return { across: side, down: side };
    },
    draw({ value: name, options, theme }, painter, box): void {
      const { size = theme.iconSize } = options;
      const level = 'level' in options ? shareOf(options.level ?? Number.NaN) : 1;
      drawIcon(painter, box, name, size === 'fit' ? LARGEST : size, theme.foreground, level);
    },
  },
);

/** A bundled icon, in the middle of its box. */
export function icon(name: IconName, options: IconOptions = is.NO_OPTIONS): View {
  return elementOf(ICON, ICON.read(options), ICON_NAME.check('name', name as never) as IconName);
}
