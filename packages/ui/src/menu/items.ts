import {
  checkCallback,
  checkFinite,
  checkNumber,
  checkObject,
  invalid,
  optionChecker,
} from '@oledkit/core/internal';
import { checkIconName, type IconName } from '../icons/draw-icon.js';
import { checkReading, type Reading } from '../views/reading.js';
import { oneLine, stringOf, type TextValue } from '../views/text.js';

/** One line of a `menu`, made by a function of `item`. */
export interface MenuItem {
  readonly label: string;
}

/** The items of a menu. Those that are not items are left out, so `isOn && item.…` works. */
export type MenuItems = readonly (MenuItem | false | null | undefined)[];

/** What every item takes. */
export interface ItemOptions {
  /** Shown before the label, where there is room. */
  readonly icon?: IconName;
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
}

/** Makes the items of a `menu`. An item shows the value that it is given, and reports changes. */
export interface ItemMakers {
  /** Calls `onSelect`. */
  action(label: string, onSelect: () => unknown, options?: ItemOptions): MenuItem;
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
    choices: readonly Choice[],
    onChange: (value: Choice) => unknown,
    options?: ItemOptions,
  ): MenuItem;
  /** Opens a menu within the menu. */
  menu(label: string, items: MenuItems, options?: ItemOptions): MenuItem;
  /** Only shows a value. */
  info(label: string, value: TextValue, options?: ItemOptions): MenuItem;
}

/** A number that a slider sets. */
export interface Slider extends Required<Omit<NumberItemOptions, 'icon'>> {
  readonly value: number;
  readonly onChange: (value: number) => unknown;
}

/** What an item shows at its right, and does when it is selected. */
interface Parts {
  readonly value?: string;
  readonly mark?: 'on' | 'off' | 'chosen' | 'more';
  readonly onSelect?: () => unknown;
  /** Whether selecting it closes the list that it is in. */
  readonly leaves?: boolean;
  readonly items?: readonly Item[];
  readonly slider?: Slider;
}

export class Item implements MenuItem {
  readonly label: string;
  readonly icon: IconName | undefined;
  readonly parts: Parts;

  constructor(label: TextValue, { icon }: ItemOptions, parts: Parts) {
    this.label = oneLine(stringOf('label', label));
    this.icon = icon === undefined ? undefined : checkIconName(icon);
    this.parts = parts;
  }
}

const checkItemKeys = optionChecker('A menu item', 'icon');
const checkNumberKeys = optionChecker('item.number', 'icon min max step unit');

function checked<Options extends ItemOptions>(
  options: Options,
  checkKeys = checkItemKeys,
): Options {
  checkObject('options', '{ icon: "cog" }', options);
  checkKeys(options);
  return options;
}

export function itemsOf(items: MenuItems): Item[] {
  if (!Array.isArray(items)) throw invalid('items', 'an array of items', items);
  return items.filter(Boolean).map((one: MenuItem): Item => {
    if (one instanceof Item) return one;
    throw invalid('Each item', 'made by a function of item, as in item.action("Go", go)', one);
  });
}

/** With as many decimals as any step needs, so that the text keeps its length. */
export function wordsOf({ min, max, step, unit }: Slider, value: number): string {
  if (!Number.isFinite(value)) return stringOf('value', value);
  const decimalsOf = (number: number): number =>
    String(Number(number.toFixed(6))).split('.')[1]?.length ?? 0;
  return value.toFixed(Math.max(...[min, max, step].map(decimalsOf))) + unit;
}

/** Makes the items of a `menu`. */
export const item: ItemMakers = {
  action(label, onSelect, options = {}): MenuItem {
    checkCallback('onSelect', onSelect);
    return new Item(label, checked(options), { onSelect });
  },
  toggle(label, value, onChange, options = {}): MenuItem {
    checkCallback('onChange', onChange);
    const onSelect = (): unknown => onChange(!value);
    return new Item(label, checked(options), { mark: value ? 'on' : 'off', onSelect });
  },
  number(label, value, onChange, options = {}): MenuItem {
    checkCallback('onChange', onChange);
    const { min = 0, max = 100, step = 1, unit = '' } = checked(options, checkNumberKeys);
    checkNumber('max', checkFinite('max', max), checkFinite('min', min), Infinity);
    if (!(checkFinite('step', step) > 0)) throw invalid('step', 'more than 0', step);
    const slider = { value: checkReading('value', value), min, max, step, unit, onChange };
    return new Item(label, options, { value: wordsOf(slider, slider.value), slider });
  },
  choice(label, value, choices, onChange, options = {}): MenuItem {
    checkCallback('onChange', onChange);
    if (!Array.isArray(choices))
      throw invalid('choices', 'an array such as ["Low", "High"]', choices);
    const items = choices.map(
      (one: typeof value): Item =>
        new Item(
          one,
          {},
          {
            mark: one === value ? 'chosen' : undefined,
            onSelect: () => onChange(one),
            leaves: true,
          },
        ),
    );
    return new Item(label, checked(options), { value: oneLine(stringOf('value', value)), items });
  },
  menu(label, items, options = {}): MenuItem {
    return new Item(label, checked(options), { mark: 'more', items: itemsOf(items) });
  },
  info(label, value, options = {}): MenuItem {
    return new Item(label, checked(options), { value: oneLine(stringOf('value', value)) });
  },
};
