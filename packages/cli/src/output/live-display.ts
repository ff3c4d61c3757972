import { once } from 'node:events';
import {
  type Display,
  type DisplayOptions,
  openDisplay,
  PreviewTransport,
} from '@oledkit/backends';
import type { OledError } from '@oledkit/core';
import { type Command, Option } from 'commander';
import type { Host } from '../host.js';
import type { PanelFlags } from '../options/panel.js';
import { parseNumber } from '../options/parsers.js';
import { usageError } from '../support/messages.js';

/** The flags of a command that drives a panel. */
export interface TransportFlags extends PanelFlags {
  readonly transport?: string;
  readonly keep?: boolean;
  readonly panelContrast?: number;
}

/** Draws and flushes until it is done or `signal` aborts. It need not await its flushes. */
type Drawing = (display: Display, signal: AbortSignal) => Promise<void>;

/** Adds `--transport` alone. */
export function addBusOption(command: Command): void {
  command
    .optionsGroup('Transport:')
    .addOption(
      new Option(
        '-t, --transport <bus>',
        'such as i2c:1, spi:0.0,dc=25,reset=24, or preview for a browser',
      ).env('OLEDKIT_TRANSPORT'),
    );
}

/** Adds `--transport`, and the flags for a panel that is drawn on. */
export function addTransportOptions(command: Command): void {
  addBusOption(command);
  command
    .option('--keep', 'leave what the panel shows until the first frame, so it does not blink')
    .option('--panel-contrast <value>', "the panel's own brightness, 0 to 255", parseNumber);
}

export function transportOf({ transport }: TransportFlags): string {
  if (transport) return transport;
  throw usageError(
    'Name the bus with --transport, or set OLEDKIT_TRANSPORT: ' +
      'such as i2c:1, spi:0.0,dc=25,reset=24, or preview for a browser.',
  );
}

/** Neither a signal handler nor the preview's server keeps a process alive, so a timer must. */
async function untilAborted(signal: AbortSignal): Promise<void> {
  const timer = setInterval((): void => {}, 3_600_000);
  await once(signal, 'abort');
  clearInterval(timer);
}

/**
 * Opens the display, draws, and closes it with the picture lit. A failure that nobody awaits is
 * thrown, unless `options` has an `onError`.
 */
export async function withDisplay(
  host: Host,
  flags: TransportFlags,
  options: Pick<DisplayOptions, 'panel' | 'dither' | 'pixelShift' | 'onError'>,
  drawing: Drawing,
): Promise<void> {
  const { rotation, levels, keep, panelContrast } = flags;
  const failure = new AbortController();
  const onError = (error: OledError): void => failure.abort(error);
  const transport = transportOf(flags);
  const display = await openDisplay({ transport, rotation, levels, keep, onError, ...options });
  const signal = AbortSignal.any([host.catchInterrupt(), failure.signal]);
  try {
    if (panelContrast !== undefined) await display.setContrast(panelContrast);
    await drawing(display, signal);
    if (!signal.aborted) await display.flush();
    // Unlike glass, a page keeps its picture only while there is a server to load it from.
    if (display.transport instanceof PreviewTransport && !signal.aborted) {
      host.stderr.write('Press Ctrl-C to stop the preview.\n');
      await untilAborted(signal);
    }
  } finally {
    await display.close();
  }
  failure.signal.throwIfAborted();
}
