import { invalid } from '@oledkit/core/internal';
import { listOf, type Rule } from '../screen/rules.js';
import {
  type Element,
  elementOf,
  isElement,
  type Kind,
  type Slots,
  type View,
  type ViewOptions,
} from '../screen/view.js';
import { text } from './text.js';

/** A string or a number is `text`. The rest show nothing, so `isOn && icon('bolt')` works. */
export type Child = View | string | number | boolean | null | undefined;

/** Undefined for a child that shows nothing. */
export function checkChild(name: string, child: Child): Element | undefined {
  if (isElement(child)) return child;
  if (child === null || child === undefined || typeof child === 'boolean' || child === '') {
    return undefined;
  }
  if (typeof child === 'string' || typeof child === 'number') return text(child) as Element;
  throw invalid(name, 'a view, such as text("Hello") or column([…])', child);
}

export function checkChildren(owner: string, children: readonly Child[]): Slots<Element> {
  if (!Array.isArray(children)) {
    throw invalid(`The children of ${owner}`, `an array, as in ${owner}([one, other])`, children);
  }
  const slots = children.slice();
  for (let slot = 0; slot < slots.length; slot++) {
    if (!isElement(slots[slot])) slots[slot] = checkChild(`Each child of ${owner}`, slots[slot]);
  }
  return slots;
}

export const CHILD: Rule = { type: 'child', check: checkChild };
export const CHILDREN: Rule = listOf(CHILD);

/** Describes a view whose first argument is its children. */
export function containerOf<Options extends ViewOptions, State>(
  kind: Kind<undefined, Options, State>,
  children: readonly Child[],
  options: Options,
): Element {
  return elementOf(kind, kind.read(options), undefined, checkChildren(kind.name, children));
}
