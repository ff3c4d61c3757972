import { checkCallback, checkObject, optionChecker } from '@oledkit/core/internal';
import type { View } from '../screen/view.js';
import { JsonReader } from './reader.js';

/** Says that a menu item was worked. */
export interface ItemReport {
  /** The item's `key`, or its label if it has none. */
  readonly key: string | number;
  /** The value that was chosen. An action has none. */
  readonly value?: unknown;
}

/** How a view made from JSON talks back. */
export interface ViewFromJsonOptions {
  /**
   * Hears each menu item that is worked. `item` is that item's own object in the JSON. An item
   * shows the value that it was given, so store the value in `item.value` and make the view again.
   */
  readonly onItem?: (report: ItemReport, item: Record<string, unknown>) => unknown;
}

const checkKeys = optionChecker('viewFromJson', 'onItem');

/**
 * Makes a view from parsed JSON, such as `{ "kind": "meter", "value": 22, "max": 40 }`. `kind` names
 * the view's function, and the other keys are its first argument and its options. A string is text.
 * An error names the path to the fault. The JSON cannot make it read a file or run anything.
 */
export function viewFromJson(json: unknown, options: ViewFromJsonOptions = {}): View {
  checkObject('options', '{ onItem }', options);
  checkKeys(options);
  const { onItem = (): void => {} } = options;
  checkCallback('onItem', onItem);
  return new JsonReader(onItem).readView(json);
}
