export type { Framebuffer } from './framebuffer.js';
export { openFramebuffer } from './open-framebuffer.js';
export type { FramebufferOptions } from './options.js';
