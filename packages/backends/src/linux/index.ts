// Internal. Reach it by `await import()`, so that a program with no bus does not load it.
export { GpioLines } from './gpio-lines.js';
export type { LineMode, LineRequest } from './gpio-request.js';
export { I2cDevice } from './i2c-device.js';
export { longestTransfer, SpiDevice } from './spi-device.js';
