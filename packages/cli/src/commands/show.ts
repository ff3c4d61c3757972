import type { Display, Panel } from '@oledkit/backends';
import { frameLoop } from '@oledkit/image';
import type { Command } from 'commander';
import type { Host } from '../host.js';
import { loadContent } from '../input/content.js';
import { rawFrames } from '../input/raw-frames.js';
import { inputPieces } from '../input/standard-input.js';
import { addContentOptions, type ContentFlags } from '../options/content.js';
import { addPanelOptions, panelOf } from '../options/panel.js';
import { parseNumber } from '../options/parsers.js';
import {
  addTransportOptions,
  type TransportFlags,
  transportOf,
  withDisplay,
} from '../output/live-display.js';
import { playOnPanel } from '../output/play.js';
import { addExamples } from '../support/examples.js';
import { usageError } from '../support/messages.js';

interface ShowFlags extends ContentFlags, TransportFlags {
  readonly raw?: boolean;
  readonly fps?: number;
}

function showRawFrames(host: Host, panel: Panel, flags: ShowFlags): Promise<void> {
  const { fps, dither } = flags;
  async function play(display: Display, signal: AbortSignal): Promise<void> {
    const ticks =
      fps === undefined ? undefined : frameLoop({ fps, signal })[Symbol.asyncIterator]();
    const frames = rawFrames(inputPieces(host, signal), display.surface, flags, signal);
    for await (const frame of frames) {
      await ticks?.next();
      if (signal.aborted) return;
      display.surface.pixels.set(frame.pixels);
      // Not awaited: on a slow bus the newest frame wins, and the film keeps its time.
      void display.flush();
    }
  }
  return withDisplay(host, flags, { panel, dither }, play);
}

async function show(host: Host, picture: string | undefined, flags: ShowFlags): Promise<void> {
  const panel = panelOf(flags);
  // Before a slow decode, or a wait for standard input.
  transportOf(flags);
  if (flags.raw) {
    if ((picture ?? '-') === '-' && flags.text === undefined) {
      return showRawFrames(host, panel, flags);
    }
    throw usageError('--raw reads frames from standard input, so give no file and no --text.');
  }
  if (flags.fps !== undefined) throw usageError('--fps paces raw frames, so it needs --raw.');
  return playOnPanel(host, await loadContent(host, picture, flags, panel), panel, flags);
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
    .option('--raw', "read frames of the panel's size, one gray byte a pixel, from standard input")
    .option('--fps <rate>', 'frames a second for --raw (default: as they arrive)', parseNumber);
  addExamples(command, [
    'oledkit show photo.jpg --panel ssd1306-128x64 --transport i2c:1',
    'oledkit show --text "$(hostname -I)" -p ssd1306-128x32 -t i2c:1 --keep',
    'oledkit show cat.gif -p ssd1322-256x64 -t preview',
    'ffmpeg -re -i film.mp4 -vf scale=128:64 -pix_fmt gray -f rawvideo - |',
    '  oledkit show --raw -p ssd1309-128x64 -t spi:0.0,dc=25,reset=24',
  ]);
}
