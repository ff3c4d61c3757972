// Which node of the last frame each child of this frame is. A key decides, and otherwise the kind
// and the slot do. Where slots have shifted, as in a list that has grown, the content is the clue.
import type { Rule } from './rules.js';
import { type Element, isInside, type Node, type Slots } from './view.js';
import { stemOf } from './words.js';

/** Past this many pairs, the children of a list that has changed its length are matched in order. */
const MOST_PAIRS: number = 2500;

/** The likeness of two views of one kind that share a text or a row. */
const SAME_CONTENT: number = 5;

export function isSameList(one: readonly unknown[], other: readonly unknown[]): boolean {
  if (one.length !== other.length) return false;
  for (let index = 0; index < one.length; index++)
    if (!Object.is(one[index], other[index])) return false;
  return true;
}

function isSameValue(rule: Rule, one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  if (one === undefined || other === undefined) return false;
  // Programs make their callbacks anew for each frame, and no callback changes the picture.
  if (rule.type === 'callback') return true;
  if (rule.type === 'record') return isSameRecord(rule.fields, one as object, other as object);
  if (rule.type === 'either') return rule.rules.some((each) => isSameValue(each, one, other));
  if (rule.type !== 'list' || !Array.isArray(one) || !Array.isArray(other)) return false;
  return (
    one.length === other.length &&
    one.every((each: unknown, index: number) => isSameValue(rule.of, each, other[index]))
  );
}

export function isSameRecord(
  rules: Readonly<Record<string, Rule>>,
  one: object,
  other: object,
): boolean {
  if (one === other) return true;
  let surplus = 0;
  for (const name in one) {
    const mine = (one as Record<string, unknown>)[name];
    const theirs = (other as Record<string, unknown>)[name];
    if (mine !== theirs && !isSameValue(rules[name], mine, theirs)) return false;
    if (theirs === undefined && !(name in other)) return false;
    surplus++;
  }
  for (const _ in other) surplus--;
  return surplus === 0;
}

export function canBe(node: Node, { type, options }: Element): boolean {
  return node.element.type === type && node.options.key === options.key;
}

/** Its text, or for a menu what its rows are known by. */
function labelsOf({ kind, value }: Element): unknown[] {
  if (kind !== 'menu') return [value];
  const items = value as Slots<{ readonly key: unknown; readonly label: string }>;
  return items.map((item) => item && (item.key ?? stemOf(item.label)));
}

/** How much two descriptions have in common. It is 0 for views of two kinds. */
function likeness(one: Element | undefined, other: Element | undefined): number {
  if (!one || !other || one.type !== other.type) return 0;
  const labels = new Set(labelsOf(one));
  let score = 1 + Number(isSameRecord(one.type.options, one.options, other.options));
  for (const label of labelsOf(other)) if (label !== undefined && labels.has(label)) score += 4;
  for (const [slot, child] of one.children?.entries() ?? []) {
    score += likeness(child, other.children?.[slot]);
  }
  return score;
}

/** Gives each new child that has no match yet the old one that is most like it. */
function matchByContent(
  old: Slots<Node>,
  now: Slots<Element>,
  matches: (Node | undefined)[],
): void {
  const isInOrder = old.length * now.length > MOST_PAIRS;
  const pairs: { from: number; to: number; score: number }[] = [];
  for (const [to, element] of now.entries()) {
    if (!element || element.options.key !== undefined) continue;
    for (const from of isInOrder ? [to, to + old.length - now.length] : old.keys()) {
      const node = old[from];
      if (!node || !canBe(node, element)) continue;
      const distance = Math.abs(to - from) / (old.length + now.length);
      pairs.push({ from, to, score: likeness(node.element, element) - distance });
    }
  }
  const taken = new Set<number>();
  for (const { from, to } of pairs.sort((one, other): number => other.score - one.score)) {
    if (matches[to] || taken.has(from)) continue;
    matches[to] = old[from];
    taken.add(from);
  }
}

/** For each slot, the node that lasts into it, if one does. */
export function match(old: Slots<Node>, now: Slots<Element>): (Node | undefined)[] {
  const byKey = new Map<unknown, Node[]>();
  for (const node of old) {
    const key = node?.options.key;
    if (node && key !== undefined) byKey.set(key, [...(byKey.get(key) ?? []), node]);
  }
  const isKeyed = (slot: number): boolean => now[slot]?.options.key !== undefined;
  const keepsSlots =
    old.length === now.length &&
    old.every(
      (node, slot) => !node || !now[slot] || isKeyed(slot) === (node.options.key !== undefined),
    );
  const matches = now.map((element: Element | undefined, slot: number): Node | undefined => {
    // Children that share a key are told apart by their order.
    const node = isKeyed(slot) ? byKey.get(element?.options.key)?.shift() : keepsSlots && old[slot];
    return node && element && canBe(node, element) ? node : undefined;
  });
  if (!keepsSlots) matchByContent(old, now, matches);
  return matches;
}

/** Adds the nodes with state in a tree that has lost its slot. */
export function collectStateful(node: Node, found: Set<Node>): void {
  if (node.element.type.state) found.add(node);
  if (node.element.children) for (const child of node.children) collectStateful(child, found);
}

/**
 * Among nodes that have just lost their slots, takes one that this description continues. So
 * `isBusy ? column([banner, list]) : list` keeps the place in the list.
 */
export function takeMoved(dropped: Set<Node>, element: Element): Node | undefined {
  const isKeyed = element.options.key !== undefined;
  const moved = [...dropped].find(
    (node: Node) =>
      canBe(node, element) && (isKeyed || likeness(node.element, element) >= SAME_CONTENT),
  );
  for (const node of dropped) if (moved && isInside(node, moved)) dropped.delete(node);
  return moved;
}
