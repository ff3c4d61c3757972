import { type Font, measureText, type Region } from '@oledkit/core';
import { centered, inset, offsetIn } from '../screen/boxes.js';
import { drawOneLine, lineHeightOf, oneLine, snugWidthOf, widthOf } from '../screen/lettering.js';
import { isTwoTone, type Painter } from '../screen/painter.js';
import * as is from '../screen/rules.js';
import { growing, type Size } from '../screen/size.js';
import { narrowOf, type Theme } from '../screen/theme.js';
import { elementOf, type Kind, kindOf, type View } from '../screen/view.js';
import { filledOf, RANGE, type RangeOptions, type Reading, shareIn } from './reading.js';

/** The range, direction and words of a `bar`. */
export interface BarOptions extends RangeOptions {
  /** Fills from the bottom up. Default false. */
  readonly vertical?: boolean;
  /** Words in its middle, which are dark on the full part and lit on the empty part. */
  readonly text?: string | number;
}

/** With two tones, a thinner bar has no room for an outline. */
const THINNEST_OUTLINED: number = 6;

export function barThicknessOf(theme: Theme): number {
  return (theme.iconSize >> 2) + (isTwoTone(theme) ? 4 : 2);
}

/** The part of `track` that a share fills. */
function fullPartOf({ x, y, width, height }: Region, share: number, isVertical: boolean): Region {
  const filled = filledOf(share, isVertical ? height : width);
  return isVertical
    ? { x, y: y + height - filled, width, height: filled }
    : { x, y, width: filled, height };
}

/** A bar that fills `box`. A missing share draws as a dotted line. */
export function drawBar(
  painter: Painter,
  box: Region,
  share: number,
  isVertical: boolean = false,
): void {
  const { theme } = painter;
  const thickness = isVertical ? box.width : box.height;
  const radius = Math.min(theme.radius, (thickness >> 1) - 1);
  const isFlat = isTwoTone(theme);
  const isDotted = Number.isNaN(share) || (isFlat && thickness < THINNEST_OUTLINED);
  if (isDotted)
    painter.rule(isVertical ? centered(box, 1, box.height) : centered(box, box.width, 1));
  else if (isFlat) painter.outline(box, theme.accent, Math.min(radius, 1));
  else painter.fillRounded(box, theme.faint, radius);
  const track = isFlat && !isDotted ? inset(box, 2, 2) : box;
  painter.fillRounded(fullPartOf(track, share, isVertical), theme.accent, isFlat ? 0 : radius);
}

/** The full part reaches the outline, so that the words have all of the bar's height. */
function drawWordedBar(
  painter: Painter,
  box: Region,
  share: number,
  { vertical = false, text }: BarOptions,
): void {
  const { theme, surface } = painter;
  const words = oneLine(String(text));
  const room = inset(box, box.width > 4 ? 2 : 0, 0);
  const isBodySize =
    lineHeightOf(theme.bodyFont) < box.height && snugWidthOf(words, theme.bodyFont) <= room.width;
  const font = isBodySize ? theme.bodyFont : theme.smallFont;
  if (isTwoTone(theme)) painter.outline(box, theme.accent);
  else painter.fillRounded(box, theme.faint);
  drawOneLine(painter, room, words, { font, fill: theme.foreground }, 'center');
  const full = fullPartOf(box, share, vertical);
  // A small letter that is half dark and half lit cannot be read, so the edge moves beside it.
  const edge = vertical ? undefined : letterEndAt(full.x + full.width, room, words, font);
  surface.clip(
    full.x,
    full.y,
    edge === undefined ? full.width : edge - full.x,
    full.height,
    (): void => {
      painter.fillRounded(box, theme.accent);
      drawOneLine(painter, room, words, { font, fill: theme.background }, 'center');
    },
  );
}

/** If `x` is inside a letter of some centred words, the nearer side of that letter. */
function letterEndAt(x: number, room: Region, words: string, wanted: Font): number | undefined {
  const font = widthOf(words, wanted) > room.width ? narrowOf(wanted) : wanted;
  const start = room.x + offsetIn(room.width, widthOf(words, font));
  if (x <= start || widthOf(words, font) > room.width) return undefined;
  let [left, passed] = [start - 1, ''];
  for (const letter of words) {
    passed += letter;
    const right = start + measureText(passed, { font }).width;
    if (right >= x) return x - left < right - x ? left : right;
    left = right;
  }
  return undefined;
}

function thicknessOf({ text, vertical }: BarOptions, theme: Theme): number {
  if (text === undefined) return barThicknessOf(theme);
  return vertical
    ? widthOf(oneLine(String(text)), theme.bodyFont) + 4
    : lineHeightOf(theme.bodyFont) + 3;
}

/** Its value is the share that is full. */
export const BAR: Kind<number, BarOptions> = kindOf<number, BarOptions>(
  {
    name: 'bar',
    arguments: { value: is.READING },
    options: { ...RANGE, vertical: is.FLAG, text: is.lenient(is.TEXT) },
  },
  {
    measure({ options }, theme): Size {
      const { text, vertical } = options;
      const words =
        text === undefined || vertical
          ? 0
          : snugWidthOf(oneLine(String(text)), theme.smallFont) + 4;
      const length = growing(Math.max(2 * theme.iconSize, words), Math.max(theme.iconSize, words));
      const natural = thicknessOf(options, theme);
      const least = text === undefined ? 2 : vertical ? natural : lineHeightOf(theme.smallFont) + 2;
      const thickness = { natural, least: Math.min(least, natural), grow: 0 };
      return vertical ? { across: thickness, down: length } : { across: length, down: thickness };
    },
    draw({ value: share, options, theme }, painter, box): void {
      const { vertical = false } = options;
      const isFixed = (vertical ? options.width : options.height) !== undefined;
      const most = isFixed ? Infinity : thicknessOf(options, theme);
      const width = vertical ? Math.min(most, box.width) : box.width;
      const place = centered(box, width, vertical ? box.height : Math.min(most, box.height));
      if (options.text === undefined) drawBar(painter, place, share, vertical);
      else drawWordedBar(painter, place, share, options);
    },
  },
);

/** A level or progress bar, by default for a reading from 0 to 1. It grows in length. */
export function bar(value: Reading, options: BarOptions = is.NO_OPTIONS): View {
  const checked = BAR.read(options);
  return elementOf(BAR, checked, shareIn(is.checkReading('value', value), checked));
}
