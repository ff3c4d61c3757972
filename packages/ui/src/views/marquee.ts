import { type Font, type Region, Surface } from '@oledkit/core';
import { inset } from '../screen/boxes.js';
import {
  drawOneLine,
  drawText,
  type Ink,
  measureLine,
  oneLine,
  topIn,
} from '../screen/lettering.js';
import { isSameList } from '../screen/match.js';
import { Painter } from '../screen/painter.js';
import * as is from '../screen/rules.js';
import { growing, paddedSize, rigid, type Size } from '../screen/size.js';
import { appearedAt, elementOf, type Kind, kindOf, type Node, type View } from '../screen/view.js';
import { isSameText } from '../screen/words.js';
import {
  fontOf,
  inkOf,
  LETTERING,
  type LetteringOptions,
  placementOf,
  rimOf,
  type TextValue,
} from './text.js';

/** How a `marquee` is lettered, and how it moves. */
export interface MarqueeOptions extends LetteringOptions {
  /** Pixels a second, from 1 to 1000. Default 30, or 50 in a large font. */
  readonly speed?: number;
  /** Milliseconds of rest before each pass. Default 1500. */
  readonly pause?: number;
}

interface Scrolling {
  words: string;
  /** When the pass began, with its rest, and how long it lasts. Undefined while the text fits. */
  pass: { readonly start: number; readonly duration: number } | undefined;
  /** How far the text has moved. */
  offset: number;
  /** All that a pass shows, drawn once, and what that drawing rests on. */
  strip: { readonly surface: Surface; readonly basis: readonly unknown[] } | undefined;
}

type Marquee = Node<string, MarqueeOptions, Scrolling>;

/** Faster text takes longer steps, all of one length, as a panel cannot show more. */
const MOST_STEPS_A_SECOND: number = 50;
/** From the end of the text to its start coming round again, in line heights. */
const SPACE: number = 2;

/** Longer text is lettered at each step, which keeps the memory small. */
const LONGEST_STRIP: number = 4096;

/** The distance that one pass covers. */
function lengthOf(words: string, font: Font): number {
  return measureLine(words, font).width + SPACE * font.lineHeight;
}

function move(node: Marquee, font: Font): void {
  const { state, stage, value: words } = node;
  const { speed = font.lineHeight > 16 ? 50 : 30, pause = 1500 } = node.options;
  const stride = Math.ceil(speed / MOST_STEPS_A_SECOND);
  // Whole milliseconds, as timers have, so that every step lasts as long as the one before.
  const stepTime = Math.round((1000 * stride) / speed);
  // The start of a pass is a step too.
  const rest = Math.max(pause, stepTime);
  const duration = rest + (Math.ceil(lengthOf(words, font) / stride) - 1) * stepTime;
  const pass = state.pass ?? { start: appearedAt(stage), duration };
  // Passes that are over count at their own length, so text that changes its width does not jump.
  const elapsed = ((stage.time - pass.start) % pass.duration) % duration;
  state.pass = { start: stage.time - elapsed, duration };
  const moving = elapsed - rest;
  node.wakeAt(stage.time + (moving < 0 ? -moving : stepTime - (moving % stepTime)));
  state.offset = moving < 0 ? 0 : stride * (1 + Math.floor(moving / stepTime));
}

/** Draws the text, moved by `offset`, and the copy that follows it. */
function drawMoved(painter: Painter, box: Region, words: string, ink: Ink, offset: number): void {
  const line = measureLine(words, ink.font);
  for (const start of [-offset, lengthOf(words, ink.font) - offset]) {
    if (start >= box.width) return;
    const left = line.isRightToLeft ? box.width - line.width - start : start;
    drawText(painter, box, words, box.x + line.lead + left, topIn(box, line, ink.font), ink);
  }
}

function stripOf(node: Marquee, box: Region, font: Font): Surface {
  const { state, theme, stage, value: words } = node;
  const basis = [words, font, theme, box.width, box.height];
  if (state.strip && isSameList(state.strip.basis, basis)) return state.strip.surface;
  const whole = { x: 0, y: 0, width: lengthOf(words, font) + box.width, height: box.height };
  const surface = new Surface(whole.width, whole.height, { color: stage.surface.color });
  surface.clear(theme.background);
  drawMoved(new Painter(surface, stage.depth, theme), whole, words, inkOf(node), 0);
  state.strip = { surface, basis };
  return surface;
}

export const MARQUEE: Kind<string, MarqueeOptions, Scrolling> = kindOf<
  string,
  MarqueeOptions,
  Scrolling
>(
  {
    name: 'marquee',
    arguments: { value: is.TEXT },
    options: { ...LETTERING, speed: is.number(1, 1000), pause: is.number(0, Infinity) },
  },
  {
    state: (): Scrolling => ({ words: '', pass: undefined, offset: 0, strip: undefined }),
    measure({ value, options }, theme): Size {
      const font = fontOf(options, theme);
      const { above, below, width } = measureLine(value, font);
      const across = growing(Math.min(width, 2 * font.lineHeight));
      const size = {
        across,
        down: rigid(above + below),
        baseline: above,
        lineHeight: font.lineHeight,
      };
      return paddedSize(size, rimOf(options), rimOf(options), is.NO_OPTIONS);
    },
    arrange(node, box): void {
      const { state, value: words } = node;
      const font = fontOf(node.options, node.theme);
      const fits = measureLine(words, font).width <= box.width - 2 * rimOf(node.options);
      if (fits || node.isAppearing || !isSameText(state.words, words)) state.pass = undefined;
      state.words = words;
      if (fits) state.strip = undefined;
      else move(node, font);
    },
    draw(node, painter, box): void {
      const { state, options, value: words } = node;
      const font = fontOf(options, node.theme);
      const length = lengthOf(words, font);
      const rim = rimOf(options);
      if (state.pass === undefined) {
        drawOneLine(painter, inset(box, rim, rim), words, inkOf(node), placementOf(node));
      } else if (node.isOverlaid || rim > 0 || Math.max(length, box.height) > LONGEST_STRIP) {
        drawMoved(painter, inset(box, rim, rim), words, inkOf(node), state.offset);
      } else {
        const left = measureLine(words, font).isRightToLeft ? length - state.offset : state.offset;
        painter.surface.draw(stripOf(node, box, font), box.x - left, box.y);
      }
    },
  },
);

/** One line that scrolls if it is too long. It starts again when most of its text changes. */
export function marquee(value: TextValue, options: MarqueeOptions = is.NO_OPTIONS): View {
  return elementOf(MARQUEE, MARQUEE.read(options), oneLine(is.stringOf('text', value)).trim());
}
