// Every kind of view and menu item that can be described as data.
import { checkIconName } from './icons/draw-icon.js';
import { grid } from './layout/grid.js';
import { notice } from './layout/notice.js';
import { pages } from './layout/pages.js';
import { column, row } from './layout/row-and-column.js';
import { divider, spacer } from './layout/spacing.js';
import { stack } from './layout/stack.js';
import { item, type MenuItem } from './menu/items.js';
import { menu } from './menu/menu.js';
import * as is from './screen/rules.js';
import type { View } from './screen/view.js';
import { bar } from './views/bar.js';
import { barChart, sparkline } from './views/charts.js';
import { icon } from './views/icon.js';
import { marquee } from './views/marquee.js';
import { gauge, meter } from './views/meter.js';
import { picture } from './views/picture.js';
import { qr } from './views/qr.js';
import { spinner } from './views/spinner.js';
import { text } from './views/text.js';

/** A signature, with the function that it describes. */
export interface Maker<Made> extends is.Signature {
  /** Takes the arguments in order, and then the options. */
  readonly make: (...values: never[]) => Made;
}

const { CALLBACK, FLAG, LENGTH, READING, STRING, TEXT, choice, integer, listOf, number } = is;
const ICON: is.Rule = { type: 'icon', check: (_: string, name: never) => checkIconName(name) };
const CHILD: is.Rule = { type: 'child', check: is.ANY.check };
const children = listOf(CHILD);
const items = listOf({ type: 'item', check: is.ANY.check });
const COMMON: is.Rules = {
  key: is.KEY,
  width: LENGTH,
  height: LENGTH,
  grow: number(0, 32768),
  optional: FLAG,
  padding: is.either(LENGTH, listOf(LENGTH), Array.isArray),
  border: FLAG,
  invert: FLAG,
  color: is.COLOR,
};
const RANGE = { min: READING, max: READING };
const DIAL = {
  ...RANGE,
  unit: STRING,
  decimals: integer(0, 6),
  text: TEXT,
  label: TEXT,
  icon: ICON,
};
const SIZES = ['small', 'body', 'title', 'large'];
const PLACES = ['start', 'center', 'end'];
const align = choice('left', 'center', 'right');
const justify = choice(...PLACES, 'between');

function view(
  name: string,
  make: Maker<View>['make'],
  first: is.Rules,
  options: is.Rules = {},
): Maker<View> {
  return { name, make, arguments: first, options: { ...options, ...COMMON } };
}

function entry(name: keyof typeof item, rest: is.Rules, options: is.Rules = {}): Maker<MenuItem> {
  return {
    name,
    make: item[name],
    arguments: { label: TEXT, ...rest },
    options: { ...options, icon: ICON, key: is.KEY },
  };
}

export const VIEW_MAKERS: readonly Maker<View>[] = [
  view(
    'text',
    text,
    { value: TEXT },
    { size: choice(...SIZES, 'fit'), align, maxLines: integer(1, 4096) },
  ),
  view(
    'marquee',
    marquee,
    { value: TEXT },
    { size: choice(...SIZES), align, speed: number(1, 1000), pause: number(0, Infinity) },
  ),
  view(
    'icon',
    icon,
    { value: ICON },
    { size: is.either(integer(1, 1024), choice('fit'), (size) => size === 'fit'), level: READING },
  ),
  view(
    'picture',
    picture,
    { value: { type: 'surface', check: is.ANY.check } },
    { fit: choice('shrink', 'contain', 'cover', 'none') },
  ),
  view('bar', bar, { value: READING }, { ...RANGE, vertical: FLAG }),
  view('gauge', gauge, { value: READING }, DIAL),
  view('meter', meter, { value: READING }, DIAL),
  view('sparkline', sparkline, { value: listOf(READING) }, { ...RANGE, length: integer(1, 1e6) }),
  view('barChart', barChart, { value: listOf(READING) }, { ...RANGE, peaks: listOf(READING) }),
  view('qr', qr, { value: STRING }),
  view('spinner', spinner, {}, { size: LENGTH }),
  view('spacer', spacer, {}),
  view('divider', divider, {}),
  view(
    'row',
    row,
    { children },
    { gap: LENGTH, align: choice(...PLACES, 'stretch', 'baseline'), justify },
  ),
  view(
    'column',
    column,
    { children },
    { gap: LENGTH, align: choice(...PLACES, 'stretch'), justify },
  ),
  view('grid', grid, { children }, { columns: integer(1, 1024), gap: LENGTH }),
  view('stack', stack, { children }),
  view(
    'pages',
    pages,
    { children },
    {
      interval: number(1, Infinity),
      page: integer(0, Number.MAX_SAFE_INTEGER),
      indicator: FLAG,
      slide: number(0, 60_000),
      onChange: CALLBACK,
    },
  ),
  view('notice', notice, { value: CHILD }, { when: is.ANY, duration: number(0, Infinity) }),
  view('menu', menu, { items }, { title: TEXT, onBack: CALLBACK, backLabel: TEXT }),
];

export const ITEM_MAKERS: readonly Maker<MenuItem>[] = [
  entry('action', { onSelect: CALLBACK }),
  entry('toggle', { value: FLAG, onChange: CALLBACK }),
  entry(
    'number',
    { value: READING, onChange: CALLBACK },
    {
      min: number(-Infinity, Infinity),
      max: number(-Infinity, Infinity),
      step: number(0, Infinity),
      unit: STRING,
    },
  ),
  entry('choice', { value: TEXT, choices: listOf(TEXT), onChange: CALLBACK }),
  entry('menu', { items }),
  entry('info', { value: TEXT }),
];
