import {
  checkCallback,
  checkChoice,
  checkFlag,
  checkNumber,
  invalid,
} from '@oledkit/core/internal';
import { checkKeys } from '../../option-keys.js';
import { checkGpioChip, checkLines } from '../../transports/option-checks.js';
import { type AnyDisplay, checkDisplay } from '../display-facts.js';
import { LONG_PRESS } from '../timing.js';
import type { ButtonTiming } from './button.js';
import type { AnyButtonsOptions, AnyEncoderOptions, SwitchOptions } from './options.js';
import type { SwitchLayout } from './switch-reader.js';

/** The most that one request for GPIO lines takes here. A Raspberry Pi's header has 28. */
const MOST_LINES: number = 31;
const MINUTE: number = 60_000;
const SHARED_KEYS: readonly string[] = [
  'display',
  'gpioChip',
  'wiredTo',
  'pull',
  'debounce',
  'longPress',
  'emulator',
  'onError',
];

function checkShared(options: SwitchOptions<AnyDisplay>, repeat: number): ButtonTiming {
  const { display, wiredTo = 'ground', pull = true, onError } = options;
  if (display !== undefined) checkDisplay(display);
  checkGpioChip(options.gpioChip);
  checkChoice('wiredTo', wiredTo, ['ground', 'supply']);
  checkFlag('pull', pull);
  if (onError !== undefined) checkCallback('onError', onError);
  return {
    debounce: checkNumber('debounce', options.debounce ?? 10, 0, 200),
    longPress: checkNumber('longPress', options.longPress ?? LONG_PRESS, 250, MINUTE),
    repeat: repeat === 0 ? 0 : checkNumber('repeat, unless 0,', repeat, 20, MINUTE),
  };
}

export function layoutOfButtons(options: AnyButtonsOptions): SwitchLayout {
  checkKeys('openButtons', options, ['pins', 'repeat', ...SHARED_KEYS]);
  const { pins, repeat = 100 } = options;
  const buttons = typeof pins === 'object' && !Array.isArray(pins) ? Object.keys(pins ?? {}) : [];
  if (buttons.length === 0 || buttons.length > MOST_LINES) {
    throw invalid('pins', `1 to ${MOST_LINES} lines by name, as in { next: 5, select: 6 }`, pins);
  }
  checkLines(pins, {});
  return { buttons, timing: checkShared(options, repeat) };
}

export function layoutOfEncoder(options: AnyEncoderOptions): SwitchLayout {
  checkKeys('openEncoder', options, ['a', 'b', 'button', 'edgesPerClick', ...SHARED_KEYS]);
  const { a, b, button, edgesPerClick = 4 } = options;
  checkLines({ a, b }, { button });
  return {
    buttons: button === undefined ? [] : ['select'],
    timing: checkShared(options, 0),
    edgesPerClick: checkChoice<2 | 4>('edgesPerClick', edgesPerClick, [2, 4]),
  };
}
