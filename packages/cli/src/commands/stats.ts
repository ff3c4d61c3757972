import { Surface } from '@oledkit/core';
import { checkNumber, messageOf } from '@oledkit/core/internal';
import type { Command } from 'commander';
import type { Host } from '../host.js';
import { stillContent } from '../input/content.js';
import { mediumOf } from '../input/medium.js';
import { objectTo } from '../options/idle-flags.js';
import { addPanelOptions, panelOf, targetOf } from '../options/panel.js';
import { parseNumber } from '../options/parsers.js';
import type { FileFlags } from '../output/file-formats.js';
import { addPreviewOptions } from '../output/file-options.js';
import { onGlass } from '../output/glass.js';
import {
  addTransportOptions,
  LIVE_FLAGS,
  type TransportFlags,
  withDisplay,
} from '../output/live-display.js';
import { checkFormatFlags, preview } from '../output/preview.js';
import { addExamples } from '../support/examples.js';
import { warn } from '../support/messages.js';

interface StatsFlags extends TransportFlags, FileFlags {
  readonly interval: number;
  readonly disk: string;
}

async function showStats(host: Host, flags: StatsFlags): Promise<void> {
  const interval = 1000 * checkNumber('--interval', flags.interval, 0.1, 86_400);
  checkFormatFlags(host, flags);
  // Apart, so that no other command loads the views.
  const { openStats } = await import('../stats/open-stats.js');
  const stats = await openStats(flags.disk);
  if (!flags.transport || flags.output !== undefined) {
    objectTo(host, flags, LIVE_FLAGS, 'on a preview');
    const panel = panelOf(flags);
    const medium = mediumOf(panel, flags);
    const { width, height, levels, color } = medium;
    const surface = new Surface(width, height, { color });
    stats.draw(surface, levels);
    return preview(host, onGlass(stillContent(surface), panel, flags), flags, medium, panel.look);
  }
  const onError = (error: Error): void => warn(host, `${messageOf(error)} Trying again.`);
  // A shift that meets a bus fault must not end it. The next frame meets the fault too, and tells.
  const options = { panel: await targetOf(flags), pixelShift: true, onError(): void {} };
  return withDisplay(host, flags, options, (display, signal) =>
    stats.run(display, { interval, signal, onError }),
  );
}

export function addStats(program: Command, host: Host): void {
  const command = program
    .command('stats')
    .summary("show this machine's address, load, temperature, memory and disk")
    .description(
      "Show this machine's name, address, load, temperature, memory and disk until it is stopped, " +
        'which switches the glass off. With -o, or with no transport, it draws one picture.',
    )
    .option('--interval <seconds>', 'the time between readings', parseNumber, 2)
    .option('--disk <path>', 'a path on the file system to watch', '/')
    .action((flags: StatsFlags) => showStats(host, flags));
  addTransportOptions(command);
  addPreviewOptions(command);
  addPanelOptions(command);
  addExamples(command, [
    'oledkit stats --panel ssd1306-128x64 --transport i2c:1',
    'oledkit stats -p ssd1306-128x32 -t i2c:1 --disk /srv --panel-brightness 0.3',
    'oledkit stats --transport fb:1',
    'oledkit stats -p ssd1322-256x64 --look -o stats.png',
  ]);
}
