/** What the service tells those who listen. These forms are kept for good. */
export type ServiceEvent =
  /** A button, by its name in --buttons. The knob's push is the button "knob". */
  | { readonly type: 'press' | 'long-press'; readonly button: string }
  /** One click of the knob. */
  | { readonly type: 'clockwise' | 'counterclockwise' }
  /** A menu item was worked. It has no `page` if it was in a notice, and an action has no `value`. */
  | {
      readonly type: 'item';
      readonly page?: string;
      readonly key: string | number;
      readonly value?: unknown;
    };

export const KNOB: string = 'knob';
