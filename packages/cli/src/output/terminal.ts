import type { PanelLook } from '@oledkit/core';
import { type Animation, playAnimation } from '@oledkit/image';
import type { Host } from '../host.js';
import { warn } from '../support/messages.js';
import { terminalPicture } from './terminal-picture.js';

/** Plays an animation in a terminal. A pipe or a file gets the first frame alone. */
export async function drawInTerminal(host: Host, glass: Animation, look: PanelLook): Promise<void> {
  const { stdout } = host;
  if (stdout.isTTY && stdout.columns && stdout.columns * 2 < glass.width) {
    warn(host, `The picture is cut off. It needs ${Math.ceil(glass.width / 2)} columns, or -o.`);
  }
  const plays = stdout.isTTY && glass.frameCount > 1;
  const signal = plays ? host.catchInterrupt() : undefined;
  let backToTop = '';
  for await (const frame of playAnimation(glass, { signal })) {
    // The cursor cannot go back to a line that has scrolled away.
    const mostLines = plays && stdout.rows ? stdout.rows - 1 : undefined;
    const lines = terminalPicture(frame, look, stdout).slice(0, mostLines);
    stdout.write(`${backToTop}${lines.join('\n')}\n`);
    if (!plays) return;
    backToTop = `\x1b[${lines.length}A`;
  }
}
