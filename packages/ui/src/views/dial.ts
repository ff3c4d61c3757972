import type { Font, Region } from '@oledkit/core';
import { fixed4x6 } from '@oledkit/fonts';
import { checkIconName, drawIcon, type IconName } from '../icons/draw-icon.js';
import { centered, type Frame } from '../screen/frame.js';
import { drawLine, lineHeightOf, widthOf } from '../screen/lettering.js';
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

/** Degrees clockwise from 3 o'clock. The arc is open at the bottom. */
const START: number = 135;
const SWEEP: number = 270;
/** Of the smallest letters that a reading is drawn in. */
const LOWEST_CAPTION: number = 7;
/** Room is kept for this, so that a meter keeps its form and its bar while its reading changes. */
const WIDEST_USUAL_CAPTION: string = '100%';

export function captionWidthOf({ caption }: Dial, font: Font): number {
  return Math.max(widthOf(caption, font), widthOf(WIDEST_USUAL_CAPTION, font));
}

export function dialOf(value: Reading, options: GaugeOptions): Dial {
  const { label = '', icon } = options;
  return {
    share: shareOf(value, options),
    caption: oneLine(captionOf(value, options)),
    label: oneLine(stringOf('label', label)),
    icon: icon === undefined ? undefined : checkIconName(icon),
  };
}

/**
 * An arc with the reading inside, and the label or the icon in its opening. Gives false, and draws
 * nothing, if the reading would not fit inside.
 */
export function drawDial(frame: Frame, box: Region, dial: Dial): boolean {
  const { share, caption, label, icon } = dial;
  const { surface, theme } = frame;
  const footHeight =
    label || icon ? Math.max(lineHeightOf(theme.smallFont), icon ? theme.iconSize : 0) : 0;
  // The open arc is 0.86 of its diameter high. The foot reaches up into a wide opening.
  const room = Math.min(box.width, box.height);
  const labelWidth = widthOf(label, theme.smallFont);
  const isLarge = room >= 4 * footHeight && (icon !== undefined || labelWidth <= 0.6 * room);
  const overhang = isLarge ? Math.ceil(0.75 * footHeight) : footHeight;
  const radius = (Math.min(box.width, Math.floor((box.height - overhang) / 0.86)) - 1) >> 1;
  const side = 2 * radius + 1;
  const strokeWidth = Math.max(2, Math.round(side / 11));
  const inside = side - 2 * strokeWidth - 2 * Math.max(1, Math.round(side / 14));
  if (inside < captionWidthOf(dial, fixed4x6)) return false;
  const whole = centered(box, side, Math.ceil(0.86 * side) + overhang);
  const [x, y] = [whole.x + radius, whole.y + radius];
  frame.smoothly(box, (antialias: boolean): void => {
    const style = { antialias, strokeWidth, cap: antialias ? 'round' : 'butt' } as const;
    const track = { ...style, stroke: theme.faint, strokeWidth: frame.isTwoTone ? 1 : strokeWidth };
    surface.arc(x, y, radius, START, START + SWEEP, track);
    if (share > 0)
      surface.arc(x, y, radius, START, START + SWEEP * share, { ...style, stroke: theme.accent });
  });

  const height = Math.max(LOWEST_CAPTION, Math.round(0.26 * side));
  const middle = { x: x - (inside >> 1), y: y - (height >> 1), width: inside, height };
  drawFitted(frame, middle, caption, theme.foreground);

  const foot = { ...box, y: whole.y + whole.height - footHeight, height: footHeight };
  const isLabelNarrow = labelWidth <= 0.6 * side;
  if (icon && (!label || !isLabelNarrow)) {
    drawIcon(frame, foot, icon, theme.iconSize, theme.muted);
  } else if (label) drawLine(frame, foot, label, theme.smallFont, theme.muted, 'center');
  return true;
}
