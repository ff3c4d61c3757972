// The dialog in which text is entered: a field, over as many rows of keys as fit.
import type { Color, Font, InputEvent, Region } from '@oledkit/core';
import { drawIcon, type IconName } from '../icons/draw-icon.js';
import { drawScrollBar } from '../layout/scroll-bar.js';
import { centered, clamp, contains, inset } from '../screen/boxes.js';
import { directionOf, stepOf } from '../screen/focus.js';
import { drawOneLine, fontsFrom, lineHeightOf, oneLine, widthOf } from '../screen/lettering.js';
import type { Painter } from '../screen/painter.js';
import * as is from '../screen/rules.js';
import { type Element, elementOf, type Kind, kindOf, type Node } from '../screen/view.js';
import { cutHeading, measureDialog } from './dialog.js';
import { Keys } from './keys.js';

/** How text is entered. */
export interface TextEntryOptions {
  /** Shows dots in place of the text, as for a password. Default false. */
  readonly mask?: boolean;
  /** The most characters that can be typed, up to 4,096. Default 256. */
  readonly maxLength?: number;
}

interface Entry extends TextEntryOptions {
  readonly title: string;
  readonly value: string;
  /** Hears the text, or undefined if the entry is cancelled. */
  readonly onAnswer: (text: string | undefined) => void;
}

interface Typing {
  keys: Keys | undefined;
  /** Whether a joystick or a finger is in use, which go straight to a key. */
  isFree: boolean;
  /** The first row of keys that shows, and the pixels dragged that are not yet a row. */
  top: number;
  dragged: number;
  /** Until then, a mask shows the last character. */
  revealsUntil: number;
}

type Keyboard = Node<Entry, object, Typing>;

interface Layout {
  readonly field: Region;
  readonly board: Region;
  readonly font: Font;
  readonly rowHeight: number;
  readonly shown: number;
}

export const TEXT_ENTRY: is.Rules = { mask: is.FLAG, maxLength: is.integer(1, is.MOST_CHARACTERS) };
const MASK: string = '•';

const ROWS: number = 5;
const COLUMNS: number = 10;
const REVEAL_MILLISECONDS: number = 1000;
const ICONS: Readonly<Record<string, IconName>> = { delete: 'delete', done: 'check', cancel: 'x' };

function keysOf({ state, value }: Keyboard): Keys {
  state.keys ??= new Keys(value.value, value.maxLength ?? 256);
  return state.keys;
}

function layoutOf({ box, theme, stage }: Keyboard): Layout {
  const { bodyFont, smallFont } = theme;
  const fieldHeight = Math.min(box.height >> 1, lineHeightOf(bodyFont) + (box.height > 32 ? 2 : 1));
  const [field, rest] = cutHeading(box, fieldHeight, stage);
  const fits = (font: Font): boolean => widthOf('N', font) <= Math.floor(box.width / COLUMNS);
  const isRoomy = fits(bodyFont) && ROWS * lineHeightOf(bodyFont) <= rest.height;
  const font = isRoomy ? bodyFont : (fontsFrom(smallFont).find(fits) ?? smallFont);
  const shown = clamp(Math.floor(rest.height / lineHeightOf(font)), 1, ROWS);
  const rowHeight = Math.min(Math.floor(rest.height / shown), 3 * lineHeightOf(font));
  return { field, board: centered(rest, rest.width, shown * rowHeight), font, rowHeight, shown };
}

/** Where a key is. The scroll bar takes what ten keys of one width leave over. */
function keyBoxOf(
  { board, rowHeight, shown }: Layout,
  line: number,
  column: number,
  count: number,
): Region {
  const room = board.width - (shown < ROWS ? 4 : 0);
  const width = Math.floor(room / COLUMNS) * (COLUMNS / count);
  const x = board.x + ((room % COLUMNS) >> 1) + column * width;
  return { x, y: board.y + line * rowHeight, width, height: rowHeight };
}

function drawKey(painter: Painter, box: Region, key: string, wanted: Font, fill: Color): void {
  if (key in ICONS) drawIcon(painter, box, ICONS[key], painter.theme.iconSize, fill);
  else if (key === ' ') {
    const { x, y, width } = centered(box, Math.max(3, box.width - (box.width >> 1)), 1);
    painter.surface.polyline(
      [
        [x, y + 1],
        [x, y + 3],
        [x + width - 1, y + 3],
        [x + width - 1, y + 1],
      ],
      { stroke: fill, antialias: false },
    );
  } else {
    const fonts = fontsFrom(wanted);
    const font = fonts.find((each: Font) => widthOf(key, each) <= box.width + 1) ?? wanted;
    drawOneLine(
      painter,
      centered(inset(box, -8, 0), widthOf(key, font), box.height),
      key,
      { font, fill },
      'start',
    );
  }
}

/** The title until something is typed, and then the end of the text. */
function drawField(node: Keyboard, painter: Painter, field: Region): void {
  const { theme, value, state, stage } = node;
  const font = lineHeightOf(theme.bodyFont) < field.height ? theme.bodyFont : theme.smallFont;
  const line = { ...field, height: field.height - 1 };
  const typed = [...oneLine(keysOf(node).text)];
  const revealed = stage.time < state.revealsUntil ? typed.length - 1 : -1;
  const dot = font.has(MASK) ? MASK : '*';
  const shown = typed
    .map((one: string, at: number) => (value.mask && at !== revealed ? dot : one))
    .slice(-field.width);
  const widthFrom = (start: number): number => widthOf(shown.slice(start).join(''), font);
  let start = 0;
  while (start < shown.length && widthFrom(start) > field.width - 2) start++;
  const width = widthFrom(start);
  drawOneLine(
    painter,
    line,
    shown.slice(start).join(''),
    { font, fill: theme.foreground },
    'start',
  );
  painter.fillRounded(
    centered({ ...line, x: field.x + width + 1, width: 1 }, 1, lineHeightOf(font) - 1),
    theme.accent,
    0,
  );
  const rest = { ...line, x: field.x + width + 4, width: field.width - width - 4 };
  if (width === 0 || widthOf(value.title, theme.smallFont) + 8 <= rest.width) {
    drawOneLine(painter, rest, value.title, { font: theme.smallFont, fill: theme.muted }, 'end');
  }
  painter.rule({ ...field, y: field.y + line.height, height: 1 });
}

/** Gives the key that a gesture worked. */
function touch(node: Keyboard, event: InputEvent): string | undefined {
  const { state } = node;
  const keys = keysOf(node);
  const layout = layoutOf(node);
  const { board, rowHeight, shown } = layout;
  if (event.type === 'long-press') return 'cancel';
  if (event.type === 'drag') {
    state.dragged -= event.deltaY;
    const rows = Math.trunc(state.dragged / rowHeight);
    state.dragged -= rows * rowHeight;
    state.top = clamp(state.top + rows, 0, ROWS - shown);
    keys.row = clamp(keys.row, state.top, state.top + shown - 1);
    keys.column = undefined;
  }
  if (event.type !== 'tap' || !contains(board, event)) return undefined;
  keys.row = state.top + Math.floor((event.y - board.y) / rowHeight);
  const { length } = keys.rows[keys.row];
  const first = keyBoxOf(layout, 0, 0, length);
  keys.column = clamp(Math.floor((event.x - first.x) / Math.max(1, first.width)), 0, length - 1);
  return keys.press(keys.row, keys.column);
}

const KEYBOARD: Kind<Entry, object, Typing> = kindOf<Entry, object, Typing>(
  { name: 'keyboard' },
  {
    state: (): Typing => ({ keys: undefined, isFree: false, top: 0, dragged: 0, revealsUntil: 0 }),
    isSame: ({ value }, { title, mask }): boolean => value.title === title && value.mask === mask,
    measure: measureDialog,
    arrange(node): void {
      const { state } = node;
      const { row } = keysOf(node);
      const { shown } = layoutOf(node);
      node.setRole('modal');
      state.top = clamp(clamp(state.top, row - shown + 1, row), 0, ROWS - shown);
      if (state.revealsUntil > node.stage.time) node.wakeAt(state.revealsUntil);
    },
    draw(node, painter): void {
      const { theme, state } = node;
      const keys = keysOf(node);
      const layout = layoutOf(node);
      drawField(node, painter, layout.field);
      for (const [line, row] of keys.rows.slice(state.top, state.top + layout.shown).entries()) {
        const isCurrent = state.top + line === keys.row;
        const first = keyBoxOf(layout, line, keys.column ?? 0, row.length);
        const width = keys.column === undefined ? row.length * first.width : first.width;
        if (isCurrent) painter.fillRounded({ ...first, width }, theme.accent, 1);
        for (const [column, key] of row.entries()) {
          const isSelected = isCurrent && (keys.column ?? column) === column;
          const fill = isSelected ? theme.background : theme.foreground;
          drawKey(painter, keyBoxOf(layout, line, column, row.length), key, layout.font, fill);
        }
      }
      if (layout.shown < ROWS) drawScrollBar(painter, layout.board, state.top, layout.shown, ROWS);
    },
    take(node, event): boolean {
      const { state, stage, value } = node;
      const keys = keysOf(node);
      keys.hasTyped = false;
      if (stepOf(event) !== 0) state.isFree = directionOf(event) !== undefined;
      const key =
        'x' in event ? touch(node, event) : keys.act(event, stage.hasPrevious, state.isFree);
      state.revealsUntil = keys.hasTyped && value.mask ? stage.time + REVEAL_MILLISECONDS : 0;
      if (key === 'done' || key === 'cancel')
        value.onAnswer(key === 'done' ? keys.text : undefined);
      return true;
    },
  },
);

export function keyboard(entry: Entry): Element {
  return elementOf(KEYBOARD, is.NO_OPTIONS, entry);
}
