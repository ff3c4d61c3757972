import type { Command } from 'commander';
import type { Host } from '../host.js';
import { type Content, stillContent } from '../input/content.js';
import { mediumOf } from '../input/medium.js';
import { testPattern } from '../input/test-pattern.js';
import { objectTo } from '../options/idle-flags.js';
import { addPanelOptions, panelOf, type Target, targetOf } from '../options/panel.js';
import type { FileFlags } from '../output/file-formats.js';
import { addPreviewOptions } from '../output/file-options.js';
import { onGlass } from '../output/glass.js';
import { addTransportOptions, LIVE_FLAGS, type TransportFlags } from '../output/live-display.js';
import { playOnPanel } from '../output/play.js';
import { checkFormatFlags, preview } from '../output/preview.js';
import { addExamples } from '../support/examples.js';

type PatternFlags = TransportFlags & FileFlags;

const WHAT_TO_LOOK_FOR: string = `If the glass shows                            try
  a side of the border missing, or noise      --column-offset (2 a ruler mark)
  the top rows missing                        --row-offset
  noise everywhere but in the top 8 rows      --page-addressing
  the text backwards, the flag on the right   --mirror-x
  the ruler at the bottom                     --mirror-y
  every other row dark, or rows interleaved   --com-pins 0x02 or 0x12
  jagged diagonals and garbled text           --nibble-order
  the R on blue, and the B on red             --swap-red-blue
`;

function patternFor(target: Target, flags: PatternFlags): Content {
  const { width, height, color } = mediumOf(target, flags);
  return stillContent(testPattern(width, height, color), 'bayer');
}

async function showPattern(host: Host, flags: PatternFlags): Promise<void> {
  checkFormatFlags(host, flags);
  if (!flags.transport || flags.output !== undefined) {
    objectTo(host, flags, LIVE_FLAGS, 'on a preview');
    const panel = panelOf(flags);
    const glass = onGlass(patternFor(panel, flags), panel, flags);
    return preview(host, glass, flags, mediumOf(panel, flags), panel.look);
  }
  const target = await targetOf(flags);
  // A framebuffer's driver takes none of those flags.
  if ('controller' in target) host.stderr.write(WHAT_TO_LOOK_FOR);
  return playOnPanel(host, patternFor(target, flags), target, flags);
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
