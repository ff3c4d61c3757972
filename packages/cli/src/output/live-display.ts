import { once } from 'node:events';
import {
  type Display,
  type DisplayOptions,
  type Framebuffer,
  openDisplay,
  openFramebuffer,
  type Panel,
  PreviewTransport,
} from '@oledkit/backends';
import type { OledError } from '@oledkit/core';
import { checkNumber } from '@oledkit/core/internal';
import { type Command, Option } from 'commander';
import type { Host } from '../host.js';
import { framebufferOf } from '../options/framebuffer.js';
import { objectTo } from '../options/idle-flags.js';
import { MODULE_FLAGS, type PanelFlags, type Target } from '../options/panel.js';
import { parseNumber } from '../options/parsers.js';
import { usageError } from '../support/messages.js';

/** The flags of a command that drives a panel. */
export interface TransportFlags extends PanelFlags {
  readonly transport?: string;
  readonly keep?: boolean;
  readonly panelContrast?: number;
  readonly panelBrightness?: number;
}

/** What `--transport` opens. */
export type LiveDisplay = Display | Framebuffer;

/** What a command decides about its display. The flags decide the rest. */
interface LiveOptions
  extends Pick<
    DisplayOptions,
    'dither' | 'pixelShift' | 'idle' | 'refreshInterval' | 'exclusive' | 'onError'
  > {
  /** The result of `targetOf` for the same flags. */
  readonly panel: Target;
}

/** Draws and flushes until it is done or `signal` aborts. It need not await its flushes. */
type Drawing = (display: LiveDisplay, signal: AbortSignal) => Promise<void>;

const EXAMPLES: string =
  'i2c:1, spi:0.0,dc=25,reset=24, fb:1 for a framebuffer, or preview for a browser';

/** The flags that mean nothing for a picture in a file or a terminal. */
export const LIVE_FLAGS: readonly (keyof TransportFlags)[] = [
  'keep',
  'panelContrast',
  'panelBrightness',
];

/** Adds `--transport` alone. */
export function addBusOption(command: Command): void {
  command
    .optionsGroup('Transport:')
    .addOption(new Option('-t, --transport <bus>', `such as ${EXAMPLES}`).env('OLEDKIT_TRANSPORT'));
}

/** Adds `--transport`, and the flags for a panel that is drawn on. */
export function addTransportOptions(command: Command): void {
  addBusOption(command);
  command
    .option('--keep', 'leave what the panel shows until the first frame, so it does not blink')
    .option('--panel-contrast <value>', "the chip's drive current, 0 (dim) to 255", parseNumber)
    .addOption(
      new Option('--panel-brightness <value>', "the panel's brightness, 0 (dark) to 1")
        .argParser((text: string) => checkNumber('--panel-brightness', parseNumber(text), 0, 1))
        .conflicts('panelContrast'),
    );
}

export function transportOf({ transport }: TransportFlags): string {
  if (transport) return transport;
  throw usageError(`Name the bus with --transport, or set OLEDKIT_TRANSPORT: such as ${EXAMPLES}.`);
}

/** Opens the panel or the framebuffer that the flags name. */
export function openLiveDisplay(
  host: Host,
  flags: TransportFlags,
  { panel, exclusive, ...options }: LiveOptions,
): Promise<LiveDisplay> {
  const { rotation, levels, keep } = flags;
  const transport = transportOf(flags);
  const framebuffer = framebufferOf(transport);
  const shared = { rotation, levels, keep, ...options };
  if (!framebuffer) return openDisplay({ ...shared, panel: panel as Panel, transport, exclusive });
  objectTo(host, flags, MODULE_FLAGS, 'on a framebuffer');
  return openFramebuffer({ ...shared, ...framebuffer });
}

/** A framebuffer has no contrast of its own. As on a chip, the lowest value is dim and not dark. */
function setContrast(display: LiveDisplay, contrast: number): Promise<void> {
  if ('setContrast' in display) return display.setContrast(contrast);
  return display.setBrightness(Math.max(1, checkNumber('contrast', contrast, 0, 255)) / 255);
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
  options: LiveOptions,
  drawing: Drawing,
): Promise<void> {
  const { panelContrast, panelBrightness } = flags;
  const failure = new AbortController();
  const onError = (error: OledError): void => failure.abort(error);
  const display = await openLiveDisplay(host, flags, { onError, ...options });
  const signal = AbortSignal.any([host.catchInterrupt(), failure.signal]);
  try {
    if (panelContrast !== undefined) await setContrast(display, panelContrast);
    if (panelBrightness !== undefined) await display.setBrightness(panelBrightness);
    await drawing(display, signal);
    if (!signal.aborted) await display.flush();
    // Unlike glass, a page keeps its picture only while there is a server to load it from.
    const isPreview = 'transport' in display && display.transport instanceof PreviewTransport;
    if (isPreview && !signal.aborted) {
      host.stderr.write('Press Ctrl-C to stop the preview.\n');
      await untilAborted(signal);
    }
  } finally {
    await display.close();
  }
  failure.signal.throwIfAborted();
}
