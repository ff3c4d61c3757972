// How a cursor keeps to its row while a program describes the list anew. A `key` settles it. Rows
// without one are known by their labels, though labels change, repeat and move.
import type { Slots } from '../screen/view.js';
import { shareAWord, sharedEnds, stemOf } from '../screen/words.js';
import type { Item } from './items.js';

export interface Found {
  readonly slot: number;
  /** False if it is only the likeliest row, under another label. */
  readonly isCertain: boolean;
}

/** The slots of the rows that have each name. */
type Index = ReadonlyMap<string, readonly number[]>;

function labelOf({ key, label }: Item): string {
  return key === undefined ? `label ${label}` : `${typeof key} ${key}`;
}

function stemmedLabelOf(item: Item): string {
  return item.key === undefined ? stemOf(labelOf(item)) : labelOf(item);
}

function indexOf(slots: Slots<Item>, nameOf: (item: Item) => string): Index {
  const index = new Map<string, number[]>();
  for (const [slot, item] of slots.entries()) {
    if (!item) continue;
    const name = nameOf(item);
    if (!index.get(name)?.push(slot)) index.set(name, [slot]);
  }
  return index;
}

export function hasSameLabels(old: Slots<Item>, now: Slots<Item>): boolean {
  return (
    old.length === now.length &&
    old.every((item, slot) => item?.key === now[slot]?.key && item?.label === now[slot]?.label)
  );
}

/** The labels that two rows have at once, as Start and Stop do. They say little about a row. */
export function repeatedLabels(slots: Slots<Item>): string[] {
  return [...indexOf(slots, labelOf)].filter(([, where]) => where.length > 1).map(([name]) => name);
}

/** Adds the labels that repeat, and those that have taken the place of one that did. */
export function noteRepeats(old: Slots<Item>, now: Slots<Item>, repeated: Set<string>): void {
  const before = indexOf(old, labelOf);
  for (const [slot, item] of old.length === now.length ? now.entries() : []) {
    const former = old[slot];
    const isHeir = item && former && repeated.has(labelOf(former)) && !before.has(labelOf(item));
    if (isHeir) repeated.add(labelOf(item));
  }
  for (const label of repeatedLabels(now)) repeated.add(label);
}

/** Whether two rows were written in one place in the program. */
function haveSameCode(one: Item | undefined, other: Item | undefined): boolean {
  return String(one?.parts.callback) === String(other?.parts.callback);
}

/** Where a row would be if it kept its distance to the nearest known row in that direction. */
function slotBeside(
  old: Slots<Item>,
  slot: number,
  way: number,
  length: number,
  known: (item: Item) => number | undefined,
): number {
  for (let other = slot + way; other >= 0 && other < old.length; other += way) {
    const item = old[other];
    const there = item && known(item);
    if (there !== undefined) return there + slot - other;
  }
  return way < 0 ? slot : slot + length - old.length;
}

/** Where the row in `slot` is now, or undefined if it has gone. */
export function follow(
  old: Slots<Item>,
  slot: number,
  now: Slots<Item>,
  repeated: ReadonlySet<string>,
): Found | undefined {
  const row = old[slot] as Item;
  const [before, after] = [indexOf(old, labelOf), indexOf(now, labelOf)];
  const twins = before.get(labelOf(row)) as readonly number[];
  const namesakes = after.get(labelOf(row)) ?? [];
  const namesake = twins.length === namesakes.length ? namesakes[twins.indexOf(slot)] : undefined;
  const certain = (at: number | undefined): Found | undefined =>
    at === undefined ? at : { slot: at, isCertain: true };
  const hasSameSlots = old.length === now.length;
  if (hasSameSlots && namesakes.includes(slot)) return certain(slot);
  if (row.key !== undefined) return certain(namesake ?? namesakes[0]);

  // Two rows that swap their labels have not moved, if their callbacks have not.
  const staysPut =
    hasSameSlots &&
    haveSameCode(row, now[slot]) &&
    namesake !== undefined &&
    !haveSameCode(row, now[namesake]);
  if (staysPut) return { slot, isCertain: false };
  if (namesake !== undefined && !(hasSameSlots && repeated.has(labelOf(row))))
    return certain(namesake);

  const [oldStems, stems] = [old, now].map((slots) =>
    indexOf(slots, stemmedLabelOf).get(stemmedLabelOf(row)),
  );
  const isNew = (item: Item): boolean =>
    (after.get(labelOf(item))?.length ?? 0) > (before.get(labelOf(item))?.length ?? 0);
  if (oldStems?.length === 1 && stems?.length === 1 && isNew(now[stems[0]] as Item))
    return certain(stems[0]);

  const known = (item: Item): number | undefined => {
    const where = after.get(labelOf(item));
    return where?.length === 1 && !repeated.has(labelOf(item)) ? where[0] : undefined;
  };
  const likeness = (at: number): number => sharedEnds(row.label, (now[at] as Item).label);
  const [likeliest] = [-1, 1]
    .map((way: number): number => slotBeside(old, slot, way, now.length, known))
    .filter((at: number): boolean => {
      const item = now[at];
      return (
        item !== undefined && item.key === undefined && (isNew(item) || repeated.has(labelOf(item)))
      );
    })
    .sort((one: number, other: number): number =>
      twins.length > 1 ? 0 : likeness(other) - likeness(one),
    );
  return likeliest === undefined ? certain(namesake) : { slot: likeliest, isCertain: false };
}

/** Whether at least half of the rows are still there, or every row has kept a word in its place. */
export function isMostlyTheSame(old: Slots<Item>, now: Slots<Item>): boolean {
  const [before, after] = [old, now].map((slots) => slots.filter((item) => item !== undefined));
  const stems = indexOf(now, stemmedLabelOf);
  const kept = before.filter((item: Item): boolean => stems.has(stemmedLabelOf(item))).length;
  if (kept > 0 && 2 * kept >= Math.min(before.length, after.length)) return true;
  return (
    before.length > 0 &&
    before.length === after.length &&
    before.every((item, at) => item.key === undefined && shareAWord(item.label, after[at].label))
  );
}
