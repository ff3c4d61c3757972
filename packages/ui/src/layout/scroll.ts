import { clamp, cutBelow } from '../screen/boxes.js';
import { isSideways, stepOf } from '../screen/focus.js';
import { NO_OPTIONS } from '../screen/rules.js';
import { growing, heightIn, NO_SIZE, type Size } from '../screen/size.js';
import {
  elementOf,
  isOnPage,
  type Kind,
  kindOf,
  type View,
  type ViewOptions,
} from '../screen/view.js';
import { CHILD, type Child, checkChild } from '../views/children.js';
import { drawScrollBar, widthBesideBar } from './scroll-bar.js';
import { sizeOfLargest } from './stack.js';

/** In pixels. */
interface Scrolled {
  /** How much of the child is above the box, and the most that can be. */
  top: number;
  lastTop: number;
  /** What one `next` moves. */
  step: number;
}

/** Hides the part of a line that the box would cut through. Half a digit looks like another one. */
const COVER: Kind<undefined> = kindOf<undefined>(
  { name: 'cover' },
  {
    measure: (): Size => NO_SIZE,
    draw: ({ theme }, painter, box): void => painter.fillRounded(box, theme.background, 0),
  },
);

export const SCROLL: Kind<undefined, ViewOptions, Scrolled> = kindOf<
  undefined,
  ViewOptions,
  Scrolled
>(
  { name: 'scroll', arguments: { value: CHILD } },
  {
    state: (): Scrolled => ({ top: 0, lastTop: 0, step: 1 }),
    measure(node, theme, width): Size {
      const { across, down } = sizeOfLargest(node, theme, width);
      const line = Math.min(down.natural, theme.bodyFont.lineHeight);
      return { across: growing(across.natural, across.least), down: growing(line) };
    },
    arrange(node, box): void {
      const { state, theme } = node;
      const [child, cover] = node.slots;
      const fits = !child || child.measure(theme, box.width).down.natural <= box.height;
      const width = fits ? box.width : Math.max(1, widthBesideBar(box, theme));
      const size = child?.measure(theme, width);
      const height = fits && size?.down.grow ? box.height : (size?.down.natural ?? 0);
      state.step = size?.lineHeight ?? theme.bodyFont.lineHeight;
      const seen = size?.lineHeight ? heightIn(box.height, size) : box.height;
      const hidden = Math.max(0, height - seen);
      state.lastTop = size?.lineHeight ? Math.ceil(hidden / state.step) * state.step : hidden;
      state.top = node.isAppearing ? 0 : Math.min(state.top, state.lastTop);
      node.setRole(state.lastTop > 0 ? 'control' : undefined);
      if (child) node.place(child, { x: box.x, y: box.y - state.top, width, height });
      if (cover && hidden > 0) node.place(cover, cutBelow({ ...box, width }, seen)[1]);
    },
    draw({ state: { top, lastTop } }, painter, box): void {
      if (lastTop > 0) drawScrollBar(painter, box, top, box.height, box.height + lastTop);
    },
    take(node, event): boolean {
      const { state, stage } = node;
      const { top, lastTop, step } = state;
      if (lastTop === 0 || isSideways(event)) return false;
      if (event.type === 'drag') {
        state.top = clamp(top - Math.round(event.deltaY), 0, lastTop);
        return true;
      }
      const steps = stepOf(event);
      if (steps === 0) return false;
      const line = steps > 0 ? Math.floor(top / step) + 1 : Math.ceil(top / step) - 1;
      state.top = clamp(line * step, 0, lastTop);
      // Past either end, a page turns. With no way to step back, the top comes round again.
      if (state.top === top && isOnPage(node)) return false;
      if (state.top === top && !stage.hasPrevious) state.top = 0;
      return true;
    },
    isAtEnd: ({ state }, step): boolean => state.top === (step > 0 ? state.lastTop : 0),
    arrive({ state }, step): void {
      state.top = step > 0 ? 0 : state.lastTop;
    },
  },
);

/** A child that may be taller than its box, such as long text. Input scrolls it, a line at a time. */
export function scroll(child: Child, options: ViewOptions = NO_OPTIONS): View {
  return elementOf(SCROLL, SCROLL.read(options), undefined, [
    checkChild('The child of scroll', child),
    elementOf(COVER, NO_OPTIONS, undefined),
  ]);
}
