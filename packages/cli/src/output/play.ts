import type { Color, Surface } from '@oledkit/core';
import { playAnimation } from '@oledkit/image';
import type { Host } from '../host.js';
import type { Content } from '../input/content.js';
import type { Target } from '../options/panel.js';
import { type LiveDisplay, type TransportFlags, withDisplay } from './live-display.js';

/** Draws a frame in the middle of a surface. */
export function drawCentered(surface: Surface, frame: Surface): void {
  surface.draw(frame, (surface.width - frame.width) >> 1, (surface.height - frame.height) >> 1);
}

/** Puts content on a panel. An animation drops frames when the bus is too slow for it. */
export function playOnPanel(
  host: Host,
  { animation, dither, loops, animate }: Content,
  panel: Target,
  flags: TransportFlags,
  background: Color = 0,
): Promise<void> {
  async function play(display: LiveDisplay, signal: AbortSignal): Promise<void> {
    const show = (frame: Surface): Promise<unknown> => {
      drawCentered(display.surface, frame);
      return display.flush();
    };
    display.surface.clear(background);
    if (animate) return animate(show, signal);
    for await (const frame of playAnimation(animation, { loops, signal })) await show(frame);
  }
  return withDisplay(host, flags, { panel, dither }, play);
}
