export type { InputAction, InputEvent, InputSource } from '@oledkit/core';
export type { ConfirmOptions } from './entry/question.js';
export type { IconName } from './icons/draw-icon.js';
export { type ItemReport, type ViewFromJsonOptions, viewFromJson } from './json/view-from-json.js';
export { column } from './layout/column.js';
export { type GridOptions, grid } from './layout/grid.js';
export type { RowOrColumnOptions } from './layout/line-up.js';
export { type LogOptions, log } from './layout/log.js';
export { type NoticeOptions, notice } from './layout/notice.js';
export { type PagesOptions, pages } from './layout/pages.js';
export { row } from './layout/row.js';
export { scroll } from './layout/scroll.js';
export { divider, spacer } from './layout/spacing.js';
export { stack } from './layout/stack.js';
export { type TableColumn, type TableOptions, type TableRows, table } from './layout/table.js';
export type {
  ActionItemOptions,
  ItemOptions,
  LinkItemOptions,
  MenuItem,
  MenuItems,
  NumberItemOptions,
  TextItemOptions,
} from './menu/item-types.js';
export { item } from './menu/items.js';
export { type MenuOptions, menu } from './menu/menu.js';
export { type DrawViewOptions, drawView } from './run/draw-view.js';
export type { RunDisplay, RunOptions } from './run/options.js';
export { type PromptOptions, type Running, run } from './run/run.js';
export { type Source, type SourceOptions, source } from './run/source.js';
export type { Theme, ViewColor } from './screen/theme.js';
export type { View, ViewOptions } from './screen/view.js';
export { type BarOptions, bar } from './views/bar.js';
export {
  type BarChartOptions,
  barChart,
  type SparklineOptions,
  sparkline,
} from './views/charts.js';
export type { Child } from './views/children.js';
export {
  type CustomChild,
  type CustomInfo,
  type CustomOptions,
  type CustomSize,
  custom,
  type ScreenInfo,
} from './views/custom.js';
export { type IconOptions, icon } from './views/icon.js';
export { type MarqueeOptions, marquee } from './views/marquee.js';
export { type GaugeOptions, gauge, meter } from './views/meter.js';
export { type PictureOptions, picture } from './views/picture.js';
export { qr } from './views/qr.js';
export { type SpinnerOptions, spinner } from './views/spinner.js';
export { type TextViewOptions, text } from './views/text.js';
