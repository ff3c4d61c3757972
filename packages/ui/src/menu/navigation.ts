// Where the user is in a menu, and what each action does there. Nothing here knows of pixels.
import type { InputEvent } from '@oledkit/core';
import { clamp } from '../screen/boxes.js';
import type { Slots, Stage } from '../screen/view.js';
import { Item, type Slider } from './items.js';
import { Loading } from './loading.js';
import { type Cause, type Outcome, Place } from './place.js';
import { Trail } from './trail.js';

/** The outermost list, as one frame describes it. */
export interface MenuRoot {
  readonly key: unknown;
  readonly slots: Slots<Item>;
  readonly title: string;
  readonly backLabel: string;
  /** What `back` does in it, if anything. */
  readonly leave: (() => void) | undefined;
}

export const BACK_KEY: string = '\0back';

export class Navigation {
  /** The rows of the open list. A last one leads back, so `next` and `select` reach everything. */
  rows: readonly Item[] = [];
  /** Whether the selected row has opened its slider, its dialog or its view. */
  isOpen: boolean = false;
  /** For a slider: the number when it opened, and now. */
  first: number = 0;
  number: number = 0;
  /** Counts the moves of the cursor and the things that were opened. */
  turn: number = 0;
  /** One for each open list, the outermost first. */
  readonly #levels: { place: Place; readonly loading: Loading }[] = [];
  readonly #stage: Stage;
  #root!: MenuRoot;
  #cause: Cause = 'move';
  #causeEvent: InputEvent | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#causeEvent = stage.lastEvent;
  }

  get place(): Place {
    return this.#levels[this.#levels.length - 1].place;
  }

  get isInner(): boolean {
    return this.#levels.length > 1;
  }

  /** The index of the selected row. */
  get selected(): number {
    return Math.min(this.place.index, this.rows.length - 1);
  }

  get item(): Item | undefined {
    return this.rows[this.selected];
  }

  /** Takes the menu as it is now, and says what became of the row that was selected. */
  update(root: MenuRoot): Outcome {
    const levels = this.#levels;
    const cause = this.#stage.lastEvent === this.#causeEvent ? this.#cause : 'action';
    this.#root = root;
    if (levels.length === 0) this.#descend(root.title, root.slots);
    let { title, slots } = root;
    let outcome: Outcome = 'same';
    let isRelabeled = false;
    const asked = this.isOpen && this.item?.parts.confirm !== undefined ? this.#path() : undefined;
    for (const [depth, level] of levels.entries()) {
      // Only the outermost title is the menu's own, and a key outranks it.
      if (depth > 0 || root.key !== undefined) level.place.title = title;
      outcome = level.place.update(title, slots, cause);
      isRelabeled ||= outcome === 'relabeled';
      if (outcome === 'replaced') level.place = this.#placeIn(title, slots, depth);
      const opened = level.place.slots[level.place.cursor];
      const items = outcome === 'lost' || outcome === 'replaced' ? undefined : opened?.parts.items;
      if (depth === levels.length - 1) break;
      if (!opened || !items) {
        while (levels.length > depth + 1) this.#ascend();
        outcome = 'lost';
        break;
      }
      title = opened.label;
      slots = typeof items === 'function' ? levels[depth + 1].loading.itemsFrom(items) : items;
    }
    // If a row on the way here may be another one, so may all that it holds.
    if (isRelabeled && outcome === 'same') outcome = 'relabeled';
    const rows = this.place.slots.filter((item) => item !== undefined);
    const hasBack = (this.isInner || root.leave) && !rows[0]?.parts.leaves;
    if (hasBack)
      rows.push(
        new Item(root.backLabel, { key: BACK_KEY, icon: 'chevron-left' }, { leaves: true }),
      );
    this.rows = rows;
    if (!hasBack && rows.length > 0 && this.place.index >= rows.length) {
      this.place.cursor = this.place.slotAt(rows.length - 1);
      outcome = 'lost';
    }
    const { slider, confirm, view, entry } = this.item?.parts ?? {};
    // A question or an entry that may now be about another row is withdrawn.
    const isKept = outcome === 'same' || (outcome === 'relabeled' && (slider || view));
    if (!isKept || !(slider || confirm !== undefined || view || entry)) this.isOpen = false;
    // Even a label that changes only in a number may name another thing, as "Job 18" does.
    if (asked !== undefined && asked !== this.#path()) this.isOpen = false;
    if (outcome !== 'same' && outcome !== 'relabeled') this.turn++;
    return outcome;
  }

  moveTo(index: number): void {
    if (index !== this.selected) this.turn++;
    this.place.cursor = this.place.slotAt(index);
    this.#note('move');
  }

  select(): void {
    const { item } = this;
    if (!item) return;
    const { items, slider, confirm, view, entry, leaves, sends } = item.parts;
    this.#note('move');
    if (items) this.#descend(item.label, typeof items === 'function' ? [] : items);
    else if (slider || confirm !== undefined || view || entry) {
      this.isOpen = true;
      this.turn++;
      this.first = this.number = slider?.value ?? 0;
    } else {
      if (leaves) this.back();
      if (sends) this.report(item, sends);
    }
  }

  /** Closes whatever is open, and says whether there was anywhere to go. */
  back(): boolean {
    const { leave, title, slots } = this.#root;
    this.#note('move');
    if (this.isOpen) this.isOpen = false;
    else if (this.isInner) this.#ascend();
    else if (!leave) return false;
    else {
      this.#levels[0].place = new Place(title, slots);
      Trail.of(this.#stage).retreat = this.#stage.lastEvent;
      this.#note('action');
      leave();
    }
    return true;
  }

  cancelLoading(): void {
    for (const { loading } of this.#levels) loading.cancel();
  }

  /** Calls the program. */
  report({ label, parts }: Item, values: readonly unknown[]): void {
    const { loading, place } = this.#levels[this.#levels.length - 1];
    const isAction = values.length === 0;
    this.#note(isAction ? 'action' : 'value');
    if (isAction && !this.isInner) {
      const trail = Trail.of(this.#stage);
      if (label.startsWith('..') || label === this.#root.backLabel)
        trail.retreat = this.#stage.lastEvent;
      else trail.note(this.#root.key, place);
    }
    const result = parts.callback?.(...(values as [never]));
    this.#stage.watch(result);
    if (isAction) return;
    if (result instanceof Promise)
      this.#stage.watch(
        result.then(
          () => loading.reload(),
          () => {},
        ),
      );
    else loading.reload();
  }

  /** Moves the open slider by one step, up if `way` is 1 and down if it is -1. */
  step(slider: Slider, way: number, wraps: boolean): void {
    const { min, max, step } = slider;
    const value = this.number;
    // From between two steps, to the nearer one in that direction.
    const steps = Number(((clamp(value, min, max) - min) / step).toFixed(6));
    const next = min + step * (way > 0 ? Math.floor(steps) + 1 : Math.ceil(steps) - 1);
    if (Number.isNaN(value) || (wraps && way > 0 && value >= max)) this.slideTo(slider, min);
    else this.slideTo(slider, wraps && way < 0 && value <= min ? max : next);
  }

  /** Sets the open slider to the step nearest to `value`. */
  slideTo({ min, max, step }: Slider, value: number): void {
    const stepped = value >= max ? max : min + step * Math.round((value - min) / step);
    // The rounding drops the noise of binary fractions.
    this.setNumber(clamp(Number(stepped.toFixed(10)), min, max));
  }

  setNumber(value: number): void {
    this.#note('value');
    if (value === this.number || Number.isNaN(value)) return;
    this.number = value;
    this.report(this.item as Item, [value]);
  }

  /** Names the selected row, and each row that was opened on the way to it. */
  #path(): string {
    const rows = this.#levels.map(({ place }) => place.slots[place.cursor]);
    return rows.map((row?: Item) => row?.key ?? row?.label).join('\n');
  }

  #note(cause: Cause): void {
    this.#cause = cause;
    this.#causeEvent = this.#stage.lastEvent;
  }

  #placeIn(title: string, slots: Slots<Item>, depth: number): Place {
    const place = new Place(title, slots);
    if (depth === 0) Trail.of(this.#stage).restore(this.#root.key, place, this.#stage.lastEvent);
    return place;
  }

  #descend(title: string, slots: Slots<Item>): void {
    const place = this.#placeIn(title, slots, this.#levels.length);
    this.#levels.push({ place, loading: new Loading(this.#stage) });
    this.turn++;
  }

  #ascend(): void {
    this.#levels.pop()?.loading.cancel();
    this.isOpen = false;
    this.turn++;
  }
}
