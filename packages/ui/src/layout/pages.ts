import type { InputEvent, Region } from '@oledkit/core';
import { clamp, offsetIn } from '../screen/boxes.js';
import { stepOf } from '../screen/focus.js';
import type { Painter } from '../screen/painter.js';
import * as is from '../screen/rules.js';
import { growing, type Size } from '../screen/size.js';
import type { Theme } from '../screen/theme.js';
import {
  appearedAt,
  isInside,
  type Kind,
  kindOf,
  type Node,
  type View,
  type ViewOptions,
} from '../screen/view.js';
import { CHILDREN, type Child, containerOf } from '../views/children.js';
import { boxWithin, sizeOfLargest } from './stack.js';

/** How `pages` turn. */
export interface PagesOptions extends ViewOptions {
  /** Milliseconds that each page shows. Default 5000, or `Infinity` when there is an input. */
  readonly interval?: number;
  /** Turns to this page at first, and each time that it changes: an index, or a string `key`. */
  readonly page?: number | string;
  /** Shows a mark for each page below them. Default true. */
  readonly indicator?: boolean;
  /** Milliseconds that a turn takes; 0 for none. Default 250. */
  readonly slide?: number;
  /** Hears of each turn, by time or by input, with the page's index from 0 and its `key`. */
  readonly onChange?: (page: number, key?: string | number) => unknown;
}

interface Turning {
  /** The page that shows, and its index when it was last seen. */
  page: Node | undefined;
  index: number;
  /** The `page` option that was last followed. */
  asked: number | string | undefined;
  /** When the page came. */
  since: number;
  isAlone: boolean;
  /** The page before it, which leaves to the left if `direction` is 1, and to the right if -1. */
  from: Node | undefined;
  direction: number;
}

type Pages = Node<undefined, PagesOptions, Turning>;

/** After the last input, a page whose menu has been entered stays this long. */
const HELD_MILLISECONDS: number = 30_000;

function turnsOf(event: InputEvent): number {
  if (event.type !== 'swipe') return stepOf(event);
  return { left: 1, right: -1, up: 0, down: 0 }[event.direction];
}

/** The height of the marks, or 0 if there are none. */
function dotOf({ options, children, box, theme }: Pages): number {
  if (options.indicator === false || children.length < 2 || box.height < 16) return 0;
  return box.height <= 32 ? 1 : Math.max(2, theme.iconSize / 4) | 0;
}

function drawIndicator(
  painter: Painter,
  box: Region,
  dot: number,
  page: number,
  count: number,
): void {
  const { accent, muted } = painter.theme;
  const long = 2 * dot + 4;
  const pitch = Math.min(2 * dot + 1, Math.floor((box.width - long) / (count - 1)));
  const y = box.y + box.height - dot;
  if (pitch > dot) {
    let x = box.x + offsetIn(box.width, long + pitch * (count - 1));
    for (let index = 0; index < count; index++) {
      const width = index === page ? long : dot;
      painter.fillRounded({ x, y, width, height: dot }, index === page ? accent : muted, dot >> 2);
      x += width + pitch - dot;
    }
  } else {
    painter.fill(
      box.x + Math.round(((box.width - long) * page) / (count - 1)),
      y,
      long,
      dot,
      accent,
    );
  }
}

function show({ state, children }: Pages, index: number, direction: number, since: number): void {
  const page = children[index];
  Object.assign(state, {
    page,
    index,
    since,
    direction,
    from: page === state.page ? undefined : state.page,
  });
}

function turn(node: Pages, steps: number, since: number): void {
  const { state, children, options, stage } = node;
  const wrapped = (index: number): number => (index + children.length) % children.length;
  const index = wrapped(state.index + steps);
  // Of several turns at once, only the last one slides.
  state.page = children[wrapped(index - Math.sign(steps))];
  show(node, index, Math.sign(steps), since);
  const { key } = children[index].options;
  stage.watch(key === undefined ? options.onChange?.(index) : options.onChange?.(index, key));
}

/** Keeps to the page that shows as others come and go, unless the program asks for another. */
function follow(node: Pages): void {
  const { state, children, stage } = node;
  const { page: asked = 0 } = node.options;
  const found = children.indexOf(state.page as Node);
  if (found < 0) {
    state.since = state.page ? stage.time : appearedAt(stage);
    state.from = undefined;
  }
  const isFirst = state.page === undefined;
  state.index = found < 0 ? clamp(state.index, 0, children.length - 1) : found;
  state.page = children[state.index];
  if (asked === state.asked) return;
  const index =
    typeof asked === 'number'
      ? Math.min(asked, children.length - 1)
      : children.findIndex(({ options }: Node): boolean => options.key === asked);
  // A page that is asked for by its key may be yet to come.
  if (index < 0) return;
  state.asked = asked;
  if (index !== state.index) show(node, index, Math.sign(index - state.index), state.since);
  if (isFirst) state.from = undefined;
  else if (index !== found && found >= 0) state.since = stage.time;
}

function isInEnteredMenu(node: Node | undefined): boolean {
  return node !== undefined && (node.isEntered || isInEnteredMenu(node.parent));
}

function turnByTime(node: Pages): void {
  const { state, stage } = node;
  const { interval = stage.hasInput ? Infinity : 5000 } = node.options;
  // A page that was alone starts its time when another comes.
  if (state.isAlone) state.since = stage.time;
  state.isAlone = node.children.length === 1;
  if (state.isAlone || interval === Infinity) return;
  // A page stays while somebody is using it.
  const start = Math.max(state.since, stage.lastEventTime);
  const turns = Math.max(0, Math.floor((stage.time - start) / interval));
  const isEntered = isInside(stage.focus, node) && isInEnteredMenu(stage.focus);
  if (turns === 0) node.wakeAt(start + interval);
  else if (isEntered && stage.time < start + HELD_MILLISECONDS)
    node.wakeAt(start + HELD_MILLISECONDS);
  else {
    turn(node, isEntered ? 1 : turns, isEntered ? stage.time : start + turns * interval);
    // `onChange` may have changed what the program shows.
    node.wakeAt(stage.time);
  }
}

export const PAGES: Kind<undefined, PagesOptions, Turning> = kindOf<
  undefined,
  PagesOptions,
  Turning
>(
  {
    name: 'pages',
    arguments: { children: CHILDREN },
    options: {
      interval: is.number(1, Infinity),
      page: is.either(
        is.integer(0, Number.MAX_SAFE_INTEGER),
        is.STRING,
        (page: unknown) => typeof page === 'string',
      ),
      indicator: is.FLAG,
      slide: is.number(0, 60_000),
      onChange: is.CALLBACK,
    },
  },
  {
    state: (): Turning => ({
      page: undefined,
      index: 0,
      asked: undefined,
      since: 0,
      isAlone: false,
      from: undefined,
      direction: 0,
    }),
    measure(node, theme: Theme, width): Size {
      const { across, down } = sizeOfLargest(node, theme, width);
      return { across: growing(across.natural, 1), down: growing(down.natural, 1) };
    },
    arrange(node, whole): void {
      const { state, children, theme, stage } = node;
      if (children.length === 0) return;
      if (node.isAppearing && state.page)
        Object.assign(state, { since: stage.time, from: undefined });
      follow(node);
      turnByTime(node);
      const dot = dotOf(node);
      const box = { ...whole, height: whole.height - dot - Math.min(theme.gap, dot) };
      const placeAt = (page: Node, x: number): void => {
        // The page that is leaving takes no input.
        if (page.isDeaf !== (page !== state.page)) stage.refocus();
        page.isDeaf = page !== state.page;
        node.place(page, boxWithin(page, { ...box, x }));
      };
      const left = 1 - (stage.time - state.since) / (node.options.slide ?? 250);
      if (!(left > 0) || !children.includes(state.from as Node)) state.from = undefined;
      const distance = state.direction * (box.width + 2 * theme.iconSize);
      const x = box.x + (state.from ? Math.round(distance * left * left) : 0);
      if (state.from) {
        node.wakeAt(stage.time);
        placeAt(state.from, x - distance);
      }
      placeAt(state.page as Node, x);
    },
    draw(node, painter, box): void {
      const dot = dotOf(node);
      if (dot > 0) drawIndicator(painter, box, dot, node.state.index, node.children.length);
    },
    take(node, event): boolean {
      const steps = node.children.length > 1 ? turnsOf(event) : 0;
      if (steps !== 0) turn(node, steps, node.stage.time);
      return steps !== 0;
    },
  },
);

/** One of its children at a time. They turn by time, by `next` and `previous`, or by a swipe. */
export function pages(children: readonly Child[], options: PagesOptions = is.NO_OPTIONS): View {
  return containerOf(PAGES, children, options);
}
