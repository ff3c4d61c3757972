// The public face of `item`.
import type { TextEntryOptions } from '../entry/keyboard.js';
import type { IconName } from '../icons/draw-icon.js';
import type { View } from '../screen/view.js';
import type { Child } from '../views/children.js';
import type { ScreenInfo } from '../views/custom.js';
import type { Reading } from '../views/reading.js';
import type { TextValue } from '../views/text.js';

/** One line of a `menu`, made by a function of `item`. */
export interface MenuItem {
  /** The words at its left. */
  readonly label: string;
}

/** The items of a menu. Those that are not items are left out, so `error && item.…` works. */
export type MenuItems = readonly (MenuItem | false | null | undefined | '' | 0)[];

/** What every item takes. */
export interface ItemOptions {
  /** Tells it from the other items, whatever its label and its place. Default: its label. */
  readonly key?: string | number;
  /** Shown before the label, where there is room. */
  readonly icon?: IconName;
}

/** What an item takes if it has no value of its own. */
export interface LinkItemOptions extends ItemOptions {
  /** Shown at the right: text, or a small view such as `icon('wifi', { level })`. */
  readonly value?: Child;
}

/** What an action takes. */
export interface ActionItemOptions extends LinkItemOptions {
  /** A question that is asked first. The action runs only if the answer is Yes. */
  readonly confirm?: string;
}

/** The range of a number in a menu. */
export interface NumberItemOptions extends ItemOptions {
  /** Default 0. */
  readonly min?: number;
  /** Default 100. */
  readonly max?: number;
  /** What one `next` adds. Default 1. */
  readonly step?: number;
  /** Follows the number, as in `'%'`. */
  readonly unit?: string;
  /** Whether it goes round from `max` to `min` and back. Default: only if no input has `previous`. */
  readonly wrap?: boolean;
  /** Gives the words for a number, in place of its digits and `unit`. */
  readonly format?: (value: number) => string;
}

/** How the text of an item is shown and entered. */
export interface TextItemOptions extends ItemOptions, TextEntryOptions {}

/** A choice whose words are not its value. */
export interface LabeledChoice<Value> {
  /** What `onChange` hears. */
  readonly value: Value;
  /** What the menu shows. */
  readonly label: string;
}

/** Makes the items of a `menu`. An item shows the value that it is given, and reports changes. */
export interface ItemMakers {
  /** Calls `onSelect`. */
  action(label: string, onSelect: () => unknown, options?: ActionItemOptions): MenuItem;
  /** A switch. */
  toggle(
    label: string,
    value: boolean,
    onChange: (value: boolean) => unknown,
    options?: ItemOptions,
  ): MenuItem;
  /** Opens a slider, which reports each step. `select` keeps the number, and `back` restores it. */
  number(
    label: string,
    value: Reading,
    onChange: (value: number) => unknown,
    options?: NumberItemOptions,
  ): MenuItem;
  /** Opens a list of the choices. */
  choice<Choice extends string | number>(
    label: string,
    value: Choice,
    choices: readonly (Choice | LabeledChoice<Choice>)[],
    onChange: (value: Choice) => unknown,
    options?: ItemOptions,
  ): MenuItem;
  /** Opens a menu within the menu. An async function is called each time that it is opened. */
  menu(
    label: string,
    items: MenuItems | ((info: { readonly signal: AbortSignal }) => MenuItems | Promise<MenuItems>),
    options?: LinkItemOptions,
  ): MenuItem;
  /** Only shows a value, which may be a small view. */
  info(label: string, value: TextValue | View, options?: ItemOptions): MenuItem;
  /** Opens any view. `back` closes it, and so does a `select` or a tap that it does not take. */
  view(
    label: string,
    view: Child | ((info: ScreenInfo) => Child),
    options?: LinkItemOptions,
  ): MenuItem;
  /** Opens a keyboard, and reports the text when the entry is finished. */
  text(
    label: string,
    value: string,
    onChange: (value: string) => unknown,
    options?: TextItemOptions,
  ): MenuItem;
  /** Sets a time of day such as `'07:30'`, and reports it when the entry is finished. */
  time(
    label: string,
    value: string,
    onChange: (value: string) => unknown,
    options?: ItemOptions,
  ): MenuItem;
}
