import { type Font, type Region, Surface } from '@oledkit/core';
import { inset } from '../screen/boxes.js';
import {
  drawOneLine,
  drawText,
  type Ink,
  type Line,
  measureLine,
  oneLine,
  topIn,
} from '../screen/lettering.js';
import { Painter } from '../screen/painter.js';
import * as is from '../screen/rules.js';
import { growing, paddedSize, rigid, type Size } from '../screen/size.js';
import type { Theme } from '../screen/theme.js';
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

/** The text as it is set, and all that this rests on. It lasts from step to step. */
interface Track {
  readonly words: string;
  readonly font: Font;
  readonly theme: Theme;
  readonly width: number;
  readonly height: number;
  readonly line: Line;
  /** The distance that one pass covers. */
  readonly length: number;
  /** All that a pass shows, drawn once. */
  strip: Surface | undefined;
}

interface Scrolling {
  track: Track | undefined;
  /** When the pass began, with its rest, and how long it lasts. It lasts 0 while the text fits. */
  start: number;
  duration: number;
  /** How far the text has moved. */
  offset: number;
}

type Marquee = Node<string, MarqueeOptions, Scrolling>;

/** Faster text takes longer steps, all of one length, as a panel cannot show more. */
const MOST_STEPS_A_SECOND: number = 50;
/** From the end of the text to its start coming round again, in line heights. */
const SPACE: number = 2;

/** Longer text is lettered at each step, which keeps the memory small. */
const LONGEST_STRIP: number = 4096;

function trackOf({ state, options, theme, value: words }: Marquee, box: Region): Track {
  const { track } = state;
  const { width, height } = box;
  const font = fontOf(options, theme);
  const isSameLook = track?.font === font && track.theme === theme;
  if (isSameLook && track.words === words && track.width === width && track.height === height) {
    return track;
  }
  const line = measureLine(words, font);
  const length = line.width + SPACE * font.lineHeight;
  return { words, font, theme, width, height, line, length, strip: undefined };
}

function move(node: Marquee, { font, length }: Track): void {
  const { state, stage } = node;
  const { speed = font.lineHeight > 16 ? 50 : 30, pause = 1500 } = node.options;
  const stride = Math.ceil(speed / MOST_STEPS_A_SECOND);
  // Whole milliseconds, as timers have, so that every step lasts as long as the one before.
  const stepTime = Math.round((1000 * stride) / speed);
  // The start of a pass is a step too.
  const rest = Math.max(pause, stepTime);
  const duration = rest + (Math.ceil(length / stride) - 1) * stepTime;
  const start = state.duration === 0 ? appearedAt(stage) : state.start;
  // Passes that are over count at their own length, so text that changes its width does not jump.
  const elapsed = ((stage.time - start) % (state.duration || duration)) % duration;
  state.start = stage.time - elapsed;
  state.duration = duration;
  const moving = elapsed - rest;
  node.wakeAt(stage.time + (moving < 0 ? -moving : stepTime - (moving % stepTime)));
  state.offset = moving < 0 ? 0 : stride * (1 + Math.floor(moving / stepTime));
}

/** Draws the text, moved by `offset`, and the copy that follows it. */
function drawMoved(painter: Painter, box: Region, track: Track, ink: Ink, offset: number): void {
  const { words, line, length } = track;
  for (const start of [-offset, length - offset]) {
    if (start >= box.width) return;
    const left = line.isRightToLeft ? box.width - line.width - start : start;
    drawText(painter, box, words, box.x + line.lead + left, topIn(box, line, ink.font), ink);
  }
}

function stripOf(node: Marquee, track: Track): Surface {
  const { theme, stage } = node;
  const whole = { x: 0, y: 0, width: track.length + track.width, height: track.height };
  const strip = new Surface(whole.width, whole.height, { color: stage.surface.color });
  strip.clear(theme.background);
  drawMoved(new Painter(strip, stage.depth, theme), whole, track, inkOf(node), 0);
  return strip;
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
    state: (): Scrolling => ({ track: undefined, start: 0, duration: 0, offset: 0 }),
    measure({ value, options }, theme): Size {
      const font = fontOf(options, theme);
      const { above, below, snugWidth: snug } = measureLine(value, font);
      const across = { ...growing(Math.min(snug, 2 * font.lineHeight)), snug };
      const size = {
        across,
        down: rigid(above + below),
        baseline: above,
        lineHeight: font.lineHeight,
      };
      return paddedSize(size, rimOf(options), rimOf(options), is.NO_OPTIONS);
    },
    arrange(node, box): void {
      const { state } = node;
      const track = trackOf(node, box);
      const fits = track.line.snugWidth <= box.width - 2 * rimOf(node.options);
      const isOtherText =
        track !== state.track && !isSameText(state.track?.words ?? '', track.words);
      if (fits || node.isAppearing || isOtherText) state.duration = 0;
      state.track = track;
      if (!fits) move(node, track);
    },
    draw(node, painter, box): void {
      const { duration, offset } = node.state;
      const track = node.state.track as Track;
      const { length, line, words } = track;
      const rim = rimOf(node.options);
      if (duration === 0) {
        drawOneLine(painter, inset(box, rim, rim), words, inkOf(node), placementOf(node));
      } else if (node.isOverlaid || rim > 0 || Math.max(length, box.height) > LONGEST_STRIP) {
        drawMoved(painter, inset(box, rim, rim), track, inkOf(node), offset);
      } else {
        track.strip ??= stripOf(node, track);
        const left = line.isRightToLeft ? length - offset : offset;
        painter.surface.draw(track.strip, box.x - left, box.y);
      }
    },
  },
);

/** One line that scrolls if it is too long. It starts again when most of its text changes. */
export function marquee(value: TextValue, options: MarqueeOptions = is.NO_OPTIONS): View {
  return elementOf(MARQUEE, MARQUEE.read(options), oneLine(is.stringOf('text', value)).trim());
}
