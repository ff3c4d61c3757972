import type { Display, Panel } from '@oledkit/backends';
import { playAnimation } from '@oledkit/image';
import type { Host } from '../host.js';
import type { Content } from '../input/content.js';
import { type TransportFlags, withDisplay } from './live-display.js';

/** Puts content on a panel. An animation drops frames when the bus is too slow for it. */
export function playOnPanel(
  host: Host,
  { animation, dither, loops }: Content,
  panel: Panel,
  flags: TransportFlags,
): Promise<void> {
  async function play(display: Display, signal: AbortSignal): Promise<void> {
    for await (const frame of playAnimation(animation, { loops, signal })) {
      display.surface.pixels.set(frame.pixels);
      await display.flush();
    }
  }
  return withDisplay(host, flags, { panel, dither }, play);
}
