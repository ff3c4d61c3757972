import type { Panel } from '@oledkit/backends';
import { type Animation, type AnimationFrame, writeWholeFile } from '@oledkit/image';
import type { Host } from '../host.js';
import type { Content } from '../input/content.js';
import { usageError, warn } from '../support/messages.js';
import { Progress } from '../support/progress.js';
import { type FileFlags, formatOf, settingsOf } from './file-formats.js';
import { onGlass } from './glass.js';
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

/** Runs content through the emulator, into a file, standard output or the terminal. */
export async function preview(
  host: Host,
  content: Content,
  panel: Panel,
  flags: FileFlags,
): Promise<void> {
  const glass = onGlass(content, panel, flags);
  const format = formatOf(flags);
  if (!format) return drawInTerminal(host, glass, panel.look);

  const { output = '-' } = flags;
  if (output === '-' && host.stdout.isTTY && !format.isText) {
    throw usageError('A terminal cannot show that format. Name a file with -o, or use a pipe.');
  }
  if (glass.frameCount > 1 && !format.isAnimated) {
    warn(host, `That format holds only the first of ${glass.frameCount} frames. A GIF holds all.`);
  }
  const progress = new Progress(host.stderr, 'Rendering…');
  const converting = format.convert(counted(glass, progress), settingsOf(flags, panel));
  const data = await progress.until(converting);
  if (output === '-') host.stdout.write(data);
  else await writeWholeFile(output, data);
}
