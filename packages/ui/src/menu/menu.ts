import type { InputEvent, Region } from '@oledkit/core';
import { checkCallback } from '@oledkit/core/internal';
import { row } from '../layout/row-and-column.js';
import { contains, type Frame } from '../screen/frame.js';
import { lineHeightOf } from '../screen/lettering.js';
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
import { icon } from '../views/icon.js';
import { stringOf, text } from '../views/text.js';
import { itemsOf, type MenuItems } from './items.js';
import { chevronSizeOf, drawList, rowHeightOf } from './list.js';
import { type MenuState, Navigation, placeAt } from './navigation.js';
import { drawSlider } from './slider.js';

/** The heading of a `menu`, and the way out of it. */
export interface MenuOptions extends ViewOptions {
  /** Shown above the outermost list where there is room. A new title is a new menu. */
  readonly title?: string;
  /** Hears `back` in the outermost list, which then gets a row that leads back too. */
  readonly onBack?: () => unknown;
  /** The words of the rows that lead back. Default `'Back'`. */
  readonly backLabel?: string;
}

const MENU: Kind = kindOf('menu', 'title onBack backLabel');
const ACTIONS: readonly string[] = ['next', 'previous', 'select', 'back'];
/** A heading is left out if fewer rows than this would be left. */
const FEWEST_ROWS: number = 3;

/** Draws the title, if there is room for it, and gives the room that is left. */
function drawHeading(frame: Frame, box: Region, { title, slider, state }: Navigation): Region {
  const { titleFont, gap } = frame.theme;
  const line = lineHeightOf(titleFont) + (gap >> 2);
  const height = line + 1 + Math.max(1, gap >> 1);
  const needed = (slider ? 1 : FEWEST_ROWS) * rowHeightOf(frame.theme);
  if (!title || box.height - height < needed) return box;
  const isInner = (slider !== undefined || state.places.length > 1) && box.width > 64;
  const heading = row(
    [
      isInner && icon('chevron-left', { size: chevronSizeOf(frame.theme), color: 'muted' }),
      text(title, { size: 'title', maxLines: 1 }),
    ],
    { padding: [0, box.width > 64 ? gap : 0] },
  );
  (heading as Element).draw(frame, { ...box, height: line });
  frame.rule({ ...box, y: box.y + line, height: 1 });
  return { ...box, y: box.y + height, height: box.height - height };
}

/** Nested lists of `item`s, worked by buttons, a knob or touch. `next` and `select` are enough. */
export function menu(items: MenuItems, options: MenuOptions = {}): View {
  checkOptions(MENU, options);
  const { onBack } = options;
  if (onBack !== undefined) checkCallback('onBack', onBack);
  const title = stringOf('title', options.title ?? '');
  const backLabel = stringOf('backLabel', options.backLabel ?? 'Back');
  const root = { items: itemsOf(items), title, backLabel, onBack };

  return new Element(MENU, options, {
    measure: ({ theme }: Frame): Size => ({
      across: growing(6 * theme.iconSize, 3 * theme.iconSize),
      down: growing(rowHeightOf(theme)),
    }),
    draw(frame: Frame, box: Region): void {
      const isOnPage = frame.page !== '';
      const state = frame.remember(
        `menu ${title}`,
        (): MenuState => ({ places: [placeAt(0)], editing: undefined, hasFocus: !isOnPage }),
      );
      const navigation = new Navigation({ ...root, isOnPage }, state, frame.session);
      const { slider } = navigation;
      const body = drawHeading(frame, box, navigation);
      const touch = slider
        ? drawSlider(frame, body, navigation, slider)
        : drawList(frame, body, navigation);
      frame.listeners.push((event: InputEvent): boolean => {
        // An input of the program's own may give events that mean nothing here.
        if (!('x' in event)) return ACTIONS.includes(event.type) && navigation.act(event.type);
        if (touch(event)) return true;
        if (!contains(box, event)) return false;
        // On a page, a swipe in the outermost list turns the page.
        const isSwipeBack =
          event.type === 'swipe' &&
          event.direction === 'right' &&
          !(isOnPage && state.places.length === 1);
        const isBack =
          isSwipeBack || event.type === 'long-press' || (event.type === 'tap' && event.y < body.y);
        return isBack && navigation.act(slider ? 'select' : 'back');
      });
    },
  });
}
