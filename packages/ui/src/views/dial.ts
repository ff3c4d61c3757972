import type { Font, Region } from '@oledkit/core';
import { drawIcon, type IconName } from '../icons/draw-icon.js';
import { centered } from '../screen/boxes.js';
import { drawOneLine, lineHeightOf, snugWidthOf, widthOf } from '../screen/lettering.js';
import { isTwoTone, type Painter } from '../screen/painter.js';
import { narrowOf } from '../screen/theme.js';
import { drawFitted } from './fitted-text.js';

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

export function captionWidthOf(dials: readonly Dial[], font: Font): number {
  let widest = widthOf(WIDEST_USUAL_CAPTION, font);
  for (const { caption } of dials) widest = Math.max(widest, widthOf(caption, font));
  return widest;
}

export function labelWidthOf(dials: readonly Dial[], font: Font): number {
  let widest = 0;
  for (const { label } of dials) widest = Math.max(widest, widthOf(label, font));
  return widest;
}

/**
 * An arc with the reading inside, and the label or the icon in its opening. `peers` are all the
 * dials that must look alike. Gives false, and draws nothing, if a reading would not fit inside in
 * the font `least`.
 */
export function drawDial(
  painter: Painter,
  box: Region,
  dial: Dial,
  peers: readonly Dial[],
  least: Font,
): boolean {
  const { share, caption, label, icon } = dial;
  const { surface, theme } = painter;
  const hasIcons = peers.some((peer: Dial): boolean => peer.icon !== undefined);
  const labelWidth = labelWidthOf(peers, narrowOf(theme.smallFont));
  const footHeight =
    labelWidth > 0 || hasIcons
      ? Math.max(lineHeightOf(theme.smallFont), hasIcons ? theme.iconSize : 0)
      : 0;
  // The open arc is 0.86 of its diameter high. The foot reaches up into a wide opening.
  const room = Math.min(box.width, box.height);
  const isLarge =
    room >= 4 * footHeight &&
    peers.every(
      (peer: Dial) => peer.icon || snugWidthOf(peer.label, theme.smallFont) <= 0.5 * room,
    );
  const overhang = isLarge ? Math.ceil(0.75 * footHeight) : footHeight;
  const radius = (Math.min(box.width, Math.floor((box.height - overhang) / 0.86)) - 1) >> 1;
  const side = 2 * radius + 1;
  const strokeWidth = Math.max(2, Math.round(side / 11));
  const inside = side - 2 * strokeWidth - 2 * Math.max(1, Math.round(side / 14));
  if (inside < captionWidthOf(peers, narrowOf(least))) return false;
  const whole = centered(box, side, Math.ceil(0.86 * side) + overhang);
  const [x, y] = [whole.x + radius, whole.y + radius];
  painter.smoothly(box, (antialias: boolean): void => {
    const style = { antialias, strokeWidth, cap: antialias ? 'round' : 'butt' } as const;
    const track = {
      ...style,
      stroke: theme.faint,
      strokeWidth: isTwoTone(painter.theme) ? 1 : strokeWidth,
    };
    surface.arc(x, y, radius, START, START + SWEEP, track);
    if (share > 0)
      surface.arc(x, y, radius, START, START + SWEEP * share, { ...style, stroke: theme.accent });
  });

  const height = Math.max(LOWEST_CAPTION, Math.round(0.26 * side));
  const middle = { x: x - (inside >> 1), y: y - (height >> 1), width: inside, height };
  drawFitted(painter, middle, caption, {
    fill: theme.foreground,
    peers: peers.map((peer: Dial) => peer.caption),
  });

  const foot = { ...box, y: whole.y + whole.height - footHeight, height: footHeight };
  const isLabelNarrow = labelWidth <= 0.6 * side;
  if (icon && (!label || !isLabelNarrow)) {
    drawIcon(painter, foot, icon, theme.iconSize, theme.muted);
  } else if (label)
    drawOneLine(painter, foot, label, { font: theme.smallFont, fill: theme.muted }, 'center');
  return true;
}
