import { checkSurface } from '../check-surface.js';
import type { Color } from '../drawing/color.js';
import { checkFinite, invalid } from '../support/checks.js';
import type { Surface } from '../surface.js';
import { layOut } from '../text/layout.js';
import { type TextOptions, textSettings } from '../text/options.js';
import { AddressedScreen } from './addressed-screen.js';
import { type Control, EscapeFilter } from './escape-filter.js';
import { LogTail } from './log-tail.js';
import { StreamDecoder } from './stream-decoder.js';

/** How a console looks, and where it is. Lengths are pixels. */
export interface TextConsoleOptions<Light extends Color = number>
  extends Pick<
    TextOptions<Light>,
    'font' | 'fill' | 'lineHeight' | 'letterSpacing' | 'tabSize' | 'scale' | 'antialias'
  > {
  /** The light or colour behind the text. Default 0. */
  readonly background?: Light;
  /** The left edge of the console. Default 0. */
  readonly x?: number;
  /** Its top edge. Default 0. */
  readonly y?: number;
  /** The width to which lines wrap. Default: up to the surface's right edge. */
  readonly width?: number;
  /** Default: down to the surface's bottom edge. */
  readonly height?: number;
}

/** A style shared with other text may hold these, which would move lines out of their rows. */
const SET_BY_CONSOLE: Partial<TextOptions> = {
  height: undefined,
  background: undefined,
  anchorX: undefined,
  anchorY: undefined,
  rotation: undefined,
};
/** Screens of digits that a long line keeps: ample for narrow letters and combining marks too. */
const KEPT_SCREENS: number = 8;
/** The control sequences that put the cursor in a given row. */
const PLACING_COMMANDS: string = 'Hfd';

/** A scrolling log on a surface. It keeps only what can be seen, however much is written. */
export class TextConsole {
  readonly #surface: Surface;
  readonly #box: readonly [x: number, y: number, width: number, height: number];
  readonly #background: Color;
  readonly #options: TextOptions<Color>;
  readonly #rows: number;
  readonly #tail: LogTail;
  #decoder: StreamDecoder = new StreamDecoder();
  #escapes: EscapeFilter = new EscapeFilter();
  /** Whether the text has cleared the screen, after which it may also move the cursor. */
  #wasCleared: boolean = false;
  /** Takes the place of the log from the first such move until the screen is cleared again. */
  #screen: AddressedScreen | undefined;

  constructor(surface: Surface, options: TextConsoleOptions<Color>) {
    checkSurface('surface', surface);
    const { x: left, y: top, ...look } = { ...options };
    const x = Math.round(checkFinite('x', left ?? 0));
    const y = Math.round(checkFinite('y', top ?? 0));
    const { width = Math.max(0, surface.width - x), height = Math.max(0, surface.height - y) } =
      textSettings(look);
    this.#surface = surface;
    this.#box = [x, y, width, height];
    this.#background = look.background ?? 0;
    this.#options = { ...look, ...SET_BY_CONSOLE, width };
    this.#rows = textSettings({ ...look, height }).maxLines;
    // Whole rows of a fixed-width font, so that dropping a line's start moves no letter.
    const settings = textSettings(this.#options);
    const { letterSpacing } = settings;
    const advance = Math.max(1, layOut('0', settings).textWidth + letterSpacing);
    const columns = Math.max(1, Math.floor((width + letterSpacing) / advance));
    this.#tail = new LogTail(this.#rows, KEPT_SCREENS * this.#rows * columns);
  }

  /**
   * Adds text, or bytes in UTF-8 or UTF-16. A piece may end anywhere, even inside a character or an
   * escape sequence. The codes that clear the screen are followed, and after one of them so are
   * cursor moves. Other escape sequences are dropped. Nothing shows until `draw`.
   */
  write(data: string | Uint8Array): void {
    if (typeof data !== 'string' && !(data instanceof Uint8Array)) {
      throw invalid('What is written to a console', 'a string or a Uint8Array', data);
    }
    const text = typeof data === 'string' ? data : this.#decoder.decode(data);
    for (const part of this.#escapes.split(text)) {
      if (typeof part === 'string') (this.#screen ?? this.#tail).add(part);
      else this.#follow(part);
    }
  }

  #follow(control: Control): void {
    const { command, numbers } = control;
    // A log cannot overwrite its lines, so going back to the top left corner clears it too.
    const goesHome = command === 'H' && !this.#screen && numbers.every((place) => place <= 1);
    if (goesHome || (command === 'J' && numbers[0] === 2)) {
      this.clear();
      this.#wasCleared = true;
      return;
    }
    if (this.#wasCleared && PLACING_COMMANDS.includes(command)) {
      this.#screen ??= new AddressedScreen(this.#tail.lines);
    }
    this.#screen?.follow(control);
  }

  /** Ends a stream: a cut-off character shows as U+FFFD. The next may have another encoding. */
  end(): void {
    this.write(this.#decoder.end());
    this.#decoder = new StreamDecoder();
    this.#escapes = new EscapeFilter();
  }

  /** Forgets the text, so that the next `draw` starts at the top of an empty console. */
  clear(): void {
    this.#tail.clear();
    this.#screen = undefined;
    this.#wasCleared = false;
  }

  /** Fills the console's box with its background, and draws the newest lines that fit. */
  draw(): void {
    const surface = this.#surface;
    const [x, y, width, height] = this.#box;
    const { lines } = this.#screen ?? this.#tail;
    const settings = textSettings(this.#options);
    const shown: { text: string; rows: number }[] = [];
    let rows = 0;
    for (let index = lines.length - 1; index >= 0 && rows < this.#rows; index--) {
      const text = lines[index];
      shown.unshift({ text, rows: layOut(text, settings).lines.length });
      rows += shown[0].rows;
    }
    surface.clip(x, y, width, height, (): void => {
      surface.rect(x, y, width, height, { fill: this.#background });
      let row = Math.min(0, this.#rows - rows);
      for (const line of shown) {
        surface.text(line.text, x, y + row * settings.lineHeight, this.#options);
        row += line.rows;
      }
    });
  }
}
