import type { Command } from 'commander';
import type { Host } from '../host.js';
import { stillContent } from '../input/content.js';
import { mediumOf } from '../input/medium.js';
import { testPattern } from '../input/test-pattern.js';
import { objectTo } from '../options/idle-flags.js';
import { addPanelOptions, panelOf } from '../options/panel.js';
import type { FileFlags } from '../output/file-formats.js';
import { addPreviewOptions } from '../output/file-options.js';
import { onGlass } from '../output/glass.js';
import { addTransportOptions, type TransportFlags } from '../output/live-display.js';
import { playOnPanel } from '../output/play.js';
import { checkFormatFlags, preview } from '../output/preview.js';
import { addExamples } from '../support/examples.js';

type PatternFlags = TransportFlags & FileFlags;

const WHAT_TO_LOOK_FOR: string = `If the glass shows                            try
  a side of the border missing, or noise      --column-offset (2 a ruler mark)
  noise everywhere but in the top 8 rows      --page-addressing
  the text backwards, the flag on the right   --mirror-x
  the ruler at the bottom                     --mirror-y
  every other row dark, or rows interleaved   --com-pins 0x02 or 0x12
  jagged diagonals and garbled text           --nibble-order
  the R on blue, and the B on red             --swap-red-blue
`;

async function showPattern(host: Host, flags: PatternFlags): Promise<void> {
  const panel = panelOf(flags);
  const medium = mediumOf(panel, flags);
  const content = stillContent(testPattern(medium.width, medium.height, medium.color), 'bayer');
  checkFormatFlags(host, flags);
  if (!flags.transport || flags.output !== undefined) {
    objectTo(host, flags, ['keep', 'panelContrast'], 'on a preview');
    return preview(host, onGlass(content, panel, flags), flags, medium, panel.look);
  }
  host.stderr.write(WHAT_TO_LOOK_FOR);
  return playOnPanel(host, content, panel, flags);
}

export function addTestPattern(program: Command, host: Host): void {
  const command = program
    .command('test-pattern')
    .summary('show a picture that makes offset, mirroring and colour faults plain')
    .description(
      'Show a picture that makes offset, mirroring and colour faults plain. With -o, or with no ' +
        'transport, it shows how the picture should look.',
    )
    .addHelpText('after', `\n${WHAT_TO_LOOK_FOR.trimEnd()}`)
    .action((flags: PatternFlags) => showPattern(host, flags));
  addTransportOptions(command);
  addPreviewOptions(command);
  addPanelOptions(command);
  addExamples(command, [
    'oledkit test-pattern --panel sh1106-128x64 --transport i2c:1',
    'oledkit test-pattern -p sh1106-128x64 -t i2c:1 --column-offset 0 --mirror-x',
    'oledkit test-pattern -p sh1106-128x64 --look -o expected.png',
  ]);
}
