import type { PixelFormat, PixelOrder } from '@oledkit/core';
import { frameLoop } from '@oledkit/image';
import type { Command } from 'commander';
import type { Host } from '../host.js';
import { loadContent, sourceOf } from '../input/content.js';
import { imageOptionsOf } from '../input/image-options.js';
import { isJsonScreen } from '../input/json-screen.js';
import { mediumOf } from '../input/medium.js';
import { packedFormat, type RawFormat, rawFrames, videoFormat } from '../input/raw-frames.js';
import {
  addContentOptions,
  type ContentFlags,
  FILE_FLAGS,
  PICTURE_FLAGS,
  TEXT_FLAGS,
} from '../options/content.js';
import { objectTo } from '../options/idle-flags.js';
import { addPanelOptions, type Target, targetOf } from '../options/panel.js';
import { parseNumber } from '../options/parsers.js';
import { addPackingOptions } from '../output/file-options.js';
import {
  addTransportOptions,
  type LiveDisplay,
  type TransportFlags,
  transportOf,
  withDisplay,
} from '../output/live-display.js';
import { drawCentered, playOnPanel } from '../output/play.js';
import { addExamples } from '../support/examples.js';
import { usageError } from '../support/messages.js';

interface ShowFlags extends ContentFlags, TransportFlags {
  readonly raw?: boolean;
  readonly fps?: number;
  readonly packing?: PixelFormat;
  readonly order?: PixelOrder;
}

function rawFormatOf(host: Host, panel: Target, flags: ShowFlags): RawFormat {
  objectTo(host, flags, [...TEXT_FLAGS, ...FILE_FLAGS], 'with --raw');
  const medium = mediumOf(panel, flags);
  const { width = medium.width, height = medium.height, packing, order } = flags;
  if (packing) {
    objectTo(host, flags, [...PICTURE_FLAGS, 'invert', 'background'], 'with --packing');
    return packedFormat(width, height, { format: packing, order });
  }
  objectTo(host, flags, ['alphaAsLight'], 'with --raw');
  // Each frame is loaded alone. So none may be taken for an icon, or for a picture that is too dark.
  const prepare = flags.prepare === 'auto' ? 'photo' : flags.prepare;
  const options = imageOptionsOf(host, { ...flags, prepare, alphaAsLight: false }, medium);
  const dither = flags.dither ?? (prepare === 'photo' ? 'blue-noise' : undefined);
  return videoFormat(width, height, {
    ...options,
    ...(prepare && { dither }),
    onWarning: (): void => {},
  });
}

async function showRawFrames(host: Host, panel: Target, flags: ShowFlags): Promise<void> {
  const { fps, dither } = flags;
  const format = rawFormatOf(host, panel, flags);
  // A wrong flag must fail now, and not once a panel has been cleared and a frame has come.
  await format.read(new Uint8Array(format.frameBytes));
  async function play(display: LiveDisplay, signal: AbortSignal): Promise<void> {
    const ticks =
      fps === undefined ? undefined : frameLoop({ fps, signal })[Symbol.asyncIterator]();
    for await (const frame of rawFrames(host, format, signal)) {
      await ticks?.next();
      if (signal.aborted) return;
      drawCentered(display.surface, frame);
      // Not awaited: on a slow bus the newest frame wins, and the film keeps its time.
      void display.flush();
    }
  }
  return withDisplay(host, flags, { panel, dither }, play);
}

async function show(host: Host, picture: string | undefined, flags: ShowFlags): Promise<void> {
  const panel = await targetOf(flags);
  // Before a slow decode, or a wait for standard input.
  transportOf(flags);
  if (flags.order && !flags.packing) throw usageError('--order needs --raw and --packing.');
  if (flags.raw) {
    if ((picture ?? '-') === '-' && flags.text === undefined) {
      return showRawFrames(host, panel, flags);
    }
    throw usageError('--raw reads frames from standard input, so give no file and no --text.');
  }
  if (flags.fps !== undefined) throw usageError('--fps paces raw frames, so it needs --raw.');
  if (flags.packing) throw usageError('--packing describes raw frames, so it needs --raw.');
  const whole = mediumOf(panel, flags);
  const source = await sourceOf(host, picture, flags);
  const keepsShape =
    source && !isJsonScreen(source.head) && (flags.width ?? flags.height) !== undefined;
  const {
    width = keepsShape ? undefined : whole.width,
    height = keepsShape ? undefined : whole.height,
  } = flags;
  const content = await loadContent(host, source, flags, { ...whole, width, height });
  return playOnPanel(host, content, panel, flags, flags.background);
}

export function addShow(program: Command, host: Host): void {
  const command = program
    .command('show')
    .summary('put a picture, an animation, text or video on a panel')
    .description('Put a picture, an animation, text or video on a panel. It stays lit afterwards.')
    .action((picture: string | undefined, flags: ShowFlags) => show(host, picture, flags));
  addTransportOptions(command);
  addPanelOptions(command);
  addContentOptions(command);
  command
    .optionsGroup('Video:')
    .option(
      '--raw',
      'read frames from standard input: gray bytes, or rgb24 for a colour panel. ' +
        "They have the panel's size, or else --width and --height",
    )
    .option('--fps <rate>', 'frames a second for --raw (default: as they arrive)', parseNumber);
  addPackingOptions(command, 'the frames are packed, as render writes them');
  addExamples(command, [
    'oledkit show photo.jpg --prepare auto -p ssd1306-128x64 -t i2c:1',
    'oledkit show --text "$(hostname -I)" -p ssd1306-128x32 -t i2c:1 --keep',
    'oledkit show cat.gif --prepare auto -p ssd1322-256x64 -t preview',
    'oledkit show screen.json -p ssd1306-128x64 -t i2c:1',
    'ffmpeg -re -i film.mp4 -vf scale=128:64 -pix_fmt gray -f rawvideo - |',
    '  oledkit show --raw -p ssd1309-128x64 -t spi:0.0,dc=25,reset=24',
    'ffmpeg -re -i film.mp4 -vf scale=128:128 -pix_fmt rgb24 -f rawvideo - |',
    '  oledkit show --raw -p ssd1351-128x128 -t spi:0.0,dc=25,reset=24',
  ]);
}
