import type { Region } from '@oledkit/core';
import { checkFlag } from '@oledkit/core/internal';
import { centered, type Frame } from '../screen/frame.js';
import {
  checkOptions,
  Element,
  growing,
  type Kind,
  kindOf,
  type Size,
  type View,
} from '../screen/view.js';
import { filledOf, type RangeOptions, type Reading, shareOf } from './reading.js';

/** The range and direction of a `bar`. */
export interface BarOptions extends RangeOptions {
  /** Fills from the bottom up. Default false. */
  readonly vertical?: boolean;
}

const BAR: Kind = kindOf('bar', 'min max vertical');
/** With two tones, a thinner bar has no room for an outline. */
const THINNEST_OUTLINED: number = 6;

export function barThicknessOf({ theme, isTwoTone }: Frame): number {
  return (theme.iconSize >> 2) + (isTwoTone ? 4 : 2);
}

/** A bar that fills `box`. A missing share draws as a dotted line. */
export function drawBar(
  frame: Frame,
  box: Region,
  share: number,
  isVertical: boolean = false,
): void {
  const { accent, faint } = frame.theme;
  const thickness = isVertical ? box.width : box.height;
  const radius = Math.min(frame.theme.radius, (thickness >> 1) - 1);
  const middle = isVertical ? centered(box, 1, box.height) : centered(box, box.width, 1);
  if (Number.isNaN(share)) {
    frame.rule(middle);
    return;
  }
  let inset = 0;
  if (!frame.isTwoTone) frame.fillRounded(box, faint, radius);
  else if (thickness < THINNEST_OUTLINED) frame.rule(middle);
  else {
    frame.outline(box, accent, Math.min(radius, 1));
    inset = 2;
  }
  const width = box.width - 2 * inset;
  const height = box.height - 2 * inset;
  const filled = filledOf(share, isVertical ? height : width);
  const part = isVertical
    ? { x: box.x + inset, y: box.y + inset + height - filled, width, height: filled }
    : { x: box.x + inset, y: box.y + inset, width: filled, height };
  frame.fillRounded(part, accent, frame.isTwoTone ? 0 : radius);
}

/** A level or progress bar, by default for a reading from 0 to 1. It grows in length. */
export function bar(value: Reading, options: BarOptions = {}): View {
  checkOptions(BAR, options);
  const share = shareOf(value, options);
  const isVertical = checkFlag('vertical', options.vertical ?? false);
  const isThicknessFixed = (isVertical ? options.width : options.height) !== undefined;
  return new Element(BAR, options, {
    measure(frame: Frame): Size {
      const { theme } = frame;
      const length = growing(2 * theme.iconSize, theme.iconSize);
      const thickness = { natural: barThicknessOf(frame), least: 2, grow: 0 };
      return isVertical ? { across: thickness, down: length } : { across: length, down: thickness };
    },
    draw(frame: Frame, box: Region): void {
      const most = isThicknessFixed ? Infinity : barThicknessOf(frame);
      const width = isVertical ? Math.min(most, box.width) : box.width;
      const height = isVertical ? box.height : Math.min(most, box.height);
      drawBar(frame, centered(box, width, height), share, isVertical);
    },
  });
}
