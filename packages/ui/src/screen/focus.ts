// Which nodes hear input, and in which order.
import type { InputEvent } from '@oledkit/core';
import { contains, isEmpty } from './boxes.js';
import { isInside, type Node } from './view.js';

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

/** The focus of one tree. It is on the topmost control, until the user picks another. */
export class Focus {
  node: Node | undefined;
  /** The topmost modal node. Nothing outside it hears input. */
  modal: Node | undefined;
  readonly #root: Node;
  #controls: readonly Node[] = [];
  /** The user's pick, which holds while the same control is topmost. */
  #pick: { readonly node: Node; readonly topmost: Node | undefined } | undefined;

  constructor(root: Node) {
    this.#root = root;
  }

  /** Finds it again, and refreshes the controls that gain or lose it. Says whether it moved. */
  find(): boolean {
    const players = playersIn(this.#root);
    const modal = players.findLast(({ role }: Node): boolean => role === 'modal');
    const heard = players.filter((node: Node): boolean => isInside(node, modal ?? this.#root));
    const isInner = (node: Node): boolean =>
      heard.some((other: Node) => other.role === 'control' && isInside(node.parent, other));
    this.#controls = heard.filter((node: Node) => node.role === 'control' && !isInner(node));
    const topmost = this.#controls.at(-1);
    const pick = this.#pick;
    const isPicked = pick && pick.topmost === topmost && this.#controls.includes(pick.node);
    const outer = isPicked ? pick.node : topmost;
    const focus = outer ? heard.findLast((node: Node): boolean => isInside(node, outer)) : modal;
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

  /** Offers an event to the innermost and topmost nodes first, and says whether one took it. */
  offer(event: InputEvent): boolean {
    const taker = this.#offerTo(this.modal ?? this.#root, event);
    taker?.refresh();
    const controls = this.#controls;
    const indexOf = (node?: Node): number => controls.findIndex((one) => isInside(node, one));
    const step = !taker && isSideways(event) ? stepOf(event) : 0;
    const picked = controls[taker ? indexOf(taker) : indexOf(this.node) + step];
    const moves = picked !== undefined && !isInside(this.node, picked);
    if (moves) {
      this.#pick = { node: picked, topmost: controls.at(-1) };
      picked.stage.refocus();
    }
    return taker !== undefined || moves || this.modal !== undefined;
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
