import type { InputSource } from '@oledkit/core';
import {
  checkCallback,
  checkChoice,
  checkNumber,
  checkObject,
  invalid,
  optionChecker,
} from '@oledkit/core/internal';
import { Loop } from './loop.js';
import type { RunDisplay, RunOptions } from './options.js';
import type { ScreenSource } from './screen.js';

/** A screen that is running. As a promise, it settles once the screen has stopped and closed. */
export interface Running extends Promise<void> {
  /** Asks for a frame, because the program's state has changed. Calls made together merge. */
  redraw(): void;
  /** Stops, and closes the display as the `close` option says. */
  stop(): void;
}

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
 * Shows a screen until it is stopped, or SIGINT or SIGTERM comes. It redraws on input, on an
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
  });
}
