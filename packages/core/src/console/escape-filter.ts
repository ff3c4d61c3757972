// Escape sequences as ECMA-48 defines them: colours and cursor moves (CSI), titles and links
// (command strings), and short ones such as charset switches.

type State = 'text' | 'escape' | 'intermediate' | 'control-sequence' | 'command-string';

const ESCAPE: string = '\x1b';
const BELL: string = '\x07';
/** The one-character forms of "ESC [" and "ESC \". */
const CONTROL_SEQUENCE: string = '\x9b';
const STRING_END: string = '\x9c';
/** What follows ESC to open a command string, and the one-character forms of the same. */
const STRING_OPENERS: string = ']PX^_';
const SHORT_STRING_OPENERS: string = '\x9d\x90\x98\x9e\x9f';
const OPENER: RegExp = new RegExp(`[${ESCAPE}${CONTROL_SEQUENCE}${SHORT_STRING_OPENERS}]`, 'g');

/** Longer parameters are cut off, so that a sequence with no end takes no memory. */
const LONGEST_PARAMETERS: number = 32;

/** A control sequence, such as `ESC [ 2 J`. */
export interface Control {
  /** Its last character. */
  readonly command: string;
  /** Its parameters. One that was left out is 0. */
  readonly numbers: readonly number[];
}

/** "ESC c" resets a terminal, and all that matters of that here is that it erases the screen. */
const RESET: Control = { command: 'J', numbers: [2] };

/** Takes the escape sequences out of text that comes in pieces. It holds none of the text back. */
export class EscapeFilter {
  #state: State = 'text';
  #parameters: string = '';

  /** The text alone. */
  filter(text: string): string {
    return this.split(text)
      .filter((part) => typeof part === 'string')
      .join('');
  }

  /** The text and the standard control sequences, in their order. Other sequences are dropped. */
  split(text: string): (string | Control)[] {
    const parts: (string | Control)[] = [];
    let index = 0;
    while (index < text.length) {
      if (this.#state === 'text') {
        OPENER.lastIndex = index;
        const end = OPENER.exec(text)?.index ?? text.length;
        if (end > index) parts.push(text.slice(index, end));
        if (end < text.length) this.#state = stateOpenedBy(text[end]);
        this.#parameters = '';
        index = end + 1;
      } else {
        const next = stateAfter(this.#state, text[index]);
        const control = next && this.#take(text[index++], next === 'text');
        if (control) parts.push(control);
        this.#state = next ?? 'text';
      }
    }
    return parts;
  }

  /** Takes one character of a sequence, and returns the control that it completes, if any. */
  #take(character: string, isLast: boolean): Control | undefined {
    if (this.#state === 'escape' && character === 'c') return RESET;
    if (this.#state !== 'control-sequence') return undefined;
    if (!isLast) this.#parameters = (this.#parameters + character).slice(0, LONGEST_PARAMETERS);
    if (!isLast || /[^\d;]/.test(this.#parameters)) return undefined;
    return { command: character, numbers: this.#parameters.split(';').map(Number) };
  }
}

function stateOpenedBy(character: string): State {
  if (character === ESCAPE) return 'escape';
  return character === CONTROL_SEQUENCE ? 'control-sequence' : 'command-string';
}

/** Undefined if the character cannot be part of the sequence, which then ends before it. */
function stateAfter(state: State, character: string): State | undefined {
  if (state === 'command-string') {
    // A string that is never closed must not swallow the rest of the log.
    if (character === ESCAPE || character === '\n') return undefined;
    return character === BELL || character === STRING_END ? 'text' : state;
  }
  if (character < ' ' || character > '~') return undefined;
  if (state === 'control-sequence') return character < '@' ? state : 'text';
  if (character < '0') return 'intermediate';
  if (state === 'intermediate') return 'text';
  if (character === '[') return 'control-sequence';
  return STRING_OPENERS.includes(character) ? 'command-string' : 'text';
}
