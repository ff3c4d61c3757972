// Reads SVG path data (SVG 2, section 9.3.9).
import { OledError } from '../errors.js';
import { quote } from '../support/checks.js';

/** What the commands are told to, in absolute coordinates. */
interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void;
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  ellipticalArcTo(
    radiusX: number,
    radiusY: number,
    rotation: number,
    large: boolean,
    clockwise: boolean,
    x: number,
    y: number,
  ): void;
  closePath(): void;
}

type Pair = [x: number, y: number];

const COMMANDS: string = 'MLHVCSQTAZmlhvcsqtaz';
const NUMBER: RegExp = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const SEPARATOR: RegExp = /\s*,?\s*/y;
const QUOTED_CHARACTERS: number = 16;

export function parseSvgPath(text: string, pen: Pen): void {
  if (text !== '') new SvgPathParser(text, pen).parse();
}

class SvgPathParser {
  readonly #text: string;
  readonly #pen: Pen;
  #index: number = 0;
  #command: string = '';
  #point: Pair = [0, 0];
  #start: Pair = [0, 0];
  /** The last control point, which `S` mirrors after a cubic and `T` after a quadratic. */
  #control: Pair = [0, 0];
  #mirroredBy: string = '';

  constructor(text: string, pen: Pen) {
    this.#text = text;
    this.#pen = pen;
  }

  parse(): void {
    this.#skipTo(0);
    while (this.#index < this.#text.length) {
      this.#readCommand();
      this.#point = this.#draw(this.#command.toUpperCase());
    }
  }

  /** Numbers with no letter before them repeat the last command, and a move repeats as a line. */
  #readCommand(): void {
    const letter = this.#text[this.#index];
    if (this.#command === '' && letter !== 'M' && letter !== 'm') {
      throw this.#error(letter === '<' ? 'only the d attribute of a <path>' : 'M or m to start');
    }
    if (COMMANDS.includes(letter)) {
      this.#command = letter;
      this.#skipTo(this.#index + 1);
    } else if (!/[\d.+-]/.test(letter) || this.#command === 'Z' || this.#command === 'z') {
      throw this.#error('a command (one of M L H V C S Q T A Z)');
    } else if (this.#command === 'M') this.#command = 'L';
    else if (this.#command === 'm') this.#command = 'l';
  }

  /** Reads one command's arguments and draws it. Returns where that leaves the pen. */
  #draw(kind: string): Pair {
    const [x, y] = this.#point;
    const mirrored: Pair =
      this.#mirroredBy === kind ? [2 * x - this.#control[0], 2 * y - this.#control[1]] : [x, y];
    this.#mirroredBy = '';
    switch (kind) {
      case 'M':
        this.#start = this.#pair();
        this.#pen.moveTo(...this.#start);
        return this.#start;
      case 'L':
        return this.#line(this.#pair());
      case 'H':
        return this.#line([this.#coordinate(x), y]);
      case 'V':
        return this.#line([x, this.#coordinate(y)]);
      case 'C':
      case 'S':
        return this.#cubic(kind === 'S' ? mirrored : this.#pair(), this.#pair(), this.#pair());
      case 'Q':
      case 'T':
        return this.#quadratic(kind === 'T' ? mirrored : this.#pair(), this.#pair());
      case 'A':
        return this.#arc();
      default:
        this.#pen.closePath();
        return this.#start;
    }
  }

  #line(end: Pair): Pair {
    this.#pen.lineTo(...end);
    return end;
  }

  #cubic(first: Pair, second: Pair, end: Pair): Pair {
    this.#pen.bezierCurveTo(...first, ...second, ...end);
    this.#control = second;
    this.#mirroredBy = 'S';
    return end;
  }

  #quadratic(control: Pair, end: Pair): Pair {
    this.#pen.quadraticCurveTo(...control, ...end);
    this.#control = control;
    this.#mirroredBy = 'T';
    return end;
  }

  #arc(): Pair {
    const radii: Pair = [this.#number(), this.#number()];
    const rotation = this.#number();
    const large = this.#flag();
    const clockwise = this.#flag();
    const end = this.#pair();
    this.#pen.ellipticalArcTo(...radii, rotation, large, clockwise, ...end);
    return end;
  }

  #pair(): Pair {
    return [this.#coordinate(this.#point[0]), this.#coordinate(this.#point[1])];
  }

  /** A lower-case command counts from the pen. */
  #coordinate(current: number): number {
    return this.#number() + (this.#command >= 'a' ? current : 0);
  }

  #number(): number {
    NUMBER.lastIndex = this.#index;
    const value = Number(NUMBER.exec(this.#text)?.[0]);
    if (!Number.isFinite(value)) throw this.#error(`a finite number for ${this.#command}`);
    this.#skipTo(NUMBER.lastIndex);
    return value;
  }

  /** A flag is one digit, so minifiers run it into what follows: `a1 1 0 011 1`. */
  #flag(): boolean {
    const digit = this.#text[this.#index];
    if (digit !== '0' && digit !== '1') throw this.#error(`a flag, 0 or 1, for ${this.#command}`);
    this.#skipTo(this.#index + 1);
    return digit === '1';
  }

  /** Moves to `index` and past any separator there. */
  #skipTo(index: number): void {
    SEPARATOR.lastIndex = index;
    SEPARATOR.test(this.#text);
    this.#index = SEPARATOR.lastIndex;
  }

  #error(expected: string): OledError {
    const rest = this.#text.slice(this.#index, this.#index + QUOTED_CHARACTERS);
    return new OledError(
      'INVALID_ARGUMENT',
      `SVG path data needs ${expected} at character ${this.#index + 1}, ` +
        (rest === '' ? 'but it ends there.' : `not ${quote(rest)}.`),
    );
  }
}
