import { stat } from 'node:fs/promises';
import { quote } from '@oledkit/core/internal';
import { loadAnimation } from '@oledkit/image';
import type { Command } from 'commander';
import type { Host } from '../host.js';
import { loadContent, sourceOf } from '../input/content.js';
import { isJsonScreen } from '../input/json-screen.js';
import type { Medium } from '../input/medium.js';
import { isSourceCode, type PictureSource } from '../input/picture-source.js';
import { addContentOptions, type ContentFlags } from '../options/content.js';
import { objectTo } from '../options/idle-flags.js';
import { addPanelOptions, MODULE_FLAGS, panelOf, pictureSize } from '../options/panel.js';
import { depthOf, FILE_FORMATS, type FileFlags, formatOf } from '../output/file-formats.js';
import { addFileOptions } from '../output/file-options.js';
import { onGlass, withoutGlass } from '../output/glass.js';
import { checkFormatFlags, preview } from '../output/preview.js';
import { addExamples } from '../support/examples.js';
import { warn } from '../support/messages.js';

type RenderFlags = ContentFlags & FileFlags;

async function render(host: Host, picture: string | undefined, flags: RenderFlags): Promise<void> {
  const format = formatOf(flags);
  checkFormatFlags(host, flags);
  // Before a wait for standard input.
  const namedPanel = flags.panel ? panelOf(flags) : undefined;
  const source = await sourceOf(host, picture, flags);
  const isPicture = source !== undefined && !isJsonScreen(source.head);
  const isSized = flags.width !== undefined || flags.height !== undefined;
  // A bitmap for firmware need not fill a panel, and one from firmware has its size already.
  const isForFirmware = isPicture && format?.isFirmware && (flags.fit === 'none' || !namedPanel);
  const isFromFirmware = isPicture && !format?.isFirmware && !namedPanel && isSourceCode(source);
  const hasOwnSize = isSized || isForFirmware || isFromFirmware;
  const panel = hasOwnSize ? namedPanel : panelOf(flags);
  const whole = panel && (!isPicture || !hasOwnSize) ? pictureSize(panel, flags) : undefined;
  const { width = whole?.width, height = whole?.height } = flags;
  const depth = depthOf(flags, isFromFirmware ? await ownDepthOf(source, flags) : panel);
  const medium = { ...depth, width, height };
  const usesGlass =
    panel && !hasOwnSize && medium.color === Boolean(panel.color) && flags.steps !== 'srgb';

  if (!usesGlass) objectTo(host, flags, MODULE_FLAGS, 'unless a whole panel is rendered');
  if (format && format !== FILE_FORMATS.gif) objectTo(host, flags, ['loops'], 'on that format');
  const content = await loadContent(host, source, flags, medium);
  const frames = usesGlass
    ? onGlass(content, panel, { ...flags, levels: medium.levels })
    : withoutGlass(content, medium, flags);
  const replacesSource = await isSameFile(picture, flags.output);
  await preview(host, frames, flags, medium, panel?.look);
  if (replacesSource) {
    warn(
      host,
      `The result has replaced its source, ${quote(picture)}. Give -o another name to keep both.`,
    );
  }
}

/** The depth that loses nothing of a picture in source code: its grays and its colours. */
async function ownDepthOf({ content }: PictureSource, flags: RenderFlags): Promise<Medium> {
  const { width, height, inputPacking: format, inputOrder: order } = flags;
  const options = {
    width,
    height,
    packing: format && { format, order },
    color: true,
    scaling: 'nearest' as const,
    onWarning(): void {},
  };
  let hasGrays = false;
  for await (const { surface } of await loadAnimation(content, options)) {
    const count = surface.width * surface.height;
    const isColored = (light: number, index: number): boolean =>
      light !== surface.pixels[index % count];
    if (surface.pixels.some(isColored)) return { levels: 16, color: true };
    hasGrays ||= surface.pixels.some((light: number): boolean => light > 0 && light < 255);
  }
  return { levels: hasGrays ? 16 : 2, color: false };
}

/** Also through a link, or by another spelling of the path. */
async function isSameFile(source: string = '-', output: string = '-'): Promise<boolean> {
  if (source === '-' || output === '-') return false;
  const [one, other] = await Promise.all(
    [source, output].map((path) => stat(path).catch(() => undefined)),
  );
  return one?.isFile() === true && one.ino === other?.ino && one.dev === other.dev;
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
    'oledkit render photo.jpg --width 240 --words --steps srgb -o photo.h',
    'oledkit render screen.json -p ssd1306-128x64',
    'cat photo.jpg | oledkit render - -p ssd1327-128x128 --format raw -o - | xxd',
  ]);
}
