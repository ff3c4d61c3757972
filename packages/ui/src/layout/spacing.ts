import { centered } from '../screen/boxes.js';
import { NO_OPTIONS } from '../screen/rules.js';
import { NO_SIZE, rigid, type Size } from '../screen/size.js';
import { elementOf, type Kind, kindOf, type View, type ViewOptions } from '../screen/view.js';

export const SPACER: Kind<undefined> = kindOf<undefined>(
  { name: 'spacer' },
  { measure: (): Size => NO_SIZE },
);

/** Empty room, which pushes its neighbours apart. */
export function spacer(options: ViewOptions = NO_OPTIONS): View {
  return elementOf(SPACER, { grow: 1, ...SPACER.read(options) }, undefined);
}

export const DIVIDER: Kind<undefined> = kindOf<undefined>(
  { name: 'divider' },
  {
    measure: (): Size => ({ across: rigid(1), down: rigid(1) }),
    draw({ options, theme }, painter, box): void {
      const line =
        box.width >= box.height ? centered(box, box.width, 1) : centered(box, 1, box.height);
      if (options.color === undefined) painter.rule(line);
      else painter.fillRounded(line, theme.foreground, 0);
    },
  },
);

/** A faint line across a column, or down a row. */
export function divider(options: ViewOptions = NO_OPTIONS): View {
  return elementOf(DIVIDER, DIVIDER.read(options), undefined);
}
