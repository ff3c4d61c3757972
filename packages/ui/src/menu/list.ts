// The rows of an open list, and what a finger does on them.
import type { InputEvent, Region } from '@oledkit/core';
import { row } from '../layout/row-and-column.js';
import { spacer } from '../layout/spacing.js';
import { centered, clamp, contains, type Frame } from '../screen/frame.js';
import { lineHeightOf, widthOf } from '../screen/lettering.js';
import { rowGapOf, type Theme } from '../screen/theme.js';
import { Element, type Kind, kindOf, rigid, type Size, type View } from '../screen/view.js';
import { icon } from '../views/icon.js';
import { marquee } from '../views/marquee.js';
import { text } from '../views/text.js';
import type { Item } from './items.js';
import type { Navigation } from './navigation.js';

const SWITCH: Kind = kindOf('switch');
/** In icons. A narrower menu keeps its room for words. */
const NARROWEST_WITH_ICONS: number = 11;

export function rowHeightOf({ bodyFont, iconSize, gap }: Theme): number {
  return Math.max(lineHeightOf(bodyFont), iconSize) + (gap >> 1);
}

export function chevronSizeOf({ iconSize }: Theme): number {
  return Math.max(8, iconSize - (iconSize >> 2));
}

function toggleSwitch(isOn: boolean): View {
  const heightOf = ({ iconSize }: Theme): number => (iconSize - (iconSize >> 2)) | 1;
  return new Element(
    SWITCH,
    {},
    {
      measure: ({ theme }: Frame): Size => ({
        across: rigid(2 * heightOf(theme) - 1),
        down: rigid(heightOf(theme)),
      }),
      draw(frame: Frame, room: Region): void {
        const { accent, muted, background } = frame.theme;
        const box = centered(room, room.width, heightOf(frame.theme));
        const { x, y, width, height } = box;
        if (isOn) frame.fillRounded(box, accent, height >> 1);
        else frame.outline(box, muted, height >> 1);
        const inset = isOn ? 1 + Number(height > 7) : 2 + Number(height > 7);
        const side = height - 2 * inset;
        const knob = {
          x: x + (isOn ? width - side - inset : inset),
          y: y + inset,
          width: side,
          height: side,
        };
        frame.fillRounded(knob, isOn ? background : muted, side > 3 ? side >> 1 : 0);
      },
    },
  );
}

function rowOf(
  item: Item,
  isSelected: boolean,
  hasIcons: boolean,
  width: number,
  theme: Theme,
): View {
  const { label, parts } = item;
  const { value, mark } = parts;
  const isBack = parts.leaves && !parts.onSelect;
  const padding = theme.gap + Number(width > 64);
  const taken = 2 * padding + (hasIcons ? theme.iconSize + rowGapOf(theme) : 0);
  // Of a label and a value that do not both fit, the selected row scrolls both.
  const isCrowded =
    value !== undefined &&
    taken + widthOf(label, theme.bodyFont) + 2 + widthOf(value, theme.bodyFont) > width;
  const joins = isSelected && isCrowded && widthOf(value, theme.bodyFont) > width / 2;
  return row(
    [
      item.icon && (hasIcons || isBack)
        ? icon(item.icon, { color: 'accent' })
        : hasIcons && spacer({ width: theme.iconSize }),
      isSelected
        ? marquee(joins ? `${label}: ${value}` : label, { pause: 800 })
        : text(label, { maxLines: 1, grow: 1 }),
      value !== undefined && !joins && text(value, { maxLines: 1, color: 'muted' }),
      (mark === 'on' || mark === 'off') && toggleSwitch(mark === 'on'),
      mark === 'chosen' && icon('check', { color: 'accent' }),
      mark === 'more' && icon('chevron-right', { size: chevronSizeOf(theme), color: 'muted' }),
    ],
    {
      align: 'stretch',
      padding: [0, padding],
      invert: isSelected,
      color: isSelected ? 'accent' : undefined,
    },
  );
}

function drawScrollBar(
  frame: Frame,
  track: Region,
  top: number,
  shown: number,
  count: number,
): void {
  const height = clamp(Math.round((track.height * shown) / count), 3, track.height);
  const y = track.y + Math.round(((track.height - height) * top) / (count - shown));
  frame.rule(centered(track, 1, track.height));
  frame.fillRounded({ ...track, y, height }, frame.theme.muted, 0);
}

/** Draws as many whole rows as fit, and gives what takes the taps and drags on them. */
export function drawList(
  frame: Frame,
  box: Region,
  navigation: Navigation,
): (event: InputEvent) => boolean {
  const { theme } = frame;
  const { items, place, state } = navigation;
  const shown = Math.max(1, Math.floor(box.height / rowHeightOf(theme)));
  const height = Math.min(Math.floor(box.height / shown), rowHeightOf(theme) + theme.gap);
  const lastTop = Math.max(0, items.length - shown);
  place.top = clamp(clamp(place.top, place.selected - shown + 1, place.selected), 0, lastTop);

  const barWidth = box.width > 64 ? 3 : 1;
  const width = lastTop > 0 ? box.width - barWidth - Math.max(1, theme.gap - 1) : box.width;
  if (lastTop > 0) {
    const track = { ...box, x: box.x + box.width - barWidth, width: barWidth };
    drawScrollBar(frame, track, place.top, shown, items.length);
  }
  const hasIcons =
    box.width >= NARROWEST_WITH_ICONS * theme.iconSize &&
    items.some((one: Item): boolean => one.icon !== undefined && !one.parts.leaves);
  for (const [index, one] of items.slice(place.top, place.top + shown).entries()) {
    const isSelected = state.hasFocus && place.top + index === place.selected;
    const view = rowOf(one, isSelected, hasIcons, width, theme) as Element;
    view.draw(frame, { x: box.x, y: box.y + index * height, width, height });
  }

  return (event: InputEvent): boolean => {
    if (event.type === 'drag' && contains(box, event) && lastTop > 0) {
      place.dragged -= event.deltaY;
      const rows = Math.trunc(place.dragged / height);
      place.dragged -= rows * height;
      place.top = clamp(place.top + rows, 0, lastTop);
      place.selected = clamp(place.selected, place.top, place.top + shown - 1);
      return true;
    }
    if (event.type !== 'tap' || !contains({ ...box, height: shown * height }, event)) return false;
    const index = place.top + Math.floor((event.y - box.y) / height);
    if (index >= items.length) return false;
    place.selected = index;
    state.hasFocus = true;
    return navigation.act('select');
  };
}
