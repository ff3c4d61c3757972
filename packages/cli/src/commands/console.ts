import { TextConsole } from '@oledkit/core';
import { StreamDecoder } from '@oledkit/core/internal';
import { fixed5x7, fixed10x20 } from '@oledkit/fonts';
import type { Command } from 'commander';
import type { Host } from '../host.js';
import { inputPieces } from '../input/standard-input.js';
import { CODE_PAGE_WARNING } from '../input/text.js';
import { addFontOptions, type FontFlags, fontOf } from '../options/font.js';
import { addPanelOptions, targetOf } from '../options/panel.js';
import {
  addTransportOptions,
  type LiveDisplay,
  type TransportFlags,
  withDisplay,
} from '../output/live-display.js';
import { addExamples } from '../support/examples.js';
import { warn } from '../support/messages.js';

type ConsoleFlags = FontFlags & TransportFlags;

/** A screen this large both ways is an LCD, whose pixels are too fine for the small font. */
const LEAST_LCD_SIDE: number = 200;

async function showLog(host: Host, flags: ConsoleFlags): Promise<void> {
  const panel = await targetOf(flags);
  const isLcd = Math.min(panel.width, panel.height) >= LEAST_LCD_SIDE;
  const font = (await fontOf(flags)) ?? (isLcd ? fixed10x20 : fixed5x7);
  async function follow(display: LiveDisplay, signal: AbortSignal): Promise<void> {
    const log = new TextConsole(display.surface, { font, fill: flags.color });
    const decoder = new StreamDecoder();
    let hasWarned = false;
    const write = (text: string): void => {
      log.write(text);
      if (hasWarned || !text.includes('\uFFFD')) return;
      hasWarned = true;
      warn(host, CODE_PAGE_WARNING);
    };
    for await (const piece of inputPieces(host, signal)) {
      write(decoder.decode(piece));
      log.draw();
      // Not awaited: a slow bus must not hold up the program that writes the log.
      void display.flush();
    }
    if (!signal.aborted) write(decoder.end());
    log.end();
    log.draw();
  }
  return withDisplay(host, flags, { panel, dither: 'none' }, follow);
}

export function addConsole(program: Command, host: Host): void {
  const command = program
    .command('console')
    .summary('show lines from standard input as a scrolling log')
    .description(
      'Show lines from standard input as a scrolling log. The codes of clear and watch are followed, and other escape codes are dropped.',
    )
    .action((flags: ConsoleFlags) => showLog(host, flags));
  addFontOptions(command, 'fixed5x7, or fixed10x20 on a large screen');
  addTransportOptions(command);
  addPanelOptions(command);
  addExamples(command, [
    'journalctl -f | oledkit console --panel ssd1306-128x64 --transport i2c:1',
    'dmesg -w | oledkit console -p ssd1320-320x132 -t preview --font fixed6x10',
  ]);
}
