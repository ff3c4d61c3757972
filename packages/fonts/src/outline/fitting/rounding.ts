import { isWhole } from '../outline.js';

/** What a place, or a distance between two places, costs. */
export type Cost = (pixels: number) => number;

/** Flow below this is a rounding error. */
const LEAST_FLOW: number = 1e-9;

/**
 * Rounds each of many positions down or up, so that the sum of their costs is least. None moves by
 * as much as a pixel, and one that is whole stays.
 *
 * While each cost of a distance is convex, the best choice is a minimum cut (Kolmogorov and Zabih,
 * "What energy functions can be minimized via graph cuts?"): the items are the nodes, and those
 * that are left on the source's side round down.
 */
export class Rounding<Item extends { readonly position: number }> {
  /** What rounding up costs more than rounding down. Above 0 it is a link from the source. */
  readonly #excess: Map<Item, number> = new Map();
  /** What it costs that the first item rounds down while the second rounds up. */
  readonly #links: Map<Item, Map<Item, number>> = new Map();

  constructor(items: readonly Item[]) {
    for (const item of items) {
      this.#excess.set(item, 0);
      this.#links.set(item, new Map());
    }
  }

  addPlaceCost(item: Item, cost: Cost): void {
    const [down, up] = choicesFor(item.position);
    this.#addExcess(item, cost(up) - cost(down));
  }

  /** `cost` takes the place of `high` less that of `low`. */
  addDistanceCost(low: Item, high: Item, cost: Cost): void {
    const [lowDown, lowUp] = choicesFor(low.position);
    const [highDown, highUp] = choicesFor(high.position);
    const lowRises = cost(highDown - lowUp) - cost(highDown - lowDown);
    const thenHighRises = cost(highUp - lowUp) - cost(highDown - lowUp);
    this.#addExcess(low, lowRises);
    this.#addExcess(high, thenHighRises);
    this.#addLink(low, high, cost(highUp - lowDown) - cost(highDown - lowDown) - thenHighRises);
  }

  /** Each item's place. Call it once. */
  solve(): Map<Item, number> {
    for (;;) {
      const { cameFrom, end } = this.#search();
      if (end !== undefined) {
        this.#sendFlow(cameFrom, end);
        continue;
      }
      const placeOf = (item: Item): number => choicesFor(item.position)[cameFrom.has(item) ? 0 : 1];
      return new Map([...this.#excess.keys()].map((item: Item) => [item, placeOf(item)]));
    }
  }

  /** Goes breadth first from the source, up to the first item that has a link to the sink. */
  #search(): { cameFrom: Map<Item, Item | undefined>; end?: Item } {
    const cameFrom = new Map<Item, Item | undefined>();
    for (const [item, excess] of this.#excess)
      if (excess > LEAST_FLOW) cameFrom.set(item, undefined);
    for (const item of cameFrom.keys()) {
      if (this.#excessOf(item) < -LEAST_FLOW) return { cameFrom, end: item };
      for (const [next, room] of this.#linksOf(item)) {
        if (room > LEAST_FLOW && !cameFrom.has(next)) cameFrom.set(next, item);
      }
    }
    return { cameFrom };
  }

  #sendFlow(cameFrom: ReadonlyMap<Item, Item | undefined>, end: Item): void {
    const path = [end];
    for (let item = cameFrom.get(end); item; item = cameFrom.get(item)) path.unshift(item);
    const steps = path.slice(1).map((to: Item, index: number) => [path[index], to]);
    const rooms = steps.map(([from, to]): number => this.#linksOf(from).get(to) as number);
    const flow = Math.min(this.#excessOf(path[0]), -this.#excessOf(end), ...rooms);
    this.#addExcess(path[0], -flow);
    this.#addExcess(end, flow);
    for (const [from, to] of steps) {
      this.#addLink(from, to, -flow);
      this.#addLink(to, from, flow);
    }
  }

  #excessOf(item: Item): number {
    return this.#excess.get(item) as number;
  }

  #linksOf(item: Item): Map<Item, number> {
    return this.#links.get(item) as Map<Item, number>;
  }

  #addExcess(item: Item, cost: number): void {
    this.#excess.set(item, this.#excessOf(item) + cost);
  }

  #addLink(from: Item, to: Item, cost: number): void {
    const links = this.#linksOf(from);
    links.set(to, (links.get(to) ?? 0) + cost);
  }
}

function choicesFor(position: number): [down: number, up: number] {
  if (isWhole(position)) return [Math.round(position), Math.round(position)];
  return [Math.floor(position), Math.ceil(position)];
}
