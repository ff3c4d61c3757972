import { messageOf } from '@oledkit/core/internal';
import type { Element, Slots, Stage } from '../screen/view.js';
import { spinner } from '../views/spinner.js';
import type { MenuItems } from './item-types.js';
import { checkItems, Item, type Loader } from './items.js';

/** The items of an open list that a function gives. */
export class Loading {
  readonly #stage: Stage;
  #abort: AbortController = new AbortController();
  /** Undefined while the function gives its items at once. It is then called for each frame. */
  #slots: Slots<Item> | undefined;
  #isStale: boolean = false;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  itemsFrom(loader: Loader): Slots<Item> {
    if (this.#slots && !this.#isStale) return this.#slots;
    if (this.#isStale) this.cancel();
    this.#isStale = false;
    const { signal } = this.#abort;
    const result = loader({ signal });
    if (typeof (result as Promise<MenuItems>)?.then !== 'function') {
      this.#slots = undefined;
      return checkItems(result as MenuItems);
    }
    const loading = Promise.resolve(result)
      .then(checkItems)
      .catch((error: unknown) => [this.#failure(error)]);
    this.#stage.watch(
      loading.then((slots: Slots<Item>): void => {
        if (!signal.aborted) this.#slots = slots;
      }),
    );
    this.#slots ??= [new Item('…', { key: 'loading' }, { value: spinner() as Element })];
    return this.#slots;
  }

  /** Loads again, as the rows hold the values that they were made with. They stay meanwhile. */
  reload(): void {
    this.#isStale = true;
  }

  cancel(): void {
    this.#abort.abort();
    this.#abort = new AbortController();
  }

  /** A row that says what went wrong. Selecting it tries again. */
  #failure(error: unknown): Item {
    const callback = (): void => {
      this.#slots = undefined;
    };
    return new Item(messageOf(error), { key: 'failure', icon: 'warning' }, { callback, sends: [] });
  }
}
