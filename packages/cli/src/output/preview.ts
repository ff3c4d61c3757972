import type { PanelLook } from '@oledkit/core';
import { type Animation, type AnimationFrame, writeWholeFile } from '@oledkit/image';
import type { Host } from '../host.js';
import type { Medium } from '../input/medium.js';
import { objectTo } from '../options/idle-flags.js';
import { usageError, warn } from '../support/messages.js';
import { Progress } from '../support/progress.js';
import { type FileFlags, FORMAT_FLAGS, formatOf, settingsOf } from './file-formats.js';
import { drawInTerminal } from './terminal.js';

function counted(animation: Animation, progress: Progress): Animation {
  async function* frames(): AsyncGenerator<AnimationFrame> {
    let count = 0;
    for await (const frame of animation) {
      progress.update(`Frame ${++count} of ${animation.frameCount}`);
      yield frame;
    }
  }
  return { ...animation, [Symbol.asyncIterator]: frames };
}

/** Objects to the flags that the chosen format does not heed. */
export function checkFormatFlags(host: Host, flags: FileFlags): void {
  const format = formatOf(flags);
  const idle = FORMAT_FLAGS.filter(
    (name: keyof FileFlags): boolean => !format?.flags.includes(name),
  );
  objectTo(host, flags, idle, format ? `on a ${format.extensions[0]} file` : 'without -o');
  if (flags.packing && flags.packing !== 'rgb565') {
    objectTo(host, flags, ['steps', 'words'], `with --packing ${flags.packing}`);
  } else if (flags.words) {
    objectTo(host, flags, ['order'], 'with --words');
  }
  if (flags.packing === 'byte' || flags.packing === 'rgb666') {
    objectTo(host, flags, ['order'], `with --packing ${flags.packing}`);
  }
}

/** Puts dithered frames into a file, standard output or the terminal. */
export async function preview(
  host: Host,
  glass: Animation,
  flags: FileFlags,
  medium: Medium,
  look?: PanelLook,
): Promise<void> {
  const format = formatOf(flags);
  if (!format) return drawInTerminal(host, glass, medium, look);

  const { output = '-' } = flags;
  if (output === '-' && host.stdout.isTTY && !format.isText) {
    throw usageError('A terminal cannot show that format. Name a file with -o, or use a pipe.');
  }
  if (glass.frameCount > 1 && !format.isAnimated) {
    warn(host, `That format holds only the first of ${glass.frameCount} frames. A GIF holds all.`);
  }
  const progress = new Progress(host.stderr, 'Rendering…');
  const converting = format.convert(counted(glass, progress), settingsOf(flags, medium, look));
  const data = await progress.until(converting);
  if (output === '-') host.stdout.write(data);
  else await writeWholeFile(output, data);
}
