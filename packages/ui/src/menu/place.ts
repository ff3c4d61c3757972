import { clamp } from '../screen/boxes.js';
import { hasNumber } from '../screen/lettering.js';
import type { Slots } from '../screen/view.js';
import { shareAWord, stemOf } from '../screen/words.js';
import { follow, hasSameLabels, isMostlyTheSame, noteRepeats, repeatedLabels } from './follow.js';
import type { Item } from './items.js';

/** What the latest input did: it moved a cursor, changed a value, or ran the program's code. */
export type Cause = 'move' | 'value' | 'action';

/**
 * What became of the selected row. It is the `same`, it seems to be `relabeled`, it is `lost`, or
 * the whole list is `replaced`.
 */
export type Outcome = 'same' | 'relabeled' | 'lost' | 'replaced';

const MOST_REPEATED_LABELS: number = 256;

export function isQuestion(title: string): boolean {
  // The others are the full-width and the Arabic question mark.
  return /[?\uff1f\u061f]\s*$/.test(title);
}

/** The user's place in one list. */
export class Place {
  title: string;
  slots: Slots<Item>;
  /** The selected slot. The row that leads back comes after the last one. */
  cursor: number;
  /** The first row that shows, and the pixels that a finger has dragged beyond it. */
  top: number = 0;
  dragged: number = 0;
  #repeated: Set<string>;

  constructor(title: string, slots: Slots<Item>) {
    this.title = title;
    this.slots = slots;
    this.#repeated = new Set(repeatedLabels(slots));
    const chosen = slots.findIndex((item?: Item): boolean => item?.parts.mark === 'chosen');
    this.cursor = chosen < 0 ? this.slotAt(0) : chosen;
  }

  /** The index of the selected row, among those that show. */
  get index(): number {
    let index = 0;
    for (let slot = 0; slot < this.cursor; slot++) if (this.slots[slot]) index++;
    return index;
  }

  /** The slot of the row with that index. */
  slotAt(index: number): number {
    let passed = 0;
    const slot = this.slots.findIndex((item?: Item) => item !== undefined && passed++ === index);
    return slot < 0 ? this.slots.length : slot;
  }

  /** Takes the list as it is now. A list that is `replaced` needs a new place. */
  update(title: string, slots: Slots<Item>, cause: Cause): Outcome {
    const { slots: old, cursor, index } = this;
    const hasSameRows = hasSameLabels(old, slots);
    if (this.#isRetitled(title, slots, cause)) return 'replaced';
    this.title = title;
    this.slots = slots;
    if (hasSameRows) return 'same';

    const isOnBack = old[cursor] === undefined;
    const found = isOnBack ? undefined : follow(old, cursor, slots, this.#repeated);
    // A new language changes every label at once, and so may one event for rows of Start and Stop.
    const isReworded =
      old.length === slots.length && (cause === 'value' || this.#keepsRepeats(old));
    if (!found?.isCertain && !isReworded && !isMostlyTheSame(old, slots)) return 'replaced';
    if (this.#repeated.size > MOST_REPEATED_LABELS) this.#repeated.clear();
    noteRepeats(old, slots, this.#repeated);
    const last = slots.filter(Boolean).length - 1;
    this.cursor = isOnBack ? slots.length : (found?.slot ?? this.slotAt(clamp(index, 0, last)));
    // The row stays at its height on the glass.
    this.top += this.index - index;
    return isOnBack || found?.isCertain ? 'same' : found ? 'relabeled' : 'lost';
  }

  #keepsRepeats(old: Slots<Item>): boolean {
    return repeatedLabels(old).length > 0 && repeatedLabels(this.slots).length > 0;
  }

  /** A title that changes by itself, as a clock does, is no sign of another list. */
  #isRetitled(title: string, slots: Slots<Item>, cause: Cause): boolean {
    if (title === this.title) return false;
    const isReworded = stemOf(title) !== stemOf(this.title);
    if (isQuestion(title) && (isReworded || cause === 'action')) return true;
    if (cause !== 'action' || !isReworded) return false;
    const othersOf = (list: Slots<Item>): Slots<Item> =>
      list.filter((_, slot) => slot !== this.cursor);
    const isAkin = shareAWord(title, this.title) || (hasNumber(title) && hasNumber(this.title));
    const isKeyed = this.slots[this.cursor]?.key !== undefined;
    return !isKeyed && (!isAkin || !hasSameLabels(othersOf(this.slots), othersOf(slots)));
  }
}
