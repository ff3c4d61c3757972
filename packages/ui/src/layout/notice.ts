import type { Region } from '@oledkit/core';
import { checkNumber } from '@oledkit/core/internal';
import { centered, type Frame } from '../screen/frame.js';
import { lineHeightOf } from '../screen/lettering.js';
import {
  checkOptions,
  Element,
  type Kind,
  kindOf,
  rigid,
  type Size,
  type View,
  type ViewOptions,
} from '../screen/view.js';
import { type Child, elementOf } from '../views/children.js';

/** When a `notice` shows. */
export interface NoticeOptions extends ViewOptions {
  /** It shows each time that this changes. Default: when it appears, and when its string changes. */
  readonly when?: unknown;
  /** In milliseconds. Default 1500. */
  readonly duration?: number;
}

const NOTICE: Kind = kindOf('notice', 'when duration');
/** The share of the screen's width that a notice with a bar in it takes. */
const GROWN_SHARE: number = 0.9;

/** A box that shows for a moment over the middle of a `stack`, as for the volume. */
export function notice(child: Child, options: NoticeOptions = {}): View {
  checkOptions(NOTICE, options);
  const content = elementOf('The child of notice', child);
  const duration = checkNumber('duration', options.duration ?? 1500, 0, Infinity);
  const isWatching = 'when' in options;
  const watched = isWatching ? options.when : typeof child === 'object' ? undefined : child;

  // The options size the box that appears, not the room that it appears in.
  const popup = new Element(
    NOTICE,
    { border: true, ...options },
    {
      measure: (frame: Frame, width: number): Size => (content as Element).measure(frame, width),
      draw: (frame: Frame, box: Region): void => content?.draw(frame, box),
    },
  );

  function isShowing(frame: Frame): boolean {
    const state = frame.remember('notice', () => ({
      watched,
      // The value that a program starts with is no news.
      since: isWatching && frame.session.isLive ? -Infinity : frame.appeared,
    }));
    if (!Object.is(state.watched, watched)) Object.assign(state, { watched, since: frame.time });
    if (!(frame.time < state.since + duration)) return false;
    frame.changesAt(state.since + duration);
    return true;
  }

  return new Element(
    NOTICE,
    {},
    {
      measure: (): Size => ({ across: rigid(0), down: rigid(0) }),
      draw(frame: Frame, box: Region): void {
        if (!isShowing(frame) || !content) return;
        const { across, down } = popup.measure(frame, box.width);
        const grown = across.grow > 0 ? Math.round(GROWN_SHARE * box.width) : 0;
        const width = Math.min(box.width, Math.max(across.natural, grown));
        const place = centered(box, width, Math.min(box.height, down.natural));
        // It clears a band across the screen, or all of it where only parts of lines would be left.
        const { gap, background, bodyFont } = frame.theme;
        const isLow = box.height - place.height < 4 * lineHeightOf(bodyFont);
        frame.fillRounded(
          isLow ? box : centered(box, box.width, place.height + 4 * gap),
          background,
          0,
        );
        popup.draw(frame, place);
      },
    },
  );
}
