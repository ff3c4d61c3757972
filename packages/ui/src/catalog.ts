// Every kind of view and menu item that can be described as data.
import { COLUMN, column } from './layout/column.js';
import { GRID, grid } from './layout/grid.js';
import { LOG, log } from './layout/log.js';
import { NOTICE, notice } from './layout/notice.js';
import { PAGES, pages } from './layout/pages.js';
import { ROW, row } from './layout/row.js';
import { SCROLL, scroll } from './layout/scroll.js';
import { DIVIDER, divider, SPACER, spacer } from './layout/spacing.js';
import { STACK, stack } from './layout/stack.js';
import { TABLE, table } from './layout/table.js';
import type { ItemMakers, MenuItem } from './menu/item-types.js';
import { ITEM_SIGNATURES, item } from './menu/items.js';
import { MENU, menu } from './menu/menu.js';
import type { Signature } from './screen/rules.js';
import type { View } from './screen/view.js';
import { BAR, bar } from './views/bar.js';
import { BAR_CHART, barChart, SPARKLINE, sparkline } from './views/charts.js';
import { ICON, icon } from './views/icon.js';
import { MARQUEE, marquee } from './views/marquee.js';
import { GAUGE, gauge, METER, meter } from './views/meter.js';
import { PICTURE, picture } from './views/picture.js';
import { QR, qr } from './views/qr.js';
import { SPINNER, spinner } from './views/spinner.js';
import { TEXT, text } from './views/text.js';

/** A signature, with the function that it describes. */
export interface Maker<Made> extends Signature {
  /** Takes the arguments in order, and then the options. */
  readonly make: (...values: never[]) => Made;
}

function makerOf<Made>(signature: Signature, make: Maker<Made>['make']): Maker<Made> {
  return { name: signature.name, arguments: signature.arguments, options: signature.options, make };
}

export const VIEW_MAKERS: readonly Maker<View>[] = [
  makerOf(TEXT, text),
  makerOf(MARQUEE, marquee),
  makerOf(ICON, icon),
  makerOf(PICTURE, picture),
  makerOf(BAR, bar),
  makerOf(GAUGE, gauge),
  makerOf(METER, meter),
  makerOf(SPARKLINE, sparkline),
  makerOf(BAR_CHART, barChart),
  makerOf(QR, qr),
  makerOf(SPINNER, spinner),
  makerOf(SPACER, spacer),
  makerOf(DIVIDER, divider),
  makerOf(ROW, row),
  makerOf(COLUMN, column),
  makerOf(GRID, grid),
  makerOf(STACK, stack),
  makerOf(TABLE, table),
  makerOf(LOG, log),
  makerOf(SCROLL, scroll),
  makerOf(PAGES, pages),
  makerOf(NOTICE, notice),
  makerOf(MENU, menu),
];

export const ITEM_MAKERS: readonly Maker<MenuItem>[] = ITEM_SIGNATURES.map((signature: Signature) =>
  makerOf(signature, item[signature.name as keyof ItemMakers]),
);
