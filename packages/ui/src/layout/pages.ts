import type { InputEvent, Region } from '@oledkit/core';
import { checkCallback, checkFlag, checkInteger, checkNumber } from '@oledkit/core/internal';
import { clamp, contains, type Frame, offsetIn } from '../screen/frame.js';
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
import { type Child, elementsOf } from '../views/children.js';
import { drawWithin, sizeOfLargest } from './stack.js';

/** How `pages` turn. */
export interface PagesOptions extends ViewOptions {
  /** Milliseconds that each page shows. Default 5000, or `Infinity` when there is an input. */
  readonly interval?: number;
  /** Turns to this page, counted from 0, at first and each time that it changes. Default 0. */
  readonly page?: number;
  /** Shows a mark for each page below them. Default true. */
  readonly indicator?: boolean;
  /** Milliseconds that a turn takes; 0 for none. Default 250. */
  readonly slide?: number;
  /** Hears of each turn, by time or by input. */
  readonly onChange?: (page: number) => unknown;
}

interface Turning {
  page: number;
  /** The `page` option, as it last was. */
  asked: number;
  /** When the page came. */
  since: number;
  /** The page before it, and 1 if that leaves to the left, -1 if to the right, 0 if there is none. */
  from: number;
  direction: number;
}

const PAGES: Kind = kindOf('pages', 'interval page indicator slide onChange');

function stepOf(event: InputEvent, box: Region): number {
  if (event.type === 'next') return 1;
  if (event.type === 'previous') return -1;
  if (event.type !== 'swipe' || !contains(box, event)) return 0;
  return { left: 1, right: -1, up: 0, down: 0 }[event.direction];
}

/** Draws the marks along the bottom of `box`, and gives the room above them. */
function drawIndicator(frame: Frame, box: Region, page: number, count: number): Region {
  const { iconSize, gap, accent, muted } = frame.theme;
  const dot = box.height <= 32 ? 1 : Math.max(2, iconSize / 4) | 0;
  const long = 2 * dot + 4;
  const pitch = Math.min(2 * dot + 1, Math.floor((box.width - long) / (count - 1)));
  const y = box.y + box.height - dot;
  if (pitch > dot) {
    let x = box.x + offsetIn(box.width, long + pitch * (count - 1));
    for (let index = 0; index < count; index++) {
      const width = index === page ? long : dot;
      frame.fillRounded({ x, y, width, height: dot }, index === page ? accent : muted, dot >> 2);
      x += width + pitch - dot;
    }
  } else {
    frame.fill(box.x + Math.round(((box.width - long) * page) / (count - 1)), y, long, dot, accent);
  }
  return { ...box, height: box.height - dot - Math.min(gap, dot) };
}

/** One of its children at a time. They turn by time, by `next` and `previous`, or by a swipe. */
export function pages(children: readonly Child[], options: PagesOptions = {}): View {
  checkOptions(PAGES, options);
  const all = elementsOf('pages', children);
  const { interval, onChange, page: asked = 0, indicator = true, slide = 250 } = options;
  if (interval !== undefined) checkNumber('interval', interval, 1, Infinity);
  checkInteger('page', asked, 0, Number.MAX_SAFE_INTEGER);
  checkFlag('indicator', indicator);
  checkNumber('slide', slide, 0, 60_000);
  if (onChange !== undefined) checkCallback('onChange', onChange);
  const wrapped = (page: number): number => (page + all.length) % all.length;

  function turn(frame: Frame, state: Turning, steps: number, since: number): void {
    const direction = Math.sign(steps);
    const page = wrapped(state.page + steps);
    Object.assign(state, { page, since, direction, from: wrapped(page - direction) });
    frame.session.watch(onChange?.(page));
  }

  function stateIn(frame: Frame): Turning {
    const { time, session } = frame;
    const state = frame.remember(
      'pages',
      (): Turning => ({ page: asked, asked, since: frame.appeared, from: 0, direction: 0 }),
    );
    if (asked !== state.asked && asked !== state.page) {
      const direction = Math.sign(asked - state.page);
      Object.assign(state, { page: asked, since: time, from: state.page, direction });
    }
    state.asked = asked;
    state.page = clamp(state.page, 0, all.length - 1);
    const period = interval ?? (session.hasInput ? Infinity : 5000);
    if (all.length === 1 || period === Infinity) return state;
    // A page stays while somebody is using it.
    const start = Math.max(state.since, session.lastInput);
    const turns = Math.max(0, Math.floor((time - start) / period));
    if (turns > 0) turn(frame, state, turns, start + turns * period);
    // After a turn, `onChange` may have changed what the program shows.
    frame.changesAt(turns > 0 ? time : start + period);
    return state;
  }

  function drawPage(frame: Frame, page: number, box: Region): void {
    const outer = frame.page;
    frame.page = `${outer}/${page}`;
    if (all[page]) drawWithin(frame, all[page], box);
    frame.page = outer;
  }

  return new Element(PAGES, options, {
    measure(frame: Frame, width: number): Size {
      const { across, down } = sizeOfLargest(frame, all, width);
      return { across: growing(across.natural, 1), down: growing(down.natural, 1) };
    },
    draw(frame: Frame, whole: Region): void {
      if (all.length === 0) return;
      const state = stateIn(frame);
      frame.listeners.push((event: InputEvent): boolean => {
        const step = all.length > 1 ? stepOf(event, whole) : 0;
        if (step !== 0) turn(frame, state, step, frame.session.lastInput);
        return step !== 0;
      });
      const hasMarks = indicator && all.length > 1 && whole.height >= 16;
      const box = hasMarks ? drawIndicator(frame, whole, state.page, all.length) : whole;
      const left = 1 - (frame.time - state.since) / slide;
      if (state.direction === 0 || !(left > 0)) {
        drawPage(frame, state.page, box);
        return;
      }

      frame.changesAt(frame.time);
      const distance = state.direction * (box.width + 2 * frame.theme.iconSize);
      const x = box.x + Math.round(distance * left * left);
      const listening = frame.listeners.length;
      drawPage(frame, state.from, { ...box, x: x - distance });
      // The page that is leaving takes no input.
      frame.listeners.length = listening;
      drawPage(frame, state.page, { ...box, x });
    },
  });
}
