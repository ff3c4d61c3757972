import type { DitherMethod, OledError } from '@oledkit/core';
import {
  checkCallback,
  checkChoice,
  checkFlag,
  checkInteger,
  checkNumber,
  DITHER_METHODS,
  invalid,
  printable,
  warnOnce,
} from '@oledkit/core/internal';
import { checkKeys } from '../option-keys.js';
import type { PanelName } from '../panels/catalog.js';
import { getPanel } from '../panels/get-panel.js';
import type { Panel } from '../panels/panel.js';
import type { Transport } from '../transports/transport.js';

/** Moves the picture about, so that no pixel stays lit for good. */
export interface PixelShiftOptions {
  /** Milliseconds between two moves. Default 60000. */
  readonly interval?: number;
  /** The most pixels that it moves each way, 1 to 8. Leave that margin free. Default 1. */
  readonly distance?: number;
}

/** Rests the glass when nothing happens. Times are milliseconds since the last activity. */
export interface IdleOptions {
  /** Milliseconds until the glass dims. Default: never. */
  readonly dimAfter?: number;
  /** The contrast when dimmed, 0 to 255. Default 16. */
  readonly dimContrast?: number;
  /** The brightness when dimmed, 0 to 1, as for `setBrightness`. It replaces `dimContrast`. */
  readonly dimBrightness?: number;
  /** Milliseconds until the glass sleeps. Default: never. */
  readonly sleepAfter?: number;
  /** Whether a flush that changes the picture is activity, as `wake` is. Default true. */
  readonly wakeOnChange?: boolean;
}

/** Which panel to open, where it is, and how to look after it. */
export interface DisplayOptions {
  /** A name, a part number, or a panel from `definePanel`. */
  readonly panel: PanelName | Panel;
  /** Such as `'i2c:1'`, `'spi:0.0,dc=25,reset=24'` or `'preview'`, or a `Transport`. */
  readonly transport: string | Transport;
  /** Turns the picture clockwise. 90 and 270 swap the surface's width and height. Default 0. */
  readonly rotation?: 0 | 90 | 180 | 270;
  /** Default: the most that the panel has. */
  readonly levels?: 2 | 16;
  /** Default `blue-noise`, which stays put, so that a small change stays a small write. */
  readonly dither?: DitherMethod;
  /** Leaves what the panel shows until the first flush, so that a cron job does not blink. */
  readonly keep?: boolean;
  /** Hears failures that nobody awaits. Default: a process warning. */
  readonly onError?: (error: OledError) => void;
  /** For a board that switches the glass's supply: on after the reset, off on `close({ off })`. */
  readonly supply?: (on: boolean) => void | Promise<void>;
  /** Calls `refresh` every so many milliseconds, against noise and power cuts. Default: never. */
  readonly refreshInterval?: number;
  /** Default false. True takes the defaults. */
  readonly pixelShift?: boolean | PixelShiftOptions;
  /** Default: the glass never rests. */
  readonly idle?: IdleOptions;
  /**
   * Moves a scrolled picture with the chip's start line, and sends only the new rows. It ends at the
   * first `setStartLine` or `send`. Default: true where the chip's datasheet confirms that it works.
   */
  readonly autoScroll?: boolean;
  /**
   * How often a failed write is tried again before the call rejects, 0 to 100. The tries are spaced
   * by up to 250 ms. Default: the transport's, which is 4 on I2C, or else 0.
   */
  readonly retries?: number;
  /** Refuses a panel that another oledkit program has open. Default false, which only warns. */
  readonly exclusive?: boolean;
}

/** The options that look after the glass. */
export type CareOptions = Pick<DisplayOptions, 'refreshInterval' | 'pixelShift' | 'idle'>;

type WithDefault =
  | 'rotation'
  | 'levels'
  | 'dither'
  | 'keep'
  | 'onError'
  | 'autoScroll'
  | 'exclusive';

/** Checked options, with their defaults. */
export interface CheckedOptions
  extends Required<Pick<DisplayOptions, WithDefault>>,
    Pick<DisplayOptions, 'supply' | 'refreshInterval' | 'retries'> {
  readonly panel: Panel;
  readonly pixelShift: Required<PixelShiftOptions> | undefined;
  readonly idle:
    | (IdleOptions & Required<Pick<IdleOptions, 'dimContrast' | 'wakeOnChange'>>)
    | undefined;
}

const KNOWN: readonly (keyof DisplayOptions)[] = [
  'panel',
  'transport',
  'rotation',
  'levels',
  'dither',
  'keep',
  'onError',
  'supply',
  'refreshInterval',
  'pixelShift',
  'idle',
  'autoScroll',
  'retries',
  'exclusive',
];

/** Node runs a timer with a longer delay at once. */
const LONGEST_DELAY: number = 2 ** 31 - 1;

function checkDelay(name: string, delay: number | undefined): number | undefined {
  return delay === undefined ? undefined : checkNumber(name, delay, 1, LONGEST_DELAY);
}

function pixelShiftOf({ pixelShift = false }: CareOptions): CheckedOptions['pixelShift'] {
  if (pixelShift === false) return undefined;
  const options = pixelShift === true ? {} : pixelShift;
  checkKeys('pixelShift', options, ['interval', 'distance']);
  return {
    interval: checkDelay('pixelShift.interval', options.interval) ?? 60_000,
    distance: checkInteger('pixelShift.distance', options.distance ?? 1, 1, 8),
  };
}

function idleOf({ idle }: CareOptions): CheckedOptions['idle'] {
  if (idle === undefined) return undefined;
  checkKeys('idle', idle, [
    'dimAfter',
    'dimContrast',
    'dimBrightness',
    'sleepAfter',
    'wakeOnChange',
  ]);
  const { dimBrightness } = idle;
  return {
    dimAfter: checkDelay('idle.dimAfter', idle.dimAfter),
    sleepAfter: checkDelay('idle.sleepAfter', idle.sleepAfter),
    dimContrast: checkNumber('idle.dimContrast', idle.dimContrast ?? 16, 0, 255),
    dimBrightness:
      dimBrightness === undefined
        ? undefined
        : checkNumber('idle.dimBrightness', dimBrightness, 0, 1),
    wakeOnChange: checkFlag('idle.wakeOnChange', idle.wakeOnChange ?? true),
  };
}

export function checkCare(options: CareOptions): Pick<CheckedOptions, keyof CareOptions> {
  return {
    refreshInterval: checkDelay('refreshInterval', options.refreshInterval),
    pixelShift: pixelShiftOf(options),
    idle: idleOf(options),
  };
}

function autoScrollOf({ autoScroll }: DisplayOptions, { name, controller }: Panel): boolean {
  const wrap = controller.startLine && controller.startLineWrap;
  if (!checkFlag('autoScroll', autoScroll ?? wrap === 'confirmed')) return false;
  if (!wrap) {
    warnOnce(
      `autoScroll is ignored on the ${printable(name)}, as it is not known where its start line ` +
        'wraps. Leave the option out.',
    );
  }
  return wrap !== undefined;
}

export function checkRetries(name: string, retries: number | undefined): number | undefined {
  return retries === undefined ? undefined : checkInteger(name, retries, 0, 100);
}

export function checkOptions(options: DisplayOptions): CheckedOptions {
  checkKeys('openDisplay', options, KNOWN);
  const panel = getPanel(options.panel);
  const {
    levels = panel.levels,
    supply,
    onError = (error: OledError): void => process.emitWarning(error),
  } = options;
  if (levels !== 2 && levels !== panel.levels) {
    throw invalid(
      'levels',
      `${panel.levels === 2 ? '2' : '2 or 16'} on the ${printable(panel.name)}`,
      levels,
    );
  }
  checkCallback('onError', onError);
  if (supply !== undefined) checkCallback('supply', supply);
  return {
    panel,
    levels,
    onError,
    supply,
    rotation: checkChoice('rotation', options.rotation ?? 0, [0, 90, 180, 270]),
    dither: checkChoice('dither', options.dither ?? 'blue-noise', DITHER_METHODS),
    keep: checkFlag('keep', options.keep ?? false),
    ...checkCare(options),
    autoScroll: autoScrollOf(options, panel),
    retries: checkRetries('retries', options.retries),
    exclusive: checkFlag('exclusive', options.exclusive ?? false),
  };
}
