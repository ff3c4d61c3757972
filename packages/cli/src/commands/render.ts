import type { Command } from 'commander';
import type { Host } from '../host.js';
import { loadContent } from '../input/content.js';
import { addContentOptions, type ContentFlags } from '../options/content.js';
import { objectTo } from '../options/idle-flags.js';
import { addPanelOptions, MODULE_FLAGS, panelOf, pictureSize } from '../options/panel.js';
import { depthOf, FILE_FORMATS, type FileFlags, formatOf } from '../output/file-formats.js';
import { addFileOptions } from '../output/file-options.js';
import { onGlass, withoutGlass } from '../output/glass.js';
import { checkFormatFlags, preview } from '../output/preview.js';
import { addExamples } from '../support/examples.js';

type RenderFlags = ContentFlags & FileFlags;

async function render(host: Host, picture: string | undefined, flags: RenderFlags): Promise<void> {
  const format = formatOf(flags);
  const isSized = flags.width !== undefined || flags.height !== undefined;
  // A bitmap for firmware need not fill a panel.
  const keepsOwnSize =
    picture !== undefined && format?.isFirmware && (flags.fit === 'none' || !flags.panel);
  const hasOwnSize = isSized || keepsOwnSize;
  const panel = hasOwnSize && !flags.panel ? undefined : panelOf(flags);
  const whole =
    panel && (picture === undefined || !hasOwnSize) ? pictureSize(panel, flags) : undefined;
  const { width = whole?.width, height = whole?.height } = flags;
  const medium = { ...depthOf(flags, panel), width, height };
  const usesGlass = panel && !hasOwnSize && medium.color === Boolean(panel.color);

  checkFormatFlags(host, flags);
  if (!usesGlass) objectTo(host, flags, MODULE_FLAGS, 'unless a whole panel is rendered');
  if (format && format !== FILE_FORMATS.gif) objectTo(host, flags, ['loops'], 'on that format');
  const content = await loadContent(host, picture, flags, medium);
  const frames = usesGlass
    ? onGlass(content, panel, { ...flags, levels: medium.levels })
    : withoutGlass(content, medium, flags);
  await preview(host, frames, flags, medium, panel?.look);
}

export function addRender(program: Command, host: Host): void {
  const command = program
    .command('render')
    .summary('preview a picture, an animation or text, or export it for firmware')
    .description(
      'Send a picture, an animation or text to an emulated panel, and save what its glass shows. ' +
        'With no -o it is drawn in the terminal. With --width or --height, ' +
        'or for firmware with --fit none, the result has that size and needs no panel.',
    )
    .action((picture: string | undefined, flags: RenderFlags) => render(host, picture, flags));
  addFileOptions(command);
  addPanelOptions(command);
  addContentOptions(command);
  addExamples(command, [
    'oledkit render photo.jpg --panel ssd1320-320x132 --prepare auto -o out.png',
    'oledkit render --text "21.5 °C" --panel ssd1315-64x48 --look -o out.png',
    'oledkit render cat.gif -p ssd1306-128x64 --prepare auto --look -o out.gif',
    'oledkit render logo.svg --prepare icon --width 32 --packing row -o logo.h',
    'cat photo.jpg | oledkit render - -p ssd1327-128x128 --format raw -o - | xxd',
  ]);
}
