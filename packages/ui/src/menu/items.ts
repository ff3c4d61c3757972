import { checkFinite, checkNumber, invalid } from '@oledkit/core/internal';
import { clock, TIME } from '../entry/clock.js';
import { keyboard, TEXT_ENTRY } from '../entry/keyboard.js';
import { ICON_NAME, type IconName } from '../icons/draw-icon.js';
import { oneLine } from '../screen/lettering.js';
import * as is from '../screen/rules.js';
import { type Element, isElement, type Slots } from '../screen/view.js';
import { CHILD, type Child, checkChild } from '../views/children.js';
import type { ScreenInfo } from '../views/custom.js';
import type { TextValue } from '../views/text.js';
import type {
  ActionItemOptions,
  ItemMakers,
  ItemOptions,
  LabeledChoice,
  MenuItem,
  MenuItems,
  NumberItemOptions,
  TextItemOptions,
} from './item-types.js';

/** A number that a slider sets. */
export interface Slider extends Pick<NumberItemOptions, 'wrap' | 'format'> {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly unit: string;
}

export type Loader = (info: { readonly signal: AbortSignal }) => MenuItems | Promise<MenuItems>;

/** What an item shows at its right, and does when it is selected. */
interface Parts {
  readonly value?: string | Element;
  readonly mark?: 'on' | 'off' | 'chosen' | 'more';
  /** The program's callback, and what it is called with when the item is selected. */
  readonly callback?: (value: never) => unknown;
  readonly sends?: readonly unknown[];
  readonly confirm?: string;
  /** Whether selecting it closes the list that it is in. */
  readonly leaves?: boolean;
  readonly items?: Slots<Item> | Loader;
  readonly slider?: Slider;
  readonly view?: (info: ScreenInfo) => Child;
  /** Makes the dialog in which its value is entered. */
  readonly entry?: (onAnswer: (value: string | undefined) => void) => Element;
  /** Whether that dialog needs the label above it. */
  readonly isHeaded?: boolean;
}

export class Item implements MenuItem {
  readonly label: string;
  readonly key: string | number | undefined;
  readonly icon: IconName | undefined;
  readonly parts: Parts;

  constructor(label: TextValue, { key, icon }: ItemOptions, parts: Parts) {
    this.label = oneLine(is.stringOf('label', label));
    this.key = key;
    this.icon = icon;
    this.parts = parts;
  }
}

function checkItem(_: string, one: MenuItems[number]): Item | undefined {
  if (!one || one instanceof Item) return one || undefined;
  throw invalid('Each item', 'made by a function of item, as in item.action("Go", go)', one);
}

export function checkItems(items: MenuItems): Slots<Item> {
  if (!Array.isArray(items)) throw invalid('items', 'an array of items', items);
  return Array.from(items, (one: MenuItem) => checkItem('', one));
}

/** With as many decimals as any step needs, so that the text keeps its length. */
export function wordsOf({ min, max, step, unit, format }: Slider, value: number): string {
  if (!Number.isFinite(value)) return is.MISSING;
  if (format) return oneLine(is.stringOf('What format gives', format(value)));
  const decimalsOf = (number: number): number =>
    String(Number(number.toFixed(6))).split('.')[1]?.length ?? 0;
  return value.toFixed(Math.max(...[min, max, step].map(decimalsOf))) + unit;
}

function shownValueOf(name: string, value: TextValue | Element): string | Element {
  return isElement(value) ? value : oneLine(is.stringOf(name, value));
}

const ANY_NUMBER: is.Rule = is.number(-Infinity, Infinity);
const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;
export const ITEMS: is.Rule = is.listOf({ type: 'item', check: checkItem });
const LINK: is.Rules = {
  value: is.lenient({
    type: 'child',
    check: (name: string, value: Child) =>
      checkChild(name, value) ? shownValueOf(name, value as Element) : undefined,
  }),
};
const CHOICES: is.Rule = is.listOf(
  is.either(is.TEXT, is.recordOf('A choice', { value: is.ANY, label: is.TEXT }), isObject),
);

/** What each function of `item` takes after its label, and its own options. */
const TAKEN: Readonly<Record<keyof ItemMakers, readonly [is.Rules, is.Rules?]>> = {
  action: [{ onSelect: is.CALLBACK }, { ...LINK, confirm: is.lenient(is.STRING) }],
  toggle: [{ value: is.FLAG, onChange: is.CALLBACK }],
  number: [
    { value: is.READING, onChange: is.CALLBACK },
    {
      min: ANY_NUMBER,
      max: ANY_NUMBER,
      step: ANY_NUMBER,
      unit: is.UNIT,
      wrap: is.lenient(is.FLAG),
      format: is.lenient(is.CALLBACK),
    },
  ],
  choice: [{ value: is.TEXT, choices: CHOICES, onChange: is.CALLBACK }],
  menu: [{ items: ITEMS }, LINK],
  info: [{ value: is.TEXT }],
  view: [{ view: CHILD }, LINK],
  text: [{ value: is.STRING, onChange: is.CALLBACK }, TEXT_ENTRY],
  time: [{ value: TIME, onChange: is.CALLBACK }],
};

export const ITEM_SIGNATURES: readonly is.Signature[] = Object.entries(TAKEN).map(
  ([name, [given, own]]) => ({
    name,
    arguments: { label: is.TEXT, ...given },
    options: { ...own, key: is.KEY, icon: ICON_NAME },
  }),
);

type Checked = Omit<ActionItemOptions, 'value'> &
  NumberItemOptions &
  TextItemOptions &
  Pick<Parts, 'value'>;

const read = Object.fromEntries(
  ITEM_SIGNATURES.map(({ name, options }) => [name, is.optionReader(`item.${name}`, options)]),
) as Record<keyof ItemMakers, (options?: object) => Checked>;

function callbackOf(name: string, callback: unknown): Parts['callback'] {
  return is.CALLBACK.check(name, callback as never) as Parts['callback'];
}

/** Makes the items of a `menu`. */
export const item: ItemMakers = {
  action(label, onSelect, options): MenuItem {
    const checked = read.action(options);
    const { value, confirm } = checked;
    return new Item(label, checked, {
      value,
      confirm,
      callback: callbackOf('onSelect', onSelect),
      sends: [],
    });
  },
  toggle(label, value, onChange, options): MenuItem {
    const callback = callbackOf('onChange', onChange);
    return new Item(label, read.toggle(options), {
      mark: value ? 'on' : 'off',
      callback,
      sends: [!value],
    });
  },
  number(label, value, onChange, options): MenuItem {
    const callback = callbackOf('onChange', onChange);
    const checked = read.number(options);
    const { min = 0, max = 100, step = 1, unit = '', wrap, format } = checked;
    checkNumber('max', checkFinite('max', max), checkFinite('min', min), Infinity);
    if (!(checkFinite('step', step) > 0)) throw invalid('step', 'more than 0', step);
    const slider = { value: is.checkReading('value', value), min, max, step, unit, wrap, format };
    return new Item(label, checked, { value: wordsOf(slider, slider.value), slider, callback });
  },
  choice(label, value, choices, onChange, options): MenuItem {
    const callback = callbackOf('onChange', onChange);
    if (!Array.isArray(choices))
      throw invalid('choices', 'an array such as ["Low", "High"]', choices);
    const items = choices.map((one): Item => {
      const choice = (isObject(one) ? one : { value: one, label: one }) as LabeledChoice<unknown>;
      const mark = choice.value === value ? 'chosen' : undefined;
      return new Item(choice.label, is.NO_OPTIONS, {
        mark,
        callback,
        sends: [choice.value],
        leaves: true,
      });
    });
    const chosen = items.find(({ parts }: Item): boolean => parts.mark === 'chosen');
    return new Item(label, read.choice(options), {
      value: chosen?.label ?? shownValueOf('value', value),
      items,
    });
  },
  menu(label, items, options): MenuItem {
    const checked = read.menu(options);
    const inner = typeof items === 'function' ? items : checkItems(items);
    return new Item(label, checked, { value: checked.value, mark: 'more', items: inner });
  },
  info(label, value, options): MenuItem {
    return new Item(label, read.info(options), { value: shownValueOf('value', value as Element) });
  },
  view(label, child, options): MenuItem {
    const checked = read.view(options);
    if (typeof child !== 'function') checkChild('view', child);
    const view = typeof child === 'function' ? child : (): Child => child;
    return new Item(label, checked, { value: checked.value, mark: 'more', view });
  },
  text(label, value, onChange, options): MenuItem {
    const checked = read.text(options);
    const { mask, maxLength } = checked;
    is.STRING.check('value', value as never);
    return new Item(label, checked, {
      // A mask does not give away the length either.
      value: mask && value ? '****' : shownValueOf('value', value),
      callback: callbackOf('onChange', onChange),
      entry: (onAnswer) =>
        keyboard({ title: oneLine(is.stringOf('label', label)), value, mask, maxLength, onAnswer }),
    });
  },
  time(label, time, onChange, options): MenuItem {
    const value = TIME.check('value', time as never) as string;
    const callback = callbackOf('onChange', onChange);
    return new Item(label, read.time(options), {
      value,
      callback,
      isHeaded: true,
      entry: (onAnswer) => clock({ value, onAnswer }),
    });
  },
};
