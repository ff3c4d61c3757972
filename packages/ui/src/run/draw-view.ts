import type { InputAction, InputEvent, Region, Surface } from '@oledkit/core';
import { checkNumber, checkObject, invalid, optionChecker } from '@oledkit/core/internal';
import type { Theme } from '../screen/theme.js';
import { Screen, type ScreenSource } from './screen.js';

/** Which frame `drawView` draws, and how. */
export interface DrawViewOptions {
  /** Milliseconds since the views appeared. Default 0. */
  readonly time?: number;
  /** Changes to the theme that suits the surface. */
  readonly theme?: Partial<Theme>;
  /** Of the panel that it is for. Default 16 on an antialiased or colour surface, or else 2. */
  readonly levels?: 2 | 16;
  /** The yellow rows of two-colour glass, as in `display.band`. */
  readonly band?: Region;
  /** Input that the views take first, at time 0, as in `['next', 'select']`. */
  readonly input?: readonly (InputAction | InputEvent)[];
}

const checkKeys = optionChecker('drawView', 'time theme levels band input');
const ignore = (): void => {};

/** Draws one frame over the whole surface. The same view and time give the same pixels. */
export function drawView(
  surface: Surface,
  view: ScreenSource,
  options: DrawViewOptions = {},
): void {
  checkObject('options', '{ time: 1000 }', options);
  checkKeys(options);
  const { time = 0, theme, levels, band, input = [] } = options;
  checkNumber('time', time, 0, Number.MAX_SAFE_INTEGER);
  if (!Array.isArray(input)) throw invalid('input', 'an array such as ["next", "select"]', input);
  const hasInput = input.length > 0;
  const settings = { levels, theme, band, hasInput, hasPrevious: false, watch: ignore };
  const screen = new Screen(surface, view, settings);
  for (const event of input) {
    screen.take(typeof event === 'string' ? { type: event } : event, 0);
  }
  screen.draw(time);
}
