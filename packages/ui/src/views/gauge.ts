import type { Region } from '@oledkit/core';
import { checkIconName, drawIcon, type IconName } from '../icons/draw-icon.js';
import { centered, type Frame } from '../screen/frame.js';
import { drawLine, lineHeightOf, widthOf } from '../screen/lettering.js';
import {
  checkOptions,
  Element,
  growing,
  type Kind,
  kindOf,
  type Size,
  type View,
} from '../screen/view.js';
import { drawFitted } from './fitted-text.js';
import { type CaptionOptions, captionOf, type Reading, shareOf } from './reading.js';
import { oneLine, stringOf } from './text.js';

/** The range and wording of a `gauge` or a `meter`. */
export interface GaugeOptions extends CaptionOptions {
  /** What is measured, in a word. Where room is short, the icon stands for it. */
  readonly label?: string;
  /** What is measured, as a picture. */
  readonly icon?: IconName;
}

/** A reading, checked and ready to draw. */
export interface Dial {
  /** From 0 to 1, or NaN. */
  readonly share: number;
  readonly caption: string;
  readonly label: string;
  readonly icon: IconName | undefined;
}

export const GAUGE_OPTIONS: string = 'min max unit decimals text label icon';
const GAUGE: Kind = kindOf('gauge', GAUGE_OPTIONS);
/** Degrees clockwise from 3 o'clock. The arc is open at the bottom. */
const START: number = 135;
const SWEEP: number = 270;
/** A smaller arc has no inside. */
const SMALLEST_RADIUS: number = 4;

export function dialOf(value: Reading, options: GaugeOptions): Dial {
  const { label = '', icon } = options;
  return {
    share: shareOf(value, options),
    caption: oneLine(captionOf(value, options)),
    label: oneLine(stringOf('label', label)),
    icon: icon === undefined ? undefined : checkIconName(icon),
  };
}

/** An arc with the reading inside, and the label or the icon in its opening. */
export function drawGauge(frame: Frame, box: Region, { share, caption, label, icon }: Dial): void {
  const { surface, theme } = frame;
  const footHeight =
    label || icon ? Math.max(lineHeightOf(theme.smallFont), icon ? theme.iconSize : 0) : 0;
  // The open arc is 0.86 of its diameter high. The foot reaches up into a wide opening.
  const isLarge = Math.min(box.width, box.height) >= 4 * footHeight;
  const overhang = isLarge ? Math.ceil(0.75 * footHeight) : footHeight;
  const radius = (Math.min(box.width, Math.floor((box.height - overhang) / 0.86)) - 1) >> 1;
  if (radius < SMALLEST_RADIUS) return;
  const side = 2 * radius + 1;
  const whole = centered(box, side, Math.ceil(0.86 * side) + overhang);
  const [x, y] = [whole.x + radius, whole.y + radius];
  const strokeWidth = Math.max(2, Math.round(side / 11));
  frame.smoothly(box, (antialias: boolean): void => {
    const style = { antialias, strokeWidth, cap: antialias ? 'round' : 'butt' } as const;
    const track = { ...style, stroke: theme.faint, strokeWidth: frame.isTwoTone ? 1 : strokeWidth };
    surface.arc(x, y, radius, START, START + SWEEP, track);
    if (share > 0)
      surface.arc(x, y, radius, START, START + SWEEP * share, { ...style, stroke: theme.accent });
  });

  const inside = side - 2 * strokeWidth - 2 * Math.max(1, Math.round(side / 14));
  const height = Math.max(7, Math.round(0.26 * side));
  const middle = { x: x - (inside >> 1), y: y - (height >> 1), width: inside, height };
  drawFitted(frame, middle, caption, theme.foreground);

  const foot = { ...box, y: whole.y + whole.height - footHeight, height: footHeight };
  const isLabelNarrow = widthOf(label, theme.smallFont) <= 0.6 * side;
  if (icon && (!label || !isLabelNarrow)) {
    drawIcon(frame, foot, icon, theme.iconSize, theme.muted);
  } else if (label) drawLine(frame, foot, label, theme.smallFont, theme.muted, 'center');
}

/** A round dial, by default for a reading from 0 to 1. It grows both ways. */
export function gauge(value: Reading, options: GaugeOptions = {}): View {
  checkOptions(GAUGE, options);
  const dial = dialOf(value, options);
  return new Element(GAUGE, options, {
    measure({ theme }: Frame): Size {
      const side = growing(4 * theme.iconSize, 26);
      return { across: side, down: side, widthAt: (height: number): number => height };
    },
    draw: (frame: Frame, box: Region): void => drawGauge(frame, box, dial),
  });
}
