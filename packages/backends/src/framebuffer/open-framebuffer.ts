import type { Framebuffer } from './framebuffer.js';
import { checkOptions, type FramebufferOptions } from './options.js';

/**
 * Opens a Linux framebuffer, clears it and switches it on. This reaches any panel that has a kernel
 * driver, such as an ST7789 LCD or an OLED behind an overlay. If it fails, nothing is left open.
 */
export async function openFramebuffer(options: FramebufferOptions): Promise<Framebuffer> {
  const checked = checkOptions(options);
  // Split off, so that a program with no framebuffer never loads the rest.
  const { FramebufferDisplay } = await import('./framebuffer-display.js');
  return FramebufferDisplay.open(checked);
}
