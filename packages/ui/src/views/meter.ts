import type { Font, Region } from '@oledkit/core';
import { drawIcon, ICON_NAME, type IconName } from '../icons/draw-icon.js';
import { centered, clamp } from '../screen/boxes.js';
import { drawLine, lineHeightOf, oneLine, widthOf } from '../screen/lettering.js';
import type { Painter } from '../screen/painter.js';
import * as is from '../screen/rules.js';
import { growing, type Size } from '../screen/size.js';
import { LETTER_FONTS, rowGapOf, type Theme, tinted, type ViewColor } from '../screen/theme.js';
import { elementOf, type Kind, kindOf, type Node, type View } from '../screen/view.js';
import { barThicknessOf, drawBar } from './bar.js';
import { captionWidthOf, type Dial, drawDial, labelWidthOf } from './dial.js';
import { type CaptionOptions, captionOf, RANGE, type Reading, shareIn } from './reading.js';

/** The range and wording of a `gauge` or a `meter`. */
export interface GaugeOptions extends CaptionOptions {
  /** What is measured, in a word. Where room is short, the icon stands for it. */
  readonly label?: string;
  /** What is measured, as a picture. */
  readonly icon?: IconName;
}

interface Metered extends Dial {
  /** A meter's `color`, which leaves its words alone. */
  readonly tint: ViewColor | undefined;
}

/** A meter with its siblings. Fonts and forms are chosen for them all, in the least of their boxes. */
interface Group {
  readonly dial: Dial;
  readonly peers: readonly Dial[];
  readonly hasIcons: boolean;
  readonly width: number;
  readonly height: number;
}

/** Room is kept for these, so that meters which are not siblings mostly choose alike too. */
const SHORT_LABEL: string = 'Temp';
const LONG_LABEL: string = 'Memory';
const THINNEST_BAR: number = 2;
const SHORTEST_BAR: number = 10;
const NARROWEST_GAUGE: number = 26;

const SIGNATURE: Omit<is.Signature, 'name'> = {
  arguments: { value: is.READING },
  options: {
    ...RANGE,
    unit: is.UNIT,
    decimals: is.lenient(is.integer(0, 6)),
    text: is.TEXT,
    label: is.TEXT,
    icon: ICON_NAME,
  },
};

/** From the left of the icon to its label. */
function iconRoomOf({ iconSize, gap }: Theme): number {
  return iconSize + gap + (gap >> 1);
}

function heightOfLine({ iconSize }: Theme, font: Font): number {
  return Math.max(iconSize, lineHeightOf(font));
}

function groupOf({ value: dial, element, parent, box }: Node<Metered>): Group {
  const group = {
    dial,
    peers: [] as Dial[],
    hasIcons: false,
    width: box.width,
    height: box.height,
  };
  for (const { element: other, box: theirs } of parent?.shown ?? []) {
    // One that the program made much larger or smaller is no peer.
    const isAlike =
      4 * Math.abs(theirs.width - box.width) <= box.width &&
      4 * Math.abs(theirs.height - box.height) <= box.height;
    if (other.type !== element.type || !isAlike) continue;
    group.peers.push(other.value as Dial);
    group.hasIcons ||= (other.value as Dial).icon !== undefined;
    group.width = Math.min(group.width, theirs.width);
    group.height = Math.min(group.height, theirs.height);
  }
  return group;
}

/** The forms that have a bar. */
function drawFlat(painter: Painter, box: Region, group: Group): void {
  const { theme } = painter;
  const lowestCard = heightOfLine(theme, theme.smallFont) + 1 + THINNEST_BAR;
  const isCard = group.height >= lowestCard && group.width < 8 * group.height;
  (isCard ? drawCard : drawInline)(painter, centered(box, box.width, group.height), group);
}

/** Draws the icon at the left of `box`, and the label if every label of the group fits. */
function drawName(painter: Painter, box: Region, { dial, peers }: Group): void {
  const { theme } = painter;
  const { iconSize, smallFont: font } = theme;
  if (dial.icon) drawIcon(painter, { ...box, width: iconSize }, dial.icon, iconSize, theme.accent);
  const start = dial.icon ? iconRoomOf(theme) : 0;
  const width = box.width - start;
  if (!dial.label || width <= 0 || (dial.icon && labelWidthOf(peers, font) > width)) return;
  drawLine(
    painter,
    { ...box, x: box.x + start, width },
    dial.label,
    { font, fill: theme.muted },
    'start',
  );
}

/** The largest font that leaves room for the labels, or if none does, for the icons. */
function cardFontOf(theme: Theme, { peers, hasIcons, width, height }: Group): Font {
  const { largeFont, bodyFont, smallFont } = theme;
  const icon = hasIcons ? iconRoomOf(theme) : 0;
  const largestBeside = (name: number): Font | undefined =>
    [largeFont, bodyFont, smallFont].find(
      (font: Font): boolean =>
        heightOfLine(theme, font) + 1 + THINNEST_BAR <= height &&
        name + captionWidthOf(peers, font) <= width,
    );
  const longest = labelWidthOf(peers, smallFont);
  const label = longest && Math.max(longest, widthOf(SHORT_LABEL, smallFont)) + theme.gap;
  return largestBeside(icon + label) ?? largestBeside(icon || label) ?? smallFont;
}

/** The name and the reading, over a bar. */
function drawCard(painter: Painter, box: Region, group: Group): void {
  const { theme } = painter;
  const font = cardFontOf(theme, group);
  const line = heightOfLine(theme, font);
  const thickness = clamp(box.height - line - theme.gap - 1, THINNEST_BAR, barThicknessOf(theme));
  const gap = clamp(box.height - line - thickness, 1, theme.gap >> 1);
  const card = centered(box, box.width, line + gap + thickness);
  const top = { ...card, height: line };
  drawName(painter, { ...top, width: group.width - captionWidthOf(group.peers, font) - 1 }, group);
  drawLine(painter, top, group.dial.caption, { font, fill: theme.foreground }, 'end');
  drawBar(painter, { ...card, y: card.y + line + gap, height: thickness }, group.dial.share);
}

/** The name, the bar and the reading on one line. The bar is the first to go. */
function drawInline(painter: Painter, box: Region, group: Group): void {
  const { theme } = painter;
  const { dial, peers } = group;
  const gap = rowGapOf(theme);
  const font = lineHeightOf(theme.bodyFont) <= box.height ? theme.bodyFont : theme.smallFont;
  const rest = group.width - captionWidthOf(peers, font) - gap;
  const icon = group.hasIcons ? theme.iconSize + gap : 0;
  const longest = labelWidthOf(peers, theme.smallFont);
  const label = Math.max(widthOf(LONG_LABEL, theme.smallFont), longest) + gap;
  // Beside an icon, a label may not take the room of the bar.
  const needsLabels = peers.some((peer: Dial): boolean => !peer.icon && peer.label !== '');
  const named = needsLabels || (longest > 0 && rest >= 2 * (icon + label)) ? icon + label : icon;
  const start = Math.min(rest, named);
  drawName(painter, { ...box, width: Math.max(icon && theme.iconSize, start - gap) }, group);
  const width = rest - start;
  const hasBar = width >= SHORTEST_BAR;
  // The reading stays by what it belongs to, and away from the next meter's icon.
  const left = hasBar ? rest + gap : clamp(box.width - widthOf(dial.caption, font), 0, named);
  const words = { ...box, x: box.x + left, width: box.width - left };
  drawLine(painter, words, dial.caption, { font, fill: theme.foreground }, 'start');
  if (!hasBar) return;
  const place = { ...box, x: box.x + start, width };
  drawBar(painter, centered(place, width, Math.min(box.height, barThicknessOf(theme))), dial.share);
}

/** The rest of a dial comes from its options, which are compared anyway. */
function isSameDial({ value: old }: Node<Metered>, { share, caption, tint }: Metered): boolean {
  return Object.is(old.share, share) && old.caption === caption && old.tint === tint;
}

export const METER: Kind<Metered, GaugeOptions> = kindOf<Metered, GaugeOptions>(
  { name: 'meter', ...SIGNATURE },
  {
    agrees: true,
    isSame: isSameDial,
    measure({ value: dial }, theme): Size {
      const name = dial.icon ? theme.iconSize : widthOf(dial.label, theme.smallFont);
      const least = name + captionWidthOf([dial], theme.smallFont);
      const line = heightOfLine(theme, theme.smallFont);
      return {
        across: growing(least + 2 * rowGapOf(theme) + SHORTEST_BAR, least),
        down: growing(line + theme.gap + THINNEST_BAR, line),
      };
    },
    draw(node, painter, box): void {
      const { theme, value: dial } = node;
      if (dial.tint !== undefined) {
        painter.theme = { ...theme, accent: tinted(theme, dial.tint, painter.depth).accent };
      }
      const group = groupOf(node);
      const { width, height, peers } = group;
      const suitsDial = Math.min(width, height) >= 28 + theme.iconSize && width < 2.5 * height;
      if (
        suitsDial &&
        drawDial(painter, centered(box, width, height - theme.gap), dial, peers, theme.smallFont)
      )
        return;
      drawFlat(painter, box, group);
    },
  },
);

export const GAUGE: Kind<Metered, GaugeOptions> = kindOf<Metered, GaugeOptions>(
  { name: 'gauge', ...SIGNATURE },
  {
    agrees: true,
    isSame: isSameDial,
    measure: (_, theme): Size => ({
      across: growing(4 * theme.iconSize, NARROWEST_GAUGE),
      down: growing(4 * theme.iconSize, heightOfLine(theme, theme.smallFont)),
      widthAt: (height: number): number =>
        height >= NARROWEST_GAUGE ? height : 6 * theme.iconSize,
    }),
    draw(node, painter, box): void {
      const group = groupOf(node);
      const place = centered(box, group.width, group.height);
      if (!drawDial(painter, place, node.value, group.peers, LETTER_FONTS[LETTER_FONTS.length - 1]))
        drawFlat(painter, box, group);
    },
  },
);

function dialOf(value: Reading, options: GaugeOptions, tint: ViewColor | undefined): Metered {
  const reading = is.checkReading('value', value);
  const { label = '', icon } = options;
  const caption = oneLine(captionOf(reading, options));
  return { share: shareIn(reading, options), caption, label: oneLine(label), icon, tint };
}

/**
 * A reading with its name and its level, in the form that suits its box: one line, a line over a
 * bar, or a gauge. `color` tints the level and the icon.
 */
export function meter(value: Reading, options: GaugeOptions = is.NO_OPTIONS): View {
  const checked = METER.read(options);
  const { color } = checked;
  const untinted = color === undefined ? checked : { ...checked, color: undefined };
  return elementOf(METER, untinted, dialOf(value, checked, color));
}

/** A round dial, by default for a reading from 0 to 1. In too small a box it is a `meter`. */
export function gauge(value: Reading, options: GaugeOptions = is.NO_OPTIONS): View {
  const checked = GAUGE.read(options);
  return elementOf(GAUGE, checked, dialOf(value, checked, undefined));
}
