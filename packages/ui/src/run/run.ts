import type { InputSource } from '@oledkit/core';
import {
  checkCallback,
  checkChoice,
  checkNumber,
  checkObject,
  invalid,
  optionChecker,
} from '@oledkit/core/internal';
import { keyboard, TEXT_ENTRY, type TextEntryOptions } from '../entry/keyboard.js';
import { type ConfirmOptions, question, readConfirmOptions } from '../entry/question.js';
import { oneLine } from '../screen/lettering.js';
import { optionReader, STRING, stringOf } from '../screen/rules.js';
import { checkChild } from '../views/children.js';
import { Loop } from './loop.js';
import type { RunDisplay, RunOptions } from './options.js';
import type { ScreenSource } from './screen.js';

/** A screen that is running. As a promise, it settles once the screen has stopped and closed. */
export interface Running extends Promise<void> {
  /** Asks for a frame, because the program's state has changed. Calls made together merge. */
  redraw(): void;
  /** Stops, and closes the display as the `close` option says. */
  stop(): void;
  /** Shows another screen over this one, until `back` or `pop`. The promise settles then. */
  push(screen: ScreenSource): Promise<void>;
  /** Closes the topmost pushed screen or dialog. The one below comes back as it was left. */
  pop(): void;
  /** Asks a question that opens on No. It gives true only if the answer is Yes. */
  confirm(question: string, options?: ConfirmOptions): Promise<boolean>;
  /** Shows a keyboard. It gives the text, or undefined if the entry is cancelled. */
  prompt(title: string, options?: PromptOptions): Promise<string | undefined>;
}

/** How `prompt` starts, and what it shows. */
export interface PromptOptions extends TextEntryOptions {
  /** The text that it starts with. Default: none. */
  readonly value?: string;
}

const readPromptOptions: (options?: object) => PromptOptions = optionReader('prompt', {
  value: STRING,
  ...TEXT_ENTRY,
});

const checkKeys = optionChecker(
  'run',
  'inputs onInput poll interval fps theme close signal onError',
);

function checkInputs(inputs: readonly InputSource[]): void {
  if (!Array.isArray(inputs)) throw invalid('inputs', 'an array such as [buttons, knob]', inputs);
  for (const input of inputs) {
    if (typeof input?.on === 'function' && typeof input.off === 'function') continue;
    throw invalid('Each input', 'the result of openButtons, openEncoder or openTouch', input);
  }
}

/**
 * Shows a screen until it is stopped, or SIGINT, SIGTERM or SIGHUP comes. It redraws on input, on an
 * interval, when asked, and while something moves. An error of the program rejects it.
 */
export function run(display: RunDisplay, screen: ScreenSource, options: RunOptions = {}): Running {
  if (typeof display?.flush !== 'function')
    throw invalid('display', 'the result of openDisplay', display);
  checkObject('options', '{ inputs: [buttons] }', options);
  checkKeys(options);
  const { inputs = [], interval = 1000, fps = 60, close = 'off', signal } = options;
  checkInputs(inputs);
  checkNumber('interval', interval, 1, Infinity);
  checkNumber('fps', fps, 0.01, 1000);
  checkChoice('close', close, ['off', 'lit', false]);
  if (signal !== undefined && !(signal instanceof AbortSignal))
    throw invalid('signal', 'an AbortSignal', signal);
  for (const name of ['onInput', 'poll', 'onError'] as const) {
    if (options[name] !== undefined) checkCallback(name, options[name]);
  }
  const loop = new Loop(display, screen, { ...options, inputs, interval, fps, close });
  return Object.assign(loop.finished, {
    redraw: (): void => loop.redraw(),
    stop: (): void => loop.stop(),
    pop: (): void => loop.pop(),
    push(pushed: ScreenSource): Promise<void> {
      if (typeof pushed !== 'function') checkChild('The screen', pushed);
      return loop.ask<void>(() => pushed, undefined);
    },
    confirm(words: string, given?: ConfirmOptions): Promise<boolean> {
      const [asked, answers] = [stringOf('question', words), readConfirmOptions(given)];
      return loop.ask<boolean>((onAnswer) => question(asked, onAnswer, answers), false);
    },
    prompt(words: string, given?: PromptOptions): Promise<string | undefined> {
      const [title, entry] = [oneLine(stringOf('title', words)), readPromptOptions(given)];
      const value = entry.value ?? '';
      return loop.ask<string | undefined>(
        (onAnswer) => keyboard({ ...entry, title, value, onAnswer }),
        undefined,
      );
    },
  });
}
