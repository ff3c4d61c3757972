import type { Font, Region } from '@oledkit/core';
import { checkNumber } from '@oledkit/core/internal';
import type { Frame } from '../screen/frame.js';
import { drawLine, lineOf, topIn, withLetters } from '../screen/lettering.js';
import {
  checkOptions,
  Element,
  growing,
  type Kind,
  kindOf,
  rigid,
  type Size,
  type View,
} from '../screen/view.js';
import {
  fontChoice,
  type LetteringOptions,
  oneLine,
  placementOf,
  stringOf,
  type TextValue,
} from './text.js';

/** How a `marquee` is lettered, and how it moves. */
export interface MarqueeOptions extends LetteringOptions {
  /** Pixels a second, from 1 to 1000. Default 30, or 50 in a large font. */
  readonly speed?: number;
  /** Milliseconds of rest before each pass. Default 1500. */
  readonly pause?: number;
}

const MARQUEE: Kind = kindOf('marquee', 'size font align speed pause');
/** Faster text takes longer steps, all of one length, as a panel cannot show more. */
const MOST_STEPS_A_SECOND: number = 50;
/** From the end of the text to its start coming round again, in line heights. */
const SPACE: number = 2;

/** One line that scrolls if it is too long for its box. It starts again when its text changes. */
export function marquee(value: TextValue, options: MarqueeOptions = {}): View {
  checkOptions(MARQUEE, options);
  const words = oneLine(stringOf('text', value)).trim();
  const fontIn = fontChoice(options);
  const placement = placementOf(options);
  const { speed, pause = 1500 } = options;
  if (speed !== undefined) checkNumber('speed', speed, 1, 1000);
  checkNumber('pause', pause, 0, Infinity);

  /** How far the text has moved, of the `length` of one pass. */
  function offsetOf(frame: Frame, font: Font, length: number): number {
    const start = frame.remember(`marquee ${words}`, (): number => frame.appeared);
    const pixelsASecond = speed ?? (font.lineHeight > 16 ? 50 : 30);
    const stride = Math.ceil(pixelsASecond / MOST_STEPS_A_SECOND);
    // Whole milliseconds, as timers have, so that every step lasts as long as the one before.
    const stepTime = Math.round((1000 * stride) / pixelsASecond);
    // The start of a pass is a step too.
    const rest = Math.max(pause, stepTime);
    const moving =
      ((frame.time - start) % (rest + (Math.ceil(length / stride) - 1) * stepTime)) - rest;
    frame.changesAt(frame.time + (moving < 0 ? -moving : stepTime - (moving % stepTime)));
    return moving < 0 ? 0 : stride * (1 + Math.floor(moving / stepTime));
  }

  return new Element(MARQUEE, options, {
    measure({ theme }: Frame): Size {
      const font = fontIn(theme);
      const { above, below, width } = lineOf(words, font);
      const least = Math.min(width, 2 * font.lineHeight);
      return { across: growing(least), down: rigid(above + below), baseline: above };
    },
    draw(frame: Frame, box: Region): void {
      const font = fontIn(frame.theme);
      const { foreground: fill } = frame.theme;
      const line = lineOf(words, font);
      if (line.width <= box.width) {
        drawLine(frame, box, words, font, fill, placement ?? frame.placement);
        return;
      }
      const length = line.width + SPACE * font.lineHeight;
      const offset = offsetOf(frame, font, length);
      // Where the text lies in the box, and where the copy that follows it does.
      const lefts = [-offset, length - offset]
        .filter((left: number): boolean => left < box.width)
        .map((left: number): number => (line.isRightToLeft ? box.width - line.width - left : left));
      const y = topIn(box, line, font);
      withLetters(frame, box, font, (antialias: boolean): void => {
        for (const left of lefts) {
          frame.surface.text(words, box.x + line.lead + left, y, { font, fill, antialias });
        }
      });
    },
  });
}
