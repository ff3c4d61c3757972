// The keys of the keyboard, and what each input does to them. Nothing here knows of pixels.
//
// A knob or two buttons pick a row, and then a key in it. That takes about 4 clicks of a knob for
// a character, where one wheel of all 95 takes 24.
import type { InputEvent } from '@oledkit/core';
import { directionOf, stepOf } from '../screen/focus.js';

const DIGITS: string = '1234567890';
const LAYERS: Readonly<Record<string, readonly string[]>> = {
  abc: ['abcdefghij', 'klmnopqrst', 'uvwxyz.-_ ', DIGITS],
  ABC: ['ABCDEFGHIJ', 'KLMNOPQRST', 'UVWXYZ!?@ ', DIGITS],
  '#+=': ['!@#$%&*+=?', '.,:;-_/\\\'"', '()[]{}<>|~', '^`€£°äöüéñ'],
};

export class Keys {
  text: string;
  row: number = 0;
  /** Undefined while a whole row is selected. */
  column: number | undefined;
  /** Whether the latest input typed a character. */
  hasTyped: boolean = false;
  #layer: string = 'abc';
  readonly #maxLength: number;

  constructor(text: string, maxLength: number) {
    this.text = text;
    this.#maxLength = maxLength;
  }

  /** A key is a character, the name of a layer, `delete`, `done` or `cancel`. */
  get rows(): readonly (readonly string[])[] {
    const others = Object.keys(LAYERS).filter((name: string): boolean => name !== this.#layer);
    const characters = LAYERS[this.#layer].map((row: string): string[] => [...row]);
    return [...characters, ['delete', ...others, 'done', 'cancel']];
  }

  /** Works a key, and gives it. */
  press(row: number, column: number): string {
    const key = this.rows[row][column];
    const characters = [...this.text];
    if (key === 'delete') this.text = characters.slice(0, -1).join('');
    else if (key in LAYERS) this.#layer = key;
    else if (key.length === 1 && characters.length < this.#maxLength) {
      this.text += key;
      this.hasTyped = true;
    }
    return key;
  }

  /** Takes a button, a click of a knob or a push of a joystick. Gives the key that it worked. */
  act(event: InputEvent, hasPrevious: boolean, isFree: boolean): string | undefined {
    const { row, column } = this;
    if (directionOf(event) && stepOf(event) !== 0) this.#steer(event);
    else if (stepOf(event) !== 0) this.#step(stepOf(event), hasPrevious);
    else if (event.type === 'back') {
      this.column = undefined;
      if (column === undefined || isFree) return 'cancel';
    } else if (event.type === 'select' && column === undefined) this.column = 0;
    else if (event.type === 'select' && column !== undefined) {
      const key = this.press(row, column);
      // `delete` is often wanted again, and after a change of layer a character is.
      if (!isFree && key !== 'delete') this.column = undefined;
      if (!isFree && key in LAYERS) this.row = 0;
      return key;
    }
    return undefined;
  }

  #step(step: number, hasPrevious: boolean): void {
    const { rows, row, column } = this;
    const { length } = rows[row];
    if (column === undefined) this.row = (row + step + rows.length) % rows.length;
    // With two buttons, the way out of a row is to go past its end.
    else if (column + step === length && !hasPrevious) this.column = undefined;
    else this.column = (column + step + length) % length;
  }

  #steer(event: InputEvent): void {
    const { rows, row, column = 0 } = this;
    const step = stepOf(event);
    const { length } = rows[row];
    if (directionOf(event) === 'left' || directionOf(event) === 'right') {
      this.column = this.column === undefined ? 0 : (column + step + length) % length;
      return;
    }
    this.row = (row + step + rows.length) % rows.length;
    this.column = Math.floor((column * rows[this.row].length) / length);
  }
}
