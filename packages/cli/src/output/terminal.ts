import type { PanelLook } from '@oledkit/core';
import { type Animation, playAnimation } from '@oledkit/image';
import type { Host } from '../host.js';
import type { Medium } from '../input/medium.js';
import { warn } from '../support/messages.js';
import { shrinkFactor, terminalPicture } from './terminal-picture.js';

/** Plays an animation in a terminal. A pipe or a file gets the first frame alone. */
export async function drawInTerminal(
  host: Host,
  glass: Animation,
  { color }: Medium,
  look?: PanelLook,
): Promise<void> {
  const { stdout } = host;
  const factor = shrinkFactor(glass.width, color, stdout);
  if (factor > 1)
    warn(host, `To fit the terminal, this is 1/${factor} of the size. -o saves every pixel.`);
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
