// The rows of an open list.
import type { Region } from '@oledkit/core';
import { rowHeightOf } from '../entry/dialog.js';
import { row } from '../layout/row.js';
import { drawScrollBar, widthBesideBar } from '../layout/scroll-bar.js';
import { spacer } from '../layout/spacing.js';
import { centered, cutAtBand } from '../screen/boxes.js';
import { snugWidthOf } from '../screen/lettering.js';
import { NO_OPTIONS } from '../screen/rules.js';
import { NO_SIZE, rigid, type Size } from '../screen/size.js';
import { rowGapOf, type Theme } from '../screen/theme.js';
import { elementOf, type Kind, kindOf, type Stage, type View } from '../screen/view.js';
import { icon } from '../views/icon.js';
import { marquee } from '../views/marquee.js';
import { text } from '../views/text.js';
import type { Item } from './items.js';
import { BACK_KEY, type Navigation } from './navigation.js';

/** A view, and the box that it goes in. */
export type Placed = readonly [View, Region];

/** In icons. A narrower menu keeps its room for words. */
const NARROWEST_WITH_ICONS: number = 11;

export function chevronSizeOf({ iconSize }: Theme): number {
  return Math.max(8, iconSize - (iconSize >> 2));
}

function switchHeightOf({ iconSize }: Theme): number {
  return (iconSize - (iconSize >> 2)) | 1;
}

const SWITCH: Kind<boolean> = kindOf<boolean>(
  { name: 'switch' },
  {
    measure: (_, theme): Size => ({
      across: rigid(2 * switchHeightOf(theme) - 1),
      down: rigid(switchHeightOf(theme)),
    }),
    draw({ value: isOn, theme }, painter, room): void {
      const { accent, muted, background } = theme;
      const box = centered(room, room.width, switchHeightOf(theme));
      const { x, y, width, height } = box;
      if (isOn) painter.fillRounded(box, accent, height >> 1);
      else painter.outline(box, muted, height >> 1);
      const inset = isOn ? 1 + Number(height > 7) : 2 + Number(height > 7);
      const side = height - 2 * inset;
      const knob = {
        x: x + (isOn ? width - side - inset : inset),
        y: y + inset,
        width: side,
        height: side,
      };
      painter.fillRounded(knob, isOn ? background : muted, side > 3 ? side >> 1 : 0);
    },
  },
);

/** Its value is the first row that shows, how many show, and how many there are. */
const SCROLL_BAR: Kind<readonly number[]> = kindOf<readonly number[]>(
  { name: 'scrollBar' },
  {
    isSame: (node, value): boolean => String(node.value) === String(value),
    measure: (): Size => NO_SIZE,
    draw: ({ value: [top, shown, count] }, painter, box): void =>
      drawScrollBar(painter, box, top, shown, count),
  },
);

function markOf({ parts: { mark, value } }: Item, theme: Theme, width: number): View | false {
  if (mark === 'on' || mark === 'off') return elementOf(SWITCH, NO_OPTIONS, mark === 'on');
  if (mark === 'chosen') return icon('check', { color: 'accent' });
  const hasRoom = value === undefined || width >= NARROWEST_WITH_ICONS * theme.iconSize;
  return (
    mark === 'more' &&
    hasRoom &&
    icon('chevron-right', { size: chevronSizeOf(theme), color: 'muted' })
  );
}

/** `turn` is undefined unless the row is selected. Each new one starts the label from its start. */
function rowOf(
  item: Item,
  turn: number | undefined,
  hasIcons: boolean,
  width: number,
  theme: Theme,
): View {
  const { label, parts } = item;
  const { value, mark } = parts;
  const { bodyFont: font, iconSize } = theme;
  const isSelected = turn !== undefined;
  const padding = width > 64 ? theme.gap + 1 : width > 40 ? theme.gap : 1;
  const taken = 2 * padding + (hasIcons ? iconSize + rowGapOf(theme) : 0);
  // Of a label and a value that do not both fit, the selected row scrolls both.
  const valueWidth = typeof value === 'string' ? snugWidthOf(value, font) : 0;
  const isCrowded = taken + snugWidthOf(label, font) + rowGapOf(theme) + valueWidth > width;
  const joins = isSelected && isCrowded && valueWidth > width / 2;
  // In the narrowest rows the label gives way to the mark, which shows the state.
  const room = width - taken - 2 * switchHeightOf(theme) - 1;
  const lettering = {
    font,
    width: mark && mark !== 'more' && room < 2 * font.lineHeight ? Math.max(1, room) : undefined,
  };
  return row(
    [
      item.icon && (hasIcons || item.key === BACK_KEY)
        ? icon(item.icon, { color: 'accent' })
        : hasIcons && spacer({ width: iconSize }),
      isSelected
        ? marquee(joins ? `${label}: ${value}` : label, { ...lettering, key: turn, pause: 800 })
        : text(label, { ...lettering, maxLines: 1, grow: 1 }),
      typeof value === 'string'
        ? value !== '' && !joins && text(value, { font, maxLines: 1, color: 'muted' })
        : value,
      markOf(item, theme, width),
    ],
    {
      align: 'stretch',
      padding: [0, padding],
      invert: isSelected,
      color: isSelected ? 'accent' : undefined,
    },
  );
}

/** The boxes of as many whole rows as fit. None lies across the edge of a yellow band. */
export function rowBoxesIn(box: Region, theme: Theme, band: Stage['band']): Region[] {
  const least = rowHeightOf(theme);
  const parts = (cutAtBand(box, band) ?? [box]).filter(({ height }: Region) => height >= least);
  const boxes = parts.flatMap((part: Region): Region[] => {
    const length = Math.floor(part.height / least);
    const height = Math.min(Math.floor(part.height / length), least + theme.gap);
    return Array.from({ length }, (_: unknown, index: number) => ({
      ...part,
      y: part.y + index * height,
      height,
    }));
  });
  return boxes.length > 0 ? boxes.sort((one, other): number => one.y - other.y) : [box];
}

/** The rows from `top` on, one for each box, and a scroll bar if there are others. */
export function listOf(
  navigation: Navigation,
  boxes: readonly Region[],
  box: Region,
  theme: Theme,
  hasCursor: boolean,
): Placed[] {
  const { rows, place, turn } = navigation;
  const scrolls = rows.length > boxes.length;
  const width = scrolls ? widthBesideBar(box, theme) : box.width;
  const hasIcons =
    box.width >= NARROWEST_WITH_ICONS * theme.iconSize &&
    rows.some((one: Item): boolean => one.icon !== undefined && one.key !== BACK_KEY);
  const selected = hasCursor ? navigation.selected : -1;
  const placed = rows
    .slice(place.top, place.top + boxes.length)
    .map(
      (one: Item, index: number): Placed => [
        rowOf(one, place.top + index === selected ? turn : undefined, hasIcons, width, theme),
        { ...boxes[index], width },
      ],
    );
  if (!scrolls) return placed;
  return [
    ...placed,
    [elementOf(SCROLL_BAR, NO_OPTIONS, [place.top, boxes.length, rows.length]), box],
  ];
}
