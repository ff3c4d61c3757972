import type { Font } from '@oledkit/core';
import { lineHeightOf } from '../screen/lettering.js';
import * as is from '../screen/rules.js';
import { growing, heightIn, type Size } from '../screen/size.js';
import { elementOf, type Kind, kindOf, type View, type ViewOptions } from '../screen/view.js';
import { CHILDREN, type Child, checkChildren } from '../views/children.js';
import { fontOf, LETTERING, type LetteringOptions, text } from '../views/text.js';

/** How the lines of a `log` are lettered. */
export interface LogOptions extends ViewOptions {
  /** Which of the theme's fonts. Default `'small'`. */
  readonly size?: LetteringOptions['size'];
  /** A font of your own, in place of `size`. */
  readonly font?: Font;
  /** Cuts each entry with an ellipsis after this many lines. Default: it wraps whole. */
  readonly maxLines?: number;
}

/** More than any panel shows. Older entries are not even looked at. */
const MOST_ENTRIES: number = 64;

export const LOG: Kind<undefined, LogOptions> = kindOf<undefined, LogOptions>(
  {
    name: 'log',
    arguments: { children: CHILDREN },
    options: {
      size: LETTERING.size,
      font: LETTERING.font,
      maxLines: is.integer(1, is.MOST_CHARACTERS),
    },
  },
  {
    measure({ options }, theme): Size {
      const line = lineHeightOf(fontOf({ size: 'small', ...options }, theme));
      return { across: growing(6 * theme.iconSize, 2 * theme.iconSize), down: growing(line) };
    },
    arrange(node, box): void {
      let bottom = box.y + box.height;
      for (let index = node.children.length - 1; index >= 0; index--) {
        const child = node.children[index];
        const size = child.measure(node.theme, box.width);
        if (size.down.least > bottom - box.y && node.shown.length > 0) return;
        const height = heightIn(bottom - box.y, size);
        node.place(child, { ...box, y: bottom - height, height });
        bottom -= height + (node.theme.gap >> 1);
      }
    },
  },
);

/** The newest entries that fit, with the last one at the bottom. An entry is text or any view. */
export function log(lines: readonly Child[], options: LogOptions = is.NO_OPTIONS): View {
  const checked = LOG.read(options);
  const { size = 'small', font, maxLines } = checked;
  const entryOf = (line: Child): Child =>
    typeof line === 'string' || typeof line === 'number'
      ? text(line, { size, font, maxLines })
      : line;
  const newest = Array.isArray(lines) ? lines.slice(-MOST_ENTRIES).map(entryOf) : lines;
  return elementOf(LOG, checked, undefined, checkChildren('log', newest));
}
