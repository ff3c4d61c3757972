// The pane in which a number is set, and what input does on it.
import type { InputEvent, Region } from '@oledkit/core';
import { column } from '../layout/column.js';
import { row } from '../layout/row.js';
import { contains } from '../screen/boxes.js';
import { directionOf, isSideways, stepOf } from '../screen/focus.js';
import type { Theme } from '../screen/theme.js';
import type { View } from '../screen/view.js';
import { bar } from '../views/bar.js';
import { icon } from '../views/icon.js';
import { text } from '../views/text.js';
import { type Slider, wordsOf } from './items.js';
import type { Navigation } from './navigation.js';

/** A tap on this share of the width, at either side, is one step. A tap between them is done. */
const STEPPING_SHARE: number = 0.25;

/** The number over a bar. */
export function sliderView(slider: Slider, value: number, box: Region, { gap }: Theme): View {
  const height = Math.min(box.height, Math.max(13, Math.min(box.height >> 1, box.width >> 2)));
  const signs = { color: 'muted', optional: true };
  const words = text(wordsOf(slider, value), { size: 'fit', maxLines: 1 });
  return column(
    [
      row([icon('minus', signs), words, icon('plus', signs)], { height }),
      bar(value, { min: slider.min, max: slider.max }),
    ],
    { justify: 'center', gap: 2 * gap, padding: [0, box.width > 64 ? 2 * gap : 0] },
  );
}

/** Says whether the event meant anything to the slider in that box. */
export function slide(
  navigation: Navigation,
  slider: Slider,
  event: InputEvent,
  box: Region,
  hasPrevious: boolean,
): boolean {
  const { min, max, wrap } = slider;
  if (event.type === 'back') navigation.setNumber(navigation.first);
  if (event.type === 'back' || event.type === 'select') return navigation.back();
  if (!('x' in event)) {
    // On a joystick, up is more.
    const way = directionOf(event) && !isSideways(event) ? -stepOf(event) : stepOf(event);
    if (way !== 0) navigation.step(slider, way, wrap ?? !hasPrevious);
    return way !== 0;
  }
  if (!contains(box, event)) return false;
  const share = (event.x - box.x) / Math.max(1, box.width - 1);
  // The ends are reached a little before the edge of the glass, where a finger cannot go.
  if (event.type === 'drag') navigation.slideTo(slider, min + (max - min) * (1.2 * share - 0.1));
  if (event.type !== 'tap') return true;
  if (share >= STEPPING_SHARE && share <= 1 - STEPPING_SHARE) return navigation.back();
  navigation.step(slider, share < STEPPING_SHARE ? -1 : 1, wrap === true);
  return true;
}
