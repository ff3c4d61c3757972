import type { InputEvent, Region } from '@oledkit/core';
import { cutHeading, rowHeightOf } from '../entry/dialog.js';
import { question } from '../entry/question.js';
import { row } from '../layout/row.js';
import { divider } from '../layout/spacing.js';
import { stack } from '../layout/stack.js';
import { clamp, contains, NOWHERE } from '../screen/boxes.js';
import { directionOf, isBack, stepOf } from '../screen/focus.js';
import { lineHeightOf } from '../screen/lettering.js';
import * as is from '../screen/rules.js';
import { growing, type Size } from '../screen/size.js';
import {
  type Element,
  elementOf,
  isOnPage,
  type Kind,
  kindOf,
  type Node,
  type Slots,
  type View,
  type ViewOptions,
} from '../screen/view.js';
import { screenInfoOf } from '../views/custom.js';
import { icon } from '../views/icon.js';
import { text } from '../views/text.js';
import type { MenuItems } from './item-types.js';
import { checkItems, ITEMS, type Item } from './items.js';
import { chevronSizeOf, listOf, type Placed, rowBoxesIn } from './list.js';
import { Navigation } from './navigation.js';
import { isQuestion } from './place.js';
import { slide, sliderView } from './slider.js';

/** The heading of a `menu`, and the way out of it. */
export interface MenuOptions extends ViewOptions {
  /** Shown above the outermost list where there is room. */
  readonly title?: string;
  /** Hears `back` in the outermost list, which then gets a row that leads back too. */
  readonly onBack?: () => unknown;
  /** The words of the rows that lead back. Default `'Back'`. */
  readonly backLabel?: string;
  /** The words that stand for a list with no rows. Default `'Empty'`. */
  readonly emptyLabel?: string;
}

interface MenuState {
  navigation: Navigation | undefined;
  /** The room beside the heading, and the box of each row that shows in it. */
  body: Region;
  rowBoxes: readonly Region[];
  /** Names the rows that show, in order. */
  rowNames: string;
}

type Menu = Node<Slots<Item>, MenuOptions, MenuState>;

/** A heading is left out if fewer rows than this would be left. */
const FEWEST_ROWS: number = 3;

/** What closes the pushed screen or the opened view that a node is in. */
function closerOf(node: Node | undefined): (() => void) | undefined {
  return node && node.role !== 'modal' ? (node.close ?? closerOf(node.parent)) : undefined;
}

/** What `back` does in the outermost list. */
function leaveOf(node: Menu): (() => void) | undefined {
  const { onBack } = node.options;
  const isPaged = isOnPage(node);
  if (!onBack && !(isPaged && node.isEntered)) return isPaged ? undefined : closerOf(node);
  return (): void => {
    node.isEntered = false;
    node.stage.watch(onBack?.());
  };
}

/** The title if there is room for it, and the room that is left. */
function headingOf(
  { theme, stage }: Menu,
  navigation: Navigation,
  box: Region,
): [Placed[], Region] {
  const { titleFont, gap } = theme;
  const { isOpen, isInner, item, place } = navigation;
  const title = isOpen ? item?.label : place.title;
  const line = lineHeightOf(titleFont) + (gap >> 2);
  const [head, body] = cutHeading(box, line + 1 + Math.max(1, gap >> 1), stage);
  if (!title || body.height < (isOpen ? 1 : FEWEST_ROWS) * rowHeightOf(theme)) return [[], box];
  const hasChevron = (isOpen || isInner) && box.width > 64;
  const heading = row(
    [
      hasChevron && icon('chevron-left', { size: chevronSizeOf(theme), color: 'muted' }),
      text(title, { size: 'title', maxLines: 1 }),
    ],
    { padding: [0, box.width > 64 ? gap : 0] },
  );
  // The change of colour is line enough.
  if (head.height !== line + 1 + Math.max(1, gap >> 1)) return [[[heading, head]], body];
  return [
    [
      [heading, { ...head, height: line }],
      [divider(), { ...head, y: head.y + line, height: 1 }],
    ],
    body,
  ];
}

/** The dialog or the view that the selected row has opened. */
function paneOf(node: Menu, navigation: Navigation, item: Item): View {
  const { confirm = '', view, entry } = item.parts;
  const finish = (values: readonly unknown[] | undefined): void => {
    navigation.back();
    node.refresh();
    if (values) navigation.report(item, values);
  };
  const pane = view
    ? view(screenInfoOf(node.stage, node.theme))
    : (entry?.((value?: string) => finish(value === undefined ? value : [value])) ??
      question(confirm, (isYes: boolean) => finish(isYes ? [] : undefined)));
  // Another question opens on No again.
  return stack([pane], { key: `${navigation.turn} ${confirm}` });
}

function contentOf(node: Menu, navigation: Navigation, box: Region): Placed[] {
  const { state, theme, stage, options } = node;
  const { item, rows, place, selected } = navigation;
  const opened = navigation.isOpen ? item : undefined;
  const isHeaded = !opened || opened.parts.slider || opened.parts.isHeaded;
  const [heading, body] = isHeaded ? headingOf(node, navigation, box) : [[], box];
  state.body = body;
  state.rowBoxes = opened ? [] : rowBoxesIn(body, theme, stage.band);
  if (opened?.parts.slider)
    return [...heading, [sliderView(opened.parts.slider, navigation.number, body, theme), body]];
  if (opened) return [...heading, [paneOf(node, navigation, opened), body]];
  if (rows.length === 0) {
    return [
      ...heading,
      [text(options.emptyLabel ?? 'Empty', { align: 'center', color: 'muted' }), body],
    ];
  }
  const shown = state.rowBoxes.length;
  place.top = clamp(
    clamp(place.top, selected - shown + 1, selected),
    0,
    Math.max(0, rows.length - shown),
  );
  const hasCursor = node.hasFocus && (node.isEntered || !isOnPage(node));
  return [...heading, ...listOf(navigation, state.rowBoxes, body, theme, hasCursor)];
}

function arrange(node: Menu, box: Region): void {
  const { state, stage, options, value: slots } = node;
  const { key, title = '', backLabel = 'Back' } = options;
  if (!state.navigation) {
    state.navigation = new Navigation(stage);
    stage.onRemoval(node, (): void => state.navigation?.cancelLoading());
  }
  const { navigation } = state;
  node.setRole('control');
  // What was open on a page that has turned away is not left waiting for the next `select`.
  if (node.isAppearing && isOnPage(node)) navigation.isOpen = false;
  const outcome = navigation.update({ key, slots, title, backLabel, leave: leaveOf(node) });
  if (node.hasFocus && outcome === 'relabeled') stage.sight.noteChange();
  if (node.hasFocus && outcome === 'replaced') stage.sight.noteReplacement();
  if (node.hasFocus && outcome === 'lost') stage.sight.noteLoss();

  const placed = contentOf(node, navigation, box);
  node.adopt(placed.map(([view]: Placed) => view as Element));
  for (const [index, child] of node.children.entries()) node.place(child, placed[index][1]);
  if (navigation.isOpen && navigation.item?.parts.view) {
    node.children[0].close = (): void => {
      navigation.back();
      node.refresh();
    };
  }
  const { top } = navigation.place;
  const shown = navigation.rows.slice(top, top + state.rowBoxes.length);
  const rowNames = `${state.body.y} ${shown.map((item: Item) => item.key ?? item.label).join('\n')}`;
  if (rowNames !== state.rowNames) stage.sight.noteMove();
  state.rowNames = rowNames;
}

function touchList(node: Menu, navigation: Navigation, event: InputEvent): boolean {
  const { rowBoxes, body } = node.state;
  const { place, rows } = navigation;
  if (event.type === 'drag' && contains(body, event) && rows.length > rowBoxes.length) {
    const { height } = rowBoxes[rowBoxes.length - 1];
    place.dragged -= event.deltaY;
    const passed = Math.trunc(place.dragged / height);
    place.dragged -= passed * height;
    place.top = clamp(place.top + passed, 0, rows.length - rowBoxes.length);
    navigation.moveTo(clamp(navigation.selected, place.top, place.top + rowBoxes.length - 1));
    return true;
  }
  const line = event.type === 'tap' ? rowBoxes.findIndex((box) => contains(box, event)) : -1;
  if (line < 0 || place.top + line >= rows.length) return false;
  node.isEntered = isOnPage(node);
  navigation.moveTo(place.top + line);
  navigation.select();
  // A list of answers comes up under the finger, as a dialog does.
  if (navigation.place !== place && isQuestion(navigation.place.title))
    node.stage.sight.noteReplacement();
  return true;
}

function pressInList(navigation: Navigation, event: InputEvent): boolean {
  const { rows, selected, item } = navigation;
  const direction = directionOf(event);
  if (event.type === 'back' || direction === 'left') return navigation.back();
  // A push to the right opens things. It never runs an action.
  const works =
    direction === 'right'
      ? item && !item.parts.sends && !item.parts.leaves
      : event.type === 'select';
  if (!item || (!works && (direction === 'right' || stepOf(event) === 0))) return false;
  if (works) navigation.select();
  else navigation.moveTo((selected + stepOf(event) + rows.length) % rows.length);
  return true;
}

function take(node: Menu, event: InputEvent): boolean {
  const { body } = node.state;
  const navigation = node.state.navigation as Navigation;
  const { isOpen, isInner, item } = navigation;
  const isPaged = isOnPage(node);
  if (isPaged && !node.isEntered && !('x' in event)) {
    node.isEntered = event.type === 'select';
    return node.isEntered;
  }
  const slider = isOpen ? item?.parts.slider : undefined;
  if (slider && slide(navigation, slider, event, body, node.stage.hasPrevious)) return true;
  if (isOpen) {
    if (isBack(event) || event.type === 'select' || event.type === 'tap') return navigation.back();
    // The page under an open view does not turn.
    return stepOf(event) !== 0;
  }
  if (!('x' in event)) return pressInList(navigation, event);
  if (touchList(node, navigation, event)) return true;
  // On a page, a swipe in the outermost list turns the page.
  if (event.type === 'swipe' && isPaged && !isInner) return false;
  return (isBack(event) || (event.type === 'tap' && !contains(body, event))) && navigation.back();
}

function isAtEnd(node: Menu, step: number): boolean {
  const { isOpen, isInner, rows, selected } = node.state.navigation as Navigation;
  if (isOpen || isInner || (isOnPage(node) && !node.isEntered)) return false;
  return rows[selected + step] === undefined;
}

function arrive(node: Menu, step: number): void {
  const navigation = node.state.navigation as Navigation;
  if (!navigation.isOpen) navigation.moveTo(step > 0 ? 0 : navigation.rows.length - 1);
}

export const MENU: Kind<Slots<Item>, MenuOptions, MenuState> = kindOf<
  Slots<Item>,
  MenuOptions,
  MenuState
>(
  {
    name: 'menu',
    arguments: { items: ITEMS },
    options: {
      title: is.WORDS,
      onBack: is.CALLBACK,
      backLabel: is.WORDS,
      emptyLabel: is.lenient(is.WORDS),
    },
  },
  {
    state: (): MenuState => ({ navigation: undefined, body: NOWHERE, rowBoxes: [], rowNames: '' }),
    // Its rows are views of their own, and those are skipped if they are the same.
    isSame: (): boolean => false,
    measure: (_, theme): Size => ({
      across: growing(6 * theme.iconSize, 3 * theme.iconSize),
      down: growing(rowHeightOf(theme)),
    }),
    arrange,
    take,
    isAtEnd,
    arrive,
  },
);

/** Nested lists of `item`s, worked by buttons, a knob or touch. `next` and `select` are enough. */
export function menu(items: MenuItems, options: MenuOptions = is.NO_OPTIONS): View {
  return elementOf(MENU, MENU.read(options), checkItems(items));
}
