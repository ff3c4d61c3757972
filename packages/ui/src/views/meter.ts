import type { Font, Region } from '@oledkit/core';
import { drawIcon } from '../icons/draw-icon.js';
import { centered, clamp, type Frame } from '../screen/frame.js';
import { drawLine, lineHeightOf, widthOf } from '../screen/lettering.js';
import { rowGapOf, type Theme, tinted } from '../screen/theme.js';
import {
  checkOptions,
  Element,
  growing,
  type Kind,
  kindOf,
  type Size,
  type View,
} from '../screen/view.js';
import { barThicknessOf, drawBar } from './bar.js';
import { captionWidthOf, type Dial, dialOf, drawDial, type GaugeOptions } from './dial.js';
import type { Reading } from './reading.js';

const OPTIONS: string = 'min max unit decimals text label icon';
const METER: Kind = kindOf('meter', OPTIONS);
const GAUGE: Kind = kindOf('gauge', OPTIONS);
/** Likewise for labels, so that meters side by side choose alike. */
const SHORT_LABEL: string = 'Temp';
const LONG_LABEL: string = 'Memory';
const THINNEST_BAR: number = 2;
const SHORTEST_BAR: number = 10;
const NARROWEST_GAUGE: number = 26;

/** From the left of the icon to its label. */
function iconRoomOf({ iconSize, gap }: Theme): number {
  return iconSize + gap + (gap >> 1);
}

function heightOfLine({ iconSize }: Theme, font: Font): number {
  return Math.max(iconSize, lineHeightOf(font));
}

/**
 * A reading with its name and its level, in the form that suits its box: one line, a line over a
 * bar, or a gauge. `color` tints the level and the icon.
 */
export function meter(value: Reading, options: GaugeOptions = {}): View {
  checkOptions(METER, options);
  const dial = dialOf(value, options);
  const { color } = options;
  return new Element(METER, color === undefined ? options : { ...options, color: undefined }, {
    measure({ theme }: Frame): Size {
      const name = dial.icon ? theme.iconSize : widthOf(dial.label, theme.smallFont);
      const least = name + captionWidthOf(dial, theme.smallFont);
      const line = heightOfLine(theme, theme.smallFont);
      return {
        across: growing(least + 2 * rowGapOf(theme) + SHORTEST_BAR, least),
        down: growing(line + theme.gap + THINNEST_BAR, line),
      };
    },
    draw(frame: Frame, box: Region): void {
      const { theme } = frame;
      if (color !== undefined) {
        frame.theme = { ...theme, accent: tinted(theme, color, frame.session.depth).accent };
      }
      const suitsDial =
        Math.min(box.width, box.height) >= 28 + theme.iconSize && box.width < 2.5 * box.height;
      const inner = centered(box, box.width, box.height - theme.gap);
      if (!(suitsDial && drawDial(frame, inner, dial))) drawFlat(frame, box, dial);
    },
  });
}

/** A round dial, by default for a reading from 0 to 1. In too small a box it is a `meter`. */
export function gauge(value: Reading, options: GaugeOptions = {}): View {
  checkOptions(GAUGE, options);
  const dial = dialOf(value, options);
  return new Element(GAUGE, options, {
    measure: ({ theme }: Frame): Size => ({
      across: growing(4 * theme.iconSize, NARROWEST_GAUGE),
      down: growing(4 * theme.iconSize, heightOfLine(theme, theme.smallFont)),
      widthAt: (height: number): number =>
        height >= NARROWEST_GAUGE ? height : 6 * theme.iconSize,
    }),
    draw(frame: Frame, box: Region): void {
      if (!drawDial(frame, box, dial)) drawFlat(frame, box, dial);
    },
  });
}

/** The forms that have a bar. */
function drawFlat(frame: Frame, box: Region, dial: Dial): void {
  const { theme } = frame;
  const lowestCard = heightOfLine(theme, theme.smallFont) + 1 + THINNEST_BAR;
  if (box.height >= lowestCard && box.width < 8 * box.height) drawCard(frame, box, dial);
  else drawInline(frame, box, dial);
}

/** Draws the icon and, if it fits, the label, at the left of `box`. Gives the width they took. */
function drawName(frame: Frame, box: Region, { icon, label }: Dial): number {
  const { iconSize, smallFont, accent, muted } = frame.theme;
  if (icon) drawIcon(frame, { ...box, width: iconSize }, icon, iconSize, accent);
  const start = icon ? iconRoomOf(frame.theme) : 0;
  const width = Math.min(widthOf(label, smallFont), icon ? Infinity : box.width);
  if (!label || start + width > box.width) return icon ? iconSize : 0;
  drawLine(frame, { ...box, x: box.x + start, width }, label, smallFont, muted, 'start');
  return start + width;
}

/** The largest font that leaves room for a short label, or if none does, for the icon. */
function cardFontOf(theme: Theme, box: Region, dial: Dial): Font {
  const { largeFont, bodyFont, smallFont } = theme;
  const icon = dial.icon ? iconRoomOf(theme) : 0;
  const largestBeside = (name: number): Font | undefined =>
    [largeFont, bodyFont, smallFont].find(
      (font: Font): boolean =>
        heightOfLine(theme, font) + 1 + THINNEST_BAR <= box.height &&
        name + captionWidthOf(dial, font) <= box.width,
    );
  const label = dial.label ? widthOf(SHORT_LABEL, smallFont) + theme.gap : 0;
  return largestBeside(icon + label) ?? largestBeside(icon || label) ?? smallFont;
}

/** The name and the reading, over a bar. */
function drawCard(frame: Frame, box: Region, dial: Dial): void {
  const { theme } = frame;
  const font = cardFontOf(theme, box, dial);
  const line = heightOfLine(theme, font);
  const thickness = clamp(box.height - line - theme.gap - 1, THINNEST_BAR, barThicknessOf(frame));
  const gap = clamp(box.height - line - thickness, 1, theme.gap >> 1);
  const card = centered(box, box.width, line + gap + thickness);
  const top = { ...card, height: line };
  drawName(frame, { ...top, width: box.width - captionWidthOf(dial, font) - 1 }, dial);
  drawLine(frame, top, dial.caption, font, theme.foreground, 'end');
  drawBar(frame, { ...card, y: card.y + line + gap, height: thickness }, dial.share);
}

/** The name, the bar and the reading on one line. The bar is the first to go. */
function drawInline(frame: Frame, box: Region, dial: Dial): void {
  const { theme } = frame;
  const gap = rowGapOf(theme);
  const font = lineHeightOf(theme.bodyFont) <= box.height ? theme.bodyFont : theme.smallFont;
  const rest = box.width - captionWidthOf(dial, font) - gap;
  const icon = dial.icon ? theme.iconSize + gap : 0;
  const label =
    Math.max(widthOf(LONG_LABEL, theme.smallFont), widthOf(dial.label, theme.smallFont)) + gap;
  // Beside an icon, a label may not take the room of the bar.
  const hasLabel = dial.label !== '' && (icon === 0 || rest >= 2 * (icon + label));
  const named = hasLabel ? icon + label : icon;
  const start = Math.min(rest, named);
  drawName(frame, { ...box, width: Math.max(icon && theme.iconSize, start - gap) }, dial);
  const width = rest - start;
  const hasBar = width >= SHORTEST_BAR;
  // The reading stays by what it belongs to, and away from the next meter's icon.
  const left = hasBar ? rest + gap : clamp(box.width - widthOf(dial.caption, font), 0, named);
  drawLine(
    frame,
    { ...box, x: box.x + left, width: box.width - left },
    dial.caption,
    font,
    theme.foreground,
    'start',
  );
  if (!hasBar) return;
  const place = { ...box, x: box.x + start, width };
  drawBar(frame, centered(place, width, Math.min(box.height, barThicknessOf(frame))), dial.share);
}
