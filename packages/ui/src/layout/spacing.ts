import type { Region } from '@oledkit/core';
import { centered, type Frame } from '../screen/frame.js';
import {
  checkOptions,
  Element,
  type Kind,
  kindOf,
  rigid,
  type Size,
  type View,
  type ViewOptions,
} from '../screen/view.js';

const SPACER: Kind = kindOf('spacer');
const DIVIDER: Kind = kindOf('divider');

/** Empty room, which pushes its neighbours apart. */
export function spacer(options: ViewOptions = {}): View {
  checkOptions(SPACER, options);
  return new Element(
    SPACER,
    { grow: 1, ...options },
    { measure: (): Size => ({ across: rigid(0), down: rigid(0) }), draw(): void {} },
  );
}

/** A faint line across a column, or down a row. */
export function divider(options: ViewOptions = {}): View {
  checkOptions(DIVIDER, options);
  return new Element(DIVIDER, options, {
    measure: (): Size => ({ across: rigid(1), down: rigid(1) }),
    draw(frame: Frame, box: Region): void {
      const line =
        box.width >= box.height ? centered(box, box.width, 1) : centered(box, 1, box.height);
      if (options.color === undefined) frame.rule(line);
      else frame.fillRounded(line, frame.theme.foreground, 0);
    },
  });
}
