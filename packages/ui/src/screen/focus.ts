// Which nodes hear input, and in which order.
import type { InputEvent } from '@oledkit/core';
import { contains, isEmpty, overlapOf } from './boxes.js';
import { isInside, isOnPage, type Node } from './view.js';

/** The way that a joystick was pushed, if the event came from one. */
export function directionOf(event: InputEvent): string | undefined {
  return 'button' in event && event.button !== event.type ? event.button : undefined;
}

/** 1 for `next`, -1 for `previous`, and 0 for any other event. */
export function stepOf({ type }: InputEvent): number {
  return type === 'next' ? 1 : type === 'previous' ? -1 : 0;
}

export function isSideways(event: InputEvent): boolean {
  return directionOf(event) === 'left' || directionOf(event) === 'right';
}

/** Whether it is `back`, or one of the gestures that stand for it. */
export function isBack(event: InputEvent): boolean {
  if (event.type === 'swipe') return event.direction === 'right';
  return event.type === 'back' || event.type === 'long-press';
}

/** The nodes that have a role, in the order of drawing. */
function playersIn(node: Node, found: Node[] = []): Node[] {
  if (node.isDeaf || isEmpty(node.box)) return found;
  if (node.role) found.push(node);
  for (const child of node.shown) playersIn(child, found);
  return found;
}

/** The controls that can have the focus: those with no other inside them, or drawn over them. */
function stopsAmong(controls: readonly Node[]): Node[] {
  return controls.filter((node: Node, index: number): boolean =>
    controls.slice(index + 1).every(({ box }: Node): boolean => !overlapOf(box, node.box)),
  );
}

/** The last one. Text that scrolls shows no cursor and works nothing, so any other comes first. */
function defaultAmong(stops: readonly Node[]): Node | undefined {
  return stops.findLast(({ element }: Node): boolean => element.kind !== 'scroll') ?? stops[0];
}

/** The focus of one tree. It is on the last control, until the user picks another. */
export class Focus {
  node: Node | undefined;
  /** The topmost modal node. Nothing outside it hears input. */
  modal: Node | undefined;
  readonly #root: Node;
  #controls: readonly Node[] = [];
  #stops: readonly Node[] = [];
  /** The user's pick, and the controls of that time. It holds until a new one would be the default. */
  #pick: { readonly node: Node; readonly among: readonly Node[] } | undefined;

  constructor(root: Node) {
    this.#root = root;
  }

  /** Finds it again, and refreshes the controls that gain or lose it. Says whether it moved. */
  find(): boolean {
    const players = playersIn(this.#root);
    const modal = players.findLast(({ role }: Node): boolean => role === 'modal');
    this.#controls = players.filter(
      (node: Node): boolean => node.role === 'control' && isInside(node, modal ?? this.#root),
    );
    this.#stops = stopsAmong(this.#controls);
    const focus = this.#picked() ?? defaultAmong(this.#stops) ?? modal;
    for (const node of players) {
      const hasFocus = isInside(focus, node);
      if (node.hasFocus !== hasFocus) node.refresh();
      node.hasFocus = hasFocus;
    }
    const hasMoved = focus !== this.node || modal !== this.modal;
    this.node = focus;
    this.modal = modal;
    return hasMoved;
  }

  /** Another screen covers this one. A dialog sees that it lost the focus when it comes back. */
  cover(): void {
    if (!this.modal) return;
    this.modal.hasFocus = false;
    this.modal.refresh();
  }

  /** Offers an event to the innermost and topmost nodes first, and says whether one took it. */
  offer(event: InputEvent): boolean {
    const { node } = this;
    const step = stepOf(event);
    const isAtEnd = step !== 0 && !isSideways(event) && node?.element.type.isAtEnd?.(node, step);
    if (isAtEnd && this.#stepOn(step)) return true;
    const taker = this.#offerTo(this.modal ?? this.#root, event);
    if (taker) {
      taker.refresh();
      if (taker.role === 'control' && !taker.hasFocus) this.#moveTo(taker);
      return true;
    }
    const hasMoved = isSideways(event)
      ? this.#moveTo(this.#stops[this.#stops.indexOf(node as Node) + step])
      : step !== 0 && this.#stepOn(step);
    return hasMoved || this.modal !== undefined;
  }

  /** The stop that the user's pick stands for. A menu may since have opened a view, or closed one. */
  #picked(): Node | undefined {
    const usual = defaultAmong(this.#stops);
    if (!this.#pick?.among.some((known: Node): boolean => isInside(usual, known))) return undefined;
    let picked: Node | undefined = this.#pick.node;
    while (picked && !this.#controls.includes(picked)) picked = picked.parent;
    return defaultAmong(this.#stops.filter((stop: Node) => isInside(stop, picked as Node)));
  }

  /** Goes on to the next control or the one before, as if they were all one list. */
  #stepOn(step: number): boolean {
    const from = this.node;
    if (!from || this.#stops.length < 2) return false;
    const index = this.#stops.indexOf(from) + step;
    // After the last control on a page comes the next page, unless a menu there has been entered.
    const wraps = from.isEntered || !isOnPage(from);
    const to = wraps ? this.#stops.at(index % this.#stops.length) : this.#stops[index];
    if (!to) return false;
    to.isEntered = from.isEntered && to.element.type === from.element.type && isOnPage(to);
    from.isEntered = false;
    to.element.type.arrive?.(to, step);
    return this.#moveTo(to);
  }

  #moveTo(node: Node | undefined): boolean {
    if (!node) return false;
    this.#pick = { node, among: this.#controls };
    node.stage.refocus();
    return true;
  }

  #offerTo(node: Node, event: InputEvent): Node | undefined {
    const isMissed = 'x' in event ? !contains(node.box, event) : node.role && !node.hasFocus;
    if (isMissed || node.isDeaf || isEmpty(node.box)) return undefined;
    for (let index = node.shown.length - 1; index >= 0; index--) {
      const taker = this.#offerTo(node.shown[index], event);
      if (taker) return taker;
    }
    return node.element.type.take?.(node, event) ? node : undefined;
  }
}
