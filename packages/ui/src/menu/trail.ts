// A program may browse by showing one menu in place of another. The trail keeps the places that it
// went on from, so that going back restores them.
import type { InputEvent } from '@oledkit/core';
import { isBack } from '../screen/focus.js';
import type { Stage } from '../screen/view.js';
import { follow } from './follow.js';
import { isQuestion, type Place } from './place.js';

type Visit = Pick<Place, 'title' | 'slots' | 'cursor' | 'top'> & { readonly key: unknown };

const MOST_VISITS: number = 32;
const trails: WeakMap<Stage, Trail> = new WeakMap();

export class Trail {
  /** The latest event that worked a row which leads back. */
  retreat: InputEvent | undefined;
  readonly #visits: Visit[] = [];

  static of(stage: Stage): Trail {
    const trail = trails.get(stage) ?? new Trail();
    trails.set(stage, trail);
    return trail;
  }

  /** Notes the place from which an action ran. A question is never noted: it opens at its top. */
  note(key: unknown, { title, slots, cursor, top }: Place): void {
    if (isQuestion(title) || (key === undefined && title === '' && slots.length <= 2)) return;
    const visits = this.#visits;
    const last = visits.at(-1);
    const isAgain =
      last && last.key === key && last.title === title && last.slots[0]?.label === slots[0]?.label;
    if (isAgain) visits.pop();
    if (visits.push({ key, title, slots, cursor, top }) > MOST_VISITS) visits.shift();
  }

  /** If the user is going back to this list, moves its cursor to where it was. */
  restore(key: unknown, place: Place, event: InputEvent | undefined): void {
    if (!event || !(isBack(event) || event === this.retreat)) return;
    const visits = this.#visits;
    // The list that is being left may have a visit of its own.
    for (const visit of visits.slice(-2).reverse()) {
      const isHere = visit.key === key && visit.title === place.title;
      const found = isHere ? follow(visit.slots, visit.cursor, place.slots, new Set()) : undefined;
      if (!found?.isCertain) continue;
      place.cursor = found.slot;
      place.top = visit.top;
      visits.length = visits.indexOf(visit);
      return;
    }
  }
}
