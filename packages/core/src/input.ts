/** What a button, a knob or a gesture asks for, so that one menu serves them all. */
export type InputAction = 'next' | 'previous' | 'select' | 'back';

/** One step of input. Buttons and knobs give actions; a touch screen gives gestures. */
export type InputEvent =
  /**
   * `button` is `up`, `down`, `left` or `right` for a push of a joystick. A button of any other name
   * gives that name as its `button`, and as its `type` too.
   */
  | { readonly type: InputAction; readonly button?: string }
  /** `x` and `y` are in the pixels of the display's surface. */
  | { readonly type: 'tap' | 'long-press'; readonly x: number; readonly y: number }
  /** A finger is now at `x`, `y`, and has moved by `deltaX`, `deltaY` since the last event. */
  | {
      readonly type: 'drag';
      readonly x: number;
      readonly y: number;
      readonly deltaX: number;
      readonly deltaY: number;
    }
  /** A quick stroke that began at `x`, `y` and went in `direction`. It follows its drags. */
  | {
      readonly type: 'swipe';
      readonly x: number;
      readonly y: number;
      readonly direction: 'left' | 'right' | 'up' | 'down';
    };

/** Anything that gives input events: buttons, a knob, a touch screen, or a source of your own. */
export interface InputSource {
  /** The actions that it can give, if it knows. With no `previous`, a menu's numbers wrap round. */
  readonly actions?: readonly InputAction[];
  on(type: 'input', listener: (event: InputEvent) => unknown): unknown;
  off(type: 'input', listener: (event: InputEvent) => unknown): unknown;
}
