import { invalid } from '@oledkit/core/internal';
import { Element, type View } from '../screen/view.js';
import { text } from './text.js';

/** A string or a number is `text`. The rest show nothing, so `isOn && icon('bolt')` works. */
export type Child = View | string | number | boolean | null | undefined;

/** Undefined for a child that shows nothing. */
export function elementOf(name: string, child: Child): Element | undefined {
  if (child instanceof Element) return child;
  if (child === null || child === undefined || typeof child === 'boolean' || child === '') {
    return undefined;
  }
  if (typeof child === 'string' || typeof child === 'number') return text(child) as Element;
  throw invalid(name, 'a view, such as text("Hello") or column([…])', child);
}

export function elementsOf(owner: string, children: readonly Child[]): Element[] {
  if (!Array.isArray(children)) {
    throw invalid(`The children of ${owner}`, `an array, as in ${owner}([one, other])`, children);
  }
  const elements: Element[] = [];
  for (const child of children) {
    const element = child instanceof Element ? child : elementOf(`Each child of ${owner}`, child);
    if (element) elements.push(element);
  }
  return elements;
}
