// Where the parts of a meter go, in the forms that have a bar.
import type { Font, Region } from '@oledkit/core';
import { centered, clamp, type Placement } from '../screen/boxes.js';
import { isBundledFace } from '../screen/face-heights.js';
import { lineHeightOf, widthOf, zeroed } from '../screen/lettering.js';
import { isSameList } from '../screen/match.js';
import { narrowOf, rowGapOf, type Theme, withNarrowForms } from '../screen/theme.js';
import type { Node } from '../screen/view.js';
import { barThicknessOf } from './bar.js';
import { captionWidthOf, type Dial, labelWidthOf } from './dial.js';

/** A part that has no box is left out. */
interface Name {
  readonly icon: Region | undefined;
  readonly label: Region | undefined;
}

export interface Form extends Name {
  readonly caption: Region;
  readonly font: Font;
  readonly placement: Placement;
  readonly bar: Region | undefined;
  /** Whether its box is better used by a dial, if the reading fits in one. */
  readonly suitsDial: boolean;
}

/** The form that a meter last had, and all that it rests on. */
export type KeptForm = { readonly form: Form; readonly basis: readonly unknown[] } | undefined;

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
export const THINNEST_BAR: number = 2;
export const SHORTEST_BAR: number = 10;

/** From the left of the icon to its label. */
function iconRoomOf({ iconSize, gap }: Theme): number {
  return iconSize + gap + (gap >> 1);
}

export function heightOfLine({ iconSize }: Theme, font: Font): number {
  return Math.max(iconSize, lineHeightOf(font));
}

export function groupOf({ value: dial, element, parent, box }: Node<Dial>): Group {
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

/** The icon at the left of `box`, and the label if every label of the group fits. */
function nameIn(box: Region, theme: Theme, { dial, peers }: Group): Name {
  const start = dial.icon ? iconRoomOf(theme) : 0;
  const width = box.width - start;
  const hasLabel =
    dial.label &&
    width > 0 &&
    !(dial.icon && labelWidthOf(peers, narrowOf(theme.smallFont)) > width);
  return {
    icon: dial.icon && { ...box, width: theme.iconSize },
    label: hasLabel ? { ...box, x: box.x + start, width } : undefined,
  };
}

/** The largest font that leaves room for the labels, or if none does, for the icons. */
function cardFontOf(theme: Theme, { peers, hasIcons, width, height }: Group): Font {
  const { largeFont, bodyFont, smallFont } = theme;
  const icon = hasIcons ? iconRoomOf(theme) : 0;
  const largestBeside = (name: number): Font | undefined =>
    withNarrowForms([largeFont, bodyFont, smallFont]).find(
      (font: Font): boolean =>
        heightOfLine(theme, font) + 1 + THINNEST_BAR <= height &&
        name + captionWidthOf(peers, font) <= width,
    );
  const longest = labelWidthOf(peers, narrowOf(smallFont));
  const label = longest && Math.max(longest, widthOf(SHORT_LABEL, smallFont)) + theme.gap;
  return (
    largestBeside(icon + label) ??
    largestBeside(icon + Math.min(label, longest + 1)) ??
    largestBeside(icon || label) ??
    narrowOf(smallFont)
  );
}

/** The name and the reading, over a bar. */
function cardIn(box: Region, theme: Theme, group: Group): Omit<Form, 'suitsDial'> {
  const font = cardFontOf(theme, group);
  const line = heightOfLine(theme, font);
  const thickness = clamp(box.height - line - theme.gap - 1, THINNEST_BAR, barThicknessOf(theme));
  const gap = clamp(box.height - line - thickness, 1, theme.gap >> 1);
  const card = centered(box, box.width, line + gap + thickness);
  const top = { ...card, height: line };
  const name = nameIn(
    { ...top, width: group.width - captionWidthOf(group.peers, font) - 1 },
    theme,
    group,
  );
  const bar = { ...card, y: card.y + line + gap, height: thickness };
  return { ...name, caption: top, font, placement: 'end', bar };
}

/** The name, the bar and the reading on one line. The bar is the first to go. */
function lineIn(
  box: Region,
  theme: Theme,
  group: Group,
  isNarrow: boolean = false,
): Omit<Form, 'suitsDial'> {
  const { dial, peers } = group;
  const gap = rowGapOf(theme);
  const font = lineHeightOf(theme.bodyFont) <= box.height ? theme.bodyFont : theme.smallFont;
  const rest = group.width - captionWidthOf(peers, isNarrow ? narrowOf(font) : font) - gap;
  const icon = group.hasIcons ? theme.iconSize + gap : 0;
  const longest = labelWidthOf(peers, isNarrow ? narrowOf(theme.smallFont) : theme.smallFont);
  const label = Math.max(widthOf(LONG_LABEL, theme.smallFont), longest) + gap;
  // Beside an icon, a label may not take the room of the bar.
  const needsLabels = peers.some((peer: Dial): boolean => !peer.icon && peer.label !== '');
  const named = needsLabels || (longest > 0 && rest >= 2 * (icon + label)) ? icon + label : icon;
  const isCrowded = rest - named < SHORTEST_BAR || (longest > 0 && named === icon);
  if (isCrowded && !isNarrow) return lineIn(box, theme, group, true);
  const start = Math.min(rest, named);
  const name = nameIn(
    { ...box, width: Math.max(icon && theme.iconSize, start - gap) },
    theme,
    group,
  );
  const width = rest - start;
  const hasBar = width >= SHORTEST_BAR;
  // The reading stays by what it belongs to, and away from the next meter's icon.
  const left = hasBar ? rest + gap : clamp(box.width - widthOf(dial.caption, font), 0, named);
  const caption = { ...box, x: box.x + left, width: box.width - left };
  const thickness = Math.min(box.height, barThicknessOf(theme));
  const bar = hasBar ? centered({ ...box, x: box.x + start, width }, width, thickness) : undefined;
  return { ...name, caption, font, placement: 'start', bar };
}

/** While only the digits of the readings change, the form is the one that was kept. */
export function formOf(node: Node<Dial, object, KeptForm>): Form {
  const { theme, box, element, state } = node;
  const isEven =
    isBundledFace(theme.smallFont) &&
    isBundledFace(theme.bodyFont) &&
    isBundledFace(theme.largeFont);
  const basis: unknown[] = [theme, box];
  for (const sibling of (node.parent as Node).shown) {
    if (sibling.element.type !== element.type) continue;
    const { caption, label, icon } = sibling.value as Dial;
    basis.push(sibling.box, label, icon, isEven ? zeroed(caption) : caption);
  }
  if (state && isSameList(state.basis, basis)) return state.form;
  const group = groupOf(node);
  const { width, height } = group;
  const isCard =
    height >= heightOfLine(theme, theme.smallFont) + 1 + THINNEST_BAR && width < 8 * height;
  const suitsDial = Math.min(width, height) >= 28 + theme.iconSize && width < 2.5 * height;
  const form = {
    ...(isCard ? cardIn : lineIn)(centered(box, box.width, height), theme, group),
    suitsDial,
  };
  node.state = { form, basis };
  return form;
}
