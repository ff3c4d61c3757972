import { LINE_ENDING } from '../text/graphemes.js';

/** Control characters but the tab, and the two Unicode line endings. */
const CONTROL: RegExp = /[^\t -~\xa0-\u2027\u202a-\uffff]/g;

/** The end of a log: its last lines, and the last characters of each. */
export class LogTail {
  readonly #lineLimit: number;
  readonly #keptLength: number;
  readonly #finished: string[] = [];
  #open: string = '';
  /** After a carriage return, the next text replaces the open line. */
  #returned: boolean = false;

  /** A long line loses its start in steps of `keptLength`, and keeps at least that much. */
  constructor(lineLimit: number, keptLength: number) {
    this.#lineLimit = lineLimit;
    this.#keptLength = keptLength;
  }

  /** Oldest first. The line being written counts once it has text. */
  get lines(): readonly string[] {
    return this.#open === '' ? this.#finished : [...this.#finished, this.#open];
  }

  add(text: string): void {
    let start = 0;
    for (const { 0: control, index } of text.matchAll(CONTROL)) {
      this.#append(text.slice(start, index));
      start = index + 1;
      if (control === '\r') this.#returned = true;
      else if (control === '\b') this.#eraseCharacter();
      else if (LINE_ENDING.test(control)) this.#finishLine();
    }
    this.#append(text.slice(start));
  }

  clear(): void {
    this.#finished.length = 0;
    this.#open = '';
  }

  #append(text: string): void {
    if (text === '') return;
    const line = this.#returned ? text : this.#open + text;
    const spareSteps = Math.max(0, Math.floor(line.length / this.#keptLength) - 1);
    this.#open = line.slice(spareSteps * this.#keptLength);
    this.#returned = false;
  }

  #eraseCharacter(): void {
    this.#open = this.#open.slice(0, -2) + this.#open.slice(-2).replace(/.$/u, '');
  }

  #finishLine(): void {
    if (this.#finished.push(this.#open) > this.#lineLimit) this.#finished.shift();
    this.#open = '';
  }
}
