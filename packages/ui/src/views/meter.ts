import type { Font } from '@oledkit/core';
import { drawIcon, ICON_NAME, type IconName } from '../icons/draw-icon.js';
import { centered } from '../screen/boxes.js';
import { drawOneLine, oneLine, widthOf } from '../screen/lettering.js';
import type { Painter } from '../screen/painter.js';
import * as is from '../screen/rules.js';
import { growing, type Size } from '../screen/size.js';
import { LETTER_FONTS, narrowOf, rowGapOf, tinted, type ViewColor } from '../screen/theme.js';
import { elementOf, type Kind, kindOf, type Node, type View } from '../screen/view.js';
import { drawBar } from './bar.js';
import { captionWidthOf, type Dial, drawDial } from './dial.js';
import {
  type Form,
  formOf,
  groupOf,
  heightOfLine,
  type KeptForm,
  SHORTEST_BAR,
  THINNEST_BAR,
} from './meter-form.js';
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

function drawFlat(painter: Painter, dial: Dial, form: Form): void {
  const { iconSize, smallFont, accent, muted, foreground } = painter.theme;
  if (form.icon && dial.icon) drawIcon(painter, form.icon, dial.icon, iconSize, accent);
  if (form.label)
    drawOneLine(painter, form.label, dial.label, { font: smallFont, fill: muted }, 'start');
  drawOneLine(
    painter,
    form.caption,
    dial.caption,
    { font: form.font, fill: foreground },
    form.placement,
  );
  if (form.bar) drawBar(painter, form.bar, dial.share);
}

/** Says whether the readings of its group fit in a dial, in the font `least` or a larger one. */
function drawRound(node: Node<Dial>, painter: Painter, margin: number, least: Font): boolean {
  const { width, height, peers } = groupOf(node);
  return drawDial(painter, centered(node.box, width, height - margin), node.value, peers, least);
}

/** The rest of a dial comes from its options, which are compared anyway. */
function isSameDial({ value: old }: Node<Metered>, { share, caption, tint }: Metered): boolean {
  return Object.is(old.share, share) && old.caption === caption && old.tint === tint;
}

export const METER: Kind<Metered, GaugeOptions, KeptForm> = kindOf<Metered, GaugeOptions, KeptForm>(
  { name: 'meter', ...SIGNATURE },
  {
    agrees: true,
    isSame: isSameDial,
    measure({ value: dial }, theme): Size {
      const font = narrowOf(theme.smallFont);
      const name = dial.icon ? theme.iconSize : widthOf(dial.label, font);
      const least = name + captionWidthOf([dial], font);
      const line = heightOfLine(theme, theme.smallFont);
      return {
        across: growing(least + 2 * rowGapOf(theme) + SHORTEST_BAR, least),
        down: growing(line + theme.gap + THINNEST_BAR, line),
      };
    },
    draw(node, painter): void {
      const { theme, value: dial } = node;
      if (dial.tint !== undefined) {
        painter.theme = { ...theme, accent: tinted(theme, dial.tint, painter.depth).accent };
      }
      const form = formOf(node);
      if (!(form.suitsDial && drawRound(node, painter, theme.gap, theme.smallFont)))
        drawFlat(painter, dial, form);
    },
  },
);

export const GAUGE: Kind<Metered, GaugeOptions, KeptForm> = kindOf<Metered, GaugeOptions, KeptForm>(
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
    draw(node, painter): void {
      const smallest = LETTER_FONTS[LETTER_FONTS.length - 1];
      if (!drawRound(node, painter, 0, smallest)) drawFlat(painter, node.value, formOf(node));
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
