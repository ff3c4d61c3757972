// Internal. Reach it only by `await import()`: a program with no bus then never loads it, and every
// user gets the same copy, with the same systems and shared lines.

export { FramebufferDevice } from './framebuffer/framebuffer-device.js';
export type { FramebufferLayout } from './framebuffer/layout.js';
export type { ChipChoice, GpioLine } from './gpio/chips.js';
export type { Bias, LineRequest } from './gpio/config.js';
export { type InputLines, openInputLines } from './gpio/input-lines.js';
export { ResetLine } from './gpio/reset-line.js';
export { findAdapter } from './i2c-adapter.js';
export { I2cDevice } from './i2c-device.js';
export { openI2cLink } from './links/i2c-link.js';
export type { Link, LinkOptions } from './links/link.js';
export { openParallelLink, type ParallelLines } from './links/parallel-link.js';
export { openSpiLink } from './links/spi-link.js';
