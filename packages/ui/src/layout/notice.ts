import type { Region } from '@oledkit/core';
import { centered } from '../screen/boxes.js';
import { lineHeightOf } from '../screen/lettering.js';
import * as is from '../screen/rules.js';
import { NO_SIZE, type Size } from '../screen/size.js';
import {
  appearedAt,
  type Element,
  elementOf,
  isInside,
  type Kind,
  kindOf,
  type Node,
  type View,
  type ViewOptions,
} from '../screen/view.js';
import { CHILD, type Child, checkChild } from '../views/children.js';
import { STACK } from './stack.js';

/** When a `notice` shows, and whether it takes the input. */
export interface NoticeOptions extends ViewOptions {
  /** It shows each time that this changes. Default: when it appears, and when its string changes. */
  readonly when?: unknown;
  /** In milliseconds. Default 1500. */
  readonly duration?: number;
  /** Takes all input while it shows. Default: whether it holds a menu. */
  readonly modal?: boolean;
}

interface Showing {
  /** Undefined before the first frame. */
  since: number | undefined;
  watched: unknown;
  hasMenu: boolean;
  /** The part of the screen that it clears, while it shows. */
  cleared: Region | undefined;
}

/** Its value is what it watches. */
type Notice = Node<unknown, NoticeOptions, Showing>;

/** The share of the screen's width that a notice with a bar in it takes. */
const GROWN_SHARE: number = 0.9;

function holdsMenu(element: Element | undefined): boolean {
  return element?.kind === 'menu' || (element?.children?.some(holdsMenu) ?? false);
}

/** When it goes. */
function endOf(node: Notice): number {
  const { state, stage, options, value } = node;
  // The value that a program starts with is no news.
  if (state.since === undefined)
    state.since = 'when' in options && stage.isLive ? -Infinity : appearedAt(stage);
  else if (!Object.is(state.watched, value)) state.since = stage.time;
  // It stays while somebody is using it.
  else if (state.cleared && stage.focus !== node && isInside(stage.focus, node)) {
    state.since = Math.max(state.since, stage.lastEventTime);
  }
  state.watched = value;
  return state.since + (options.duration ?? 1500);
}

export const NOTICE: Kind<unknown, NoticeOptions, Showing> = kindOf<
  unknown,
  NoticeOptions,
  Showing
>(
  {
    name: 'notice',
    arguments: { value: CHILD },
    options: { when: is.ANY, duration: is.number(0, Infinity), modal: is.lenient(is.FLAG) },
  },
  {
    isBare: true,
    state: (): Showing => ({
      since: undefined,
      watched: undefined,
      hasMenu: false,
      cleared: undefined,
    }),
    isSame: (node, value): boolean =>
      Object.is(node.value, value) && node.state.hasMenu === holdsMenu(node.element),
    measure: (): Size => NO_SIZE,
    arrange(node, box): void {
      const { state, theme, options } = node;
      const [popup] = node.children;
      const end = endOf(node);
      state.hasMenu = holdsMenu(node.element);
      const isShowing = popup !== undefined && node.stage.time < end;
      node.setRole(isShowing && (options.modal || state.hasMenu) ? 'modal' : undefined);
      state.cleared = undefined;
      if (!isShowing) return;
      node.wakeAt(end);
      const { across, down } = popup.measure(theme, box.width);
      const grown = across.grow > 0 ? Math.round(GROWN_SHARE * box.width) : 0;
      const width = Math.min(box.width, Math.max(across.natural, grown));
      const isTall = state.hasMenu && options.height === undefined;
      const place = centered(box, width, isTall ? box.height : Math.min(box.height, down.natural));
      // It clears a band across the screen, or all of it where only parts of lines would be left.
      const isLow = box.height - place.height < 5 * lineHeightOf(theme.bodyFont);
      state.cleared = isLow ? box : centered(box, box.width, place.height + 4 * theme.gap);
      node.place(popup, place, { isOverlaid: false });
    },
    draw({ state: { cleared }, theme }, painter): void {
      if (cleared) painter.fillRounded(cleared, theme.background, 0);
    },
  },
);

/** A box that shows for a moment over the middle of a `stack`, as for the volume. */
export function notice(child: Child, options: NoticeOptions = is.NO_OPTIONS): View {
  const checked = NOTICE.read(options);
  const content = checkChild('The child of notice', child);
  const watched = 'when' in checked ? checked.when : typeof child === 'object' ? undefined : child;
  // The options size the box that appears, not the room that it appears in.
  const { width, height, padding, border = true, invert, color } = checked;
  const frame = { width, height, padding, border, invert, color };
  const popup: Element | undefined = content && elementOf(STACK, frame, undefined, [content]);
  return elementOf(NOTICE, checked, watched, [popup]);
}
