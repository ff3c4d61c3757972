// Where the user is in a menu, and what each action does there. Nothing here knows of pixels.
import type { InputAction } from '@oledkit/core';
import { clamp, type Session } from '../screen/frame.js';
import { Item, type Slider } from './items.js';

/** The user's place in one list. */
export interface Place {
  selected: number;
  /** The selected row as the last frame had it, to find it again if rows come or go above it. */
  known?: { readonly index: number; readonly label: string };
  /** The first row that shows. */
  top: number;
  /** Pixels that a finger has dragged, and that are not yet a whole row. */
  dragged: number;
}

export interface MenuState {
  /** One for each open list, the outermost first. */
  readonly places: Place[];
  /** While a slider is open: the number when it opened, and now. */
  editing: { readonly first: number; value: number } | undefined;
  /** False for a menu on a page, until `select` enters it. Until then, `next` turns the page. */
  hasFocus: boolean;
}

export interface MenuRoot {
  readonly items: readonly Item[];
  readonly title: string;
  readonly backLabel: string;
  readonly onBack: (() => unknown) | undefined;
  readonly isOnPage: boolean;
}

export function placeAt(selected: number): Place {
  return { selected, top: 0, dragged: 0 };
}

/** The selected item, which the place follows when the items change. */
function follow(place: Place, items: readonly Item[]): Item | undefined {
  const { known, selected } = place;
  if (known?.index === selected && items[selected]?.label !== known.label) {
    // A label that is nowhere has changed, as one with a count in it does.
    const index = items.findIndex(({ label }: Item): boolean => label === known.label);
    if (index >= 0) place.selected = index;
  }
  const item: Item | undefined = items[place.selected];
  place.known = item && { index: place.selected, label: item.label };
  return item;
}

/** The open list of a menu, for one frame. The items may differ from those of the frame before. */
export class Navigation {
  readonly state: MenuState;
  readonly title: string;
  /** With a last row that leads back, so that `next` and `select` reach everything. */
  readonly items: readonly Item[];
  readonly place: Place;
  /** The open slider, if there is one. */
  readonly slider: Slider | undefined;
  /** Whether there is anywhere to go back to. */
  readonly canLeave: boolean;
  readonly #root: MenuRoot;
  readonly #session: Session;

  constructor(root: MenuRoot, state: MenuState, session: Session) {
    const { places } = state;
    let { items, title } = root;
    for (let depth = 0; depth < places.length - 1; depth++) {
      const opened = follow(places[depth], items);
      if (opened?.parts.items) [items, title] = [opened.parts.items, opened.label];
      else places.length = depth + 1;
    }
    this.canLeave =
      places.length > 1 || root.onBack !== undefined || (root.isOnPage && state.hasFocus);
    const isChoice = items[0]?.parts.leaves === true;
    const back = new Item(root.backLabel, { icon: 'chevron-left' }, { leaves: true });
    this.items = this.canLeave && !isChoice ? [...items, back] : items;
    this.place = places[places.length - 1];
    follow(this.place, this.items);
    this.place.selected = clamp(this.place.selected, 0, this.items.length - 1);
    const selected = this.items[this.place.selected];
    if (!selected?.parts.slider) state.editing = undefined;
    this.slider = state.editing && selected.parts.slider;
    this.title = this.slider ? selected.label : title;
    this.state = state;
    this.#root = root;
    this.#session = session;
  }

  /** Says whether the action meant anything here. */
  act(action: InputAction): boolean {
    const { state, items, place, slider } = this;
    if (!state.hasFocus) {
      state.hasFocus = action === 'select';
      return state.hasFocus;
    }
    if (slider) this.#edit(slider, action);
    else if (action === 'back') return this.leave();
    else if (items.length === 0) return false;
    else if (action === 'select') this.#select(items[place.selected]);
    else
      place.selected = (place.selected + (action === 'next' ? 1 : items.length - 1)) % items.length;
    return true;
  }

  leave(): boolean {
    const { state } = this;
    if (state.places.length > 1) state.places.pop();
    else if (this.canLeave) {
      state.hasFocus = !this.#root.isOnPage;
      state.places[0] = placeAt(0);
      this.#session.watch(this.#root.onBack?.());
    }
    return this.canLeave;
  }

  /** Sets the open slider to the step nearest to `value`. */
  slideTo(slider: Slider, value: number): void {
    const { min, max, step } = slider;
    const stepped = value >= max ? max : min + step * Math.round((value - min) / step);
    // The rounding drops the noise of binary fractions.
    this.#report(slider, clamp(Number(stepped.toFixed(10)), min, max));
  }

  #select({ parts: { items, slider, onSelect, leaves } }: Item): void {
    if (items) {
      const chosen = items.findIndex(({ parts }: Item): boolean => parts.mark === 'chosen');
      this.state.places.push(placeAt(Math.max(0, chosen)));
    }
    if (slider) this.state.editing = { first: slider.value, value: slider.value };
    if (leaves) this.leave();
    this.#session.watch(onSelect?.());
  }

  #edit(slider: Slider, action: InputAction): void {
    const { first, value } = this.state.editing as NonNullable<MenuState['editing']>;
    const { min, max, step } = slider;
    if (action === 'next' || action === 'previous') {
      const wraps = action === 'next' && value >= max && !this.#session.hasPrevious;
      // From between two steps, to the nearer one in that direction.
      const steps = Number(((clamp(value, min, max) - min) / step).toFixed(6));
      const to = action === 'next' ? Math.floor(steps) + 1 : Math.ceil(steps) - 1;
      this.slideTo(slider, wraps || Number.isNaN(value) ? min : min + step * to);
      return;
    }
    if (action === 'back' && !Number.isNaN(first)) this.#report(slider, first);
    this.state.editing = undefined;
  }

  #report(slider: Slider, value: number): void {
    const { editing } = this.state;
    if (!editing || editing.value === value) return;
    editing.value = value;
    this.#session.watch(slider.onChange(value));
  }
}
