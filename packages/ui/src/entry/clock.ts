// The dialog in which a time of day is set: first the hour, and then the minute.
import type { InputEvent, Region } from '@oledkit/core';
import { invalid } from '@oledkit/core/internal';
import { drawIcon } from '../icons/draw-icon.js';
import { centered, inset } from '../screen/boxes.js';
import { directionOf, isSideways, stepOf } from '../screen/focus.js';
import * as is from '../screen/rules.js';
import { type Element, elementOf, type Kind, kindOf, type Node } from '../screen/view.js';
import { drawFitted } from '../views/fitted-text.js';
import { measureDialog } from './dialog.js';

interface Setting {
  /** As `HH:MM`. */
  readonly value: string;
  /** Hears the time, or undefined if the entry is cancelled. */
  readonly onAnswer: (time: string | undefined) => void;
}

interface Hands {
  /** The hour and the minute. */
  parts: number[] | undefined;
  /** Which of them is being set. */
  current: number;
  /** Pixels that a finger has dragged, and that are not yet a step. */
  dragged: number;
}

type Clock = Node<Setting, object, Hands>;

const COUNTS: readonly number[] = [24, 60];
const PIXELS_A_STEP: number = 4;

const twoDigits = (part: number): string => String(part).padStart(2, '0');

export const TIME: is.Rule = {
  type: 'string',
  check(name: string, time: string): string {
    if (/^([01]?\d|2[0-3]):[0-5]\d$/.test(time)) return time.padStart(5, '0');
    throw invalid(name, 'a time from "00:00" to "23:59"', time);
  },
};

function partsOf({ state, value }: Clock): number[] {
  state.parts ??= value.value.split(':').map(Number);
  return state.parts;
}

/** The boxes of the hour, the colon, the minute and the mark that finishes. */
function boxesOf({ box, theme }: Clock): Region[] {
  const mark = theme.iconSize + 2 * theme.gap;
  const colon = Math.max(4, theme.iconSize >> 1) + 2;
  const width = Math.min((box.width - mark - colon) >> 1, Math.ceil(1.4 * box.height));
  const line = centered(box, 2 * width + colon + mark, Math.min(box.height, width));
  let x = line.x;
  return [width, colon, width, mark].map((each: number): Region => {
    x += each;
    return { ...line, x: x - each, width: each };
  });
}

function step(node: Clock, steps: number): void {
  const { current } = node.state;
  const count = COUNTS[current];
  partsOf(node)[current] = (((partsOf(node)[current] + steps) % count) + count) % count;
}

/** Says whether the gesture finishes the entry. */
function touch(node: Clock, event: InputEvent & { x: number; y: number }): boolean {
  const { state } = node;
  const [hour, , minute, mark] = boxesOf(node);
  if (event.x >= mark.x) return event.type === 'tap';
  state.current = Number(2 * event.x >= hour.x + hour.width + minute.x);
  if (event.type === 'tap') step(node, 2 * (event.y - hour.y) < hour.height ? 1 : -1);
  if (event.type === 'drag') {
    state.dragged -= event.deltaY;
    const steps = Math.trunc(state.dragged / PIXELS_A_STEP);
    state.dragged -= steps * PIXELS_A_STEP;
    step(node, steps);
  }
  return false;
}

const CLOCK: Kind<Setting, object, Hands> = kindOf<Setting, object, Hands>(
  { name: 'clock' },
  {
    state: (): Hands => ({ parts: undefined, current: 0, dragged: 0 }),
    isSame: (): boolean => true,
    measure: measureDialog,
    arrange(node): void {
      node.setRole('modal');
      partsOf(node);
    },
    draw(node, painter): void {
      const { theme, state } = node;
      const [hour, colon, minute, mark] = boxesOf(node);
      for (const [index, box] of [hour, minute].entries()) {
        const isCurrent = index === state.current;
        if (isCurrent) painter.fillRounded(box, theme.accent);
        const fill = isCurrent ? theme.background : theme.foreground;
        drawFitted(painter, inset(box, 1, 2), twoDigits(partsOf(node)[index]), {
          fill,
          peers: ['00'],
        });
      }
      const dot = colon.width >> 2;
      for (const way of [-1, 1]) {
        const y = colon.y + way * Math.ceil(colon.height / 7);
        painter.fillRounded(centered({ ...colon, y }, dot + 1, dot + 1), theme.foreground, 0);
      }
      drawIcon(painter, mark, 'check', theme.iconSize, theme.muted);
    },
    take(node, event): boolean {
      const { state, value } = node;
      let isDone = false;
      if (event.type === 'back' || event.type === 'long-press') value.onAnswer(undefined);
      else if ('x' in event) isDone = touch(node, event);
      else if (isSideways(event)) state.current = Number(stepOf(event) > 0);
      else if (event.type !== 'select')
        step(node, directionOf(event) ? -stepOf(event) : stepOf(event));
      else [isDone, state.current] = [state.current === 1, 1];
      if (isDone) value.onAnswer(partsOf(node).map(twoDigits).join(':'));
      return true;
    },
  },
);

export function clock(setting: Setting): Element {
  return elementOf(CLOCK, is.NO_OPTIONS, setting);
}
