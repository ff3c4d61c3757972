// The pane in which a number is set, and what a finger does on it.
import type { InputEvent, Region } from '@oledkit/core';
import { column, row } from '../layout/row-and-column.js';
import { contains, type Frame } from '../screen/frame.js';
import type { Element } from '../screen/view.js';
import { bar } from '../views/bar.js';
import { icon } from '../views/icon.js';
import { text } from '../views/text.js';
import { type Slider, wordsOf } from './items.js';
import type { Navigation } from './navigation.js';

/** A tap on this share of the width, at either side, is one step. A tap between them is done. */
const STEPPING_SHARE: number = 0.25;

/** Draws the number over a bar, and gives what takes the taps and drags on them. */
export function drawSlider(
  frame: Frame,
  box: Region,
  navigation: Navigation,
  slider: Slider,
): (event: InputEvent) => boolean {
  const { min, max } = slider;
  const value = navigation.state.editing?.value ?? slider.value;
  const { gap } = frame.theme;
  const height = Math.min(box.height, Math.max(13, Math.min(box.height >> 1, box.width >> 2)));
  const view = column(
    [
      row(
        [
          icon('minus', { color: 'muted', optional: true }),
          text(wordsOf(slider, value), { size: 'fit', maxLines: 1 }),
          icon('plus', { color: 'muted', optional: true }),
        ],
        { height },
      ),
      bar(value, { min, max }),
    ],
    { justify: 'center', gap: 2 * gap, padding: [0, box.width > 64 ? 2 * gap : 0] },
  );
  (view as Element).draw(frame, box);

  return (event: InputEvent): boolean => {
    if (!('x' in event) || !contains(box, event)) return false;
    const share = (event.x - box.x) / Math.max(1, box.width - 1);
    // The ends are reached a little before the edge of the glass, where a finger cannot go.
    if (event.type === 'drag') navigation.slideTo(slider, min + (max - min) * (1.2 * share - 0.1));
    if (event.type !== 'tap') return true;
    if (share < STEPPING_SHARE) return navigation.act('previous');
    if (share <= 1 - STEPPING_SHARE) return navigation.act('select');
    return value >= max || navigation.act('next');
  };
}
