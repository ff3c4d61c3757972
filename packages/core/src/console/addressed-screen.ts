import type { Control } from './escape-filter.js';

/** A cursor goes no further than this, and text beyond it is dropped. */
const MOST_ROWS: number = 100;
const MOST_COLUMNS: number = 400;
const TAB_COLUMNS: number = 8;

/**
 * The screen of a program that moves the cursor and rewrites only what has changed, as `watch`
 * does. It follows the few codes that such programs use (ECMA-48, section 8.3).
 */
export class AddressedScreen {
  readonly #rows: string[][];
  #row: number;
  #column: number;
  #lastCharacter: string = ' ';

  /** It starts with these lines, and with the cursor after the last of them. */
  constructor(lines: readonly string[]) {
    this.#rows = lines.slice(-MOST_ROWS).map((line: string) => [...line].slice(0, MOST_COLUMNS));
    this.#row = Math.max(0, this.#rows.length - 1);
    this.#column = this.#rows.at(-1)?.length ?? 0;
  }

  /** The rows from the top, without the blank ones at the end. */
  get lines(): string[] {
    const lines = Array.from(this.#rows, (cells: string[] = []): string =>
      Array.from(cells, (cell: string = ' '): string => cell)
        .join('')
        .trimEnd(),
    );
    while (lines.at(-1) === '') lines.pop();
    return lines;
  }

  add(text: string): void {
    for (const character of text) {
      if (character === '\n') this.#newLine();
      else if (character === '\r') this.#column = 0;
      else if (character === '\b') this.#moveTo(this.#row, this.#column - 1);
      else if (character === '\t') this.#column += TAB_COLUMNS - (this.#column % TAB_COLUMNS);
      else if (!/\p{Cc}/u.test(character)) this.#put(character);
    }
  }

  follow({ command, numbers: [first = 0, second = 0] }: Control): void {
    const [row, column] = [this.#row, this.#column];
    const count = Math.min(MOST_COLUMNS, first || 1);
    if (command === 'H' || command === 'f') this.#moveTo(count - 1, (second || 1) - 1);
    else if (command === 'd') this.#moveTo(count - 1, column);
    else if (command === 'G') this.#moveTo(row, count - 1);
    else if (command === 'A') this.#moveTo(row - count, column);
    else if (command === 'B') this.#moveTo(row + count, column);
    else if (command === 'C') this.#moveTo(row, column + count);
    else if (command === 'D') this.#moveTo(row, column - count);
    else if (command === 'b') this.add(this.#lastCharacter.repeat(count));
    else if (command === 'X') this.#cells.fill(' ', column, column + count);
    else if (command === 'P') this.#cells.splice(column, count);
    else if (command === 'K')
      this.#cells.fill(' ', first ? 0 : column, first === 1 ? column + 1 : undefined);
    else if (command === 'J' && first === 0) {
      this.#cells.splice(column);
      this.#rows.splice(row + 1);
    }
  }

  /** The cells of the cursor's row. */
  get #cells(): string[] {
    this.#rows[this.#row] ??= [];
    return this.#rows[this.#row];
  }

  #moveTo(row: number, column: number): void {
    this.#row = Math.max(0, Math.min(MOST_ROWS - 1, row));
    this.#column = Math.max(0, Math.min(MOST_COLUMNS, column));
  }

  #newLine(): void {
    if (this.#row === MOST_ROWS - 1) this.#rows.shift();
    this.#moveTo(this.#row + 1, 0);
  }

  #put(character: string): void {
    this.#lastCharacter = character;
    if (this.#column < MOST_COLUMNS) this.#cells[this.#column++] = character;
  }
}
