import type { Command } from 'commander';
import type { Host } from '../host.js';
import { loadContent } from '../input/content.js';
import { addContentOptions, type ContentFlags } from '../options/content.js';
import { addFileOptions } from '../options/file.js';
import { addPanelOptions, panelOf } from '../options/panel.js';
import { type FileFlags, levelsOf } from '../output/file-formats.js';
import { preview } from '../output/preview.js';
import { addExamples } from '../support/examples.js';

type RenderFlags = ContentFlags & FileFlags;

async function render(host: Host, picture: string | undefined, given: RenderFlags): Promise<void> {
  const panel = panelOf(given);
  const flags = { ...given, levels: levelsOf(given, panel) };
  await preview(host, await loadContent(host, picture, flags, panel), panel, flags);
}

export function addRender(program: Command, host: Host): void {
  const command = program
    .command('render')
    .summary('preview a picture, an animation or text, or export it for firmware')
    .description(
      'Send a picture, an animation or text to an emulated panel, and save what its glass shows. ' +
        'With no -o it is drawn in the terminal.',
    )
    .action((picture: string | undefined, flags: RenderFlags) => render(host, picture, flags));
  addFileOptions(command);
  addPanelOptions(command);
  addContentOptions(command);
  addExamples(command, [
    'oledkit render photo.jpg --panel ssd1320-320x132 -o out.png',
    'oledkit render --text "21.5 °C" --panel ssd1315-64x48 --look -o out.png',
    'oledkit render cat.gif -p ssd1306-128x64 --look -o preview.gif',
    'oledkit render logo.svg -p ssd1306-128x64 --alpha-as-light -o logo.h',
    'cat photo.jpg | oledkit render - -p ssd1327-128x128 --format raw -o - | xxd',
  ]);
}
