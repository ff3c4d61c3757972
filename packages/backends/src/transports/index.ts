export type { AddressFinding } from './address-finding.js';
export type { BusFinding } from './bus-finding.js';
export { detectPanels } from './detect-panels.js';
export { diagnoseBuses } from './diagnose-buses.js';
export { type I2cOptions, I2cTransport } from './i2c-transport.js';
export { type ParallelOptions, ParallelTransport } from './parallel-transport.js';
export { type SpiOptions, SpiTransport, type ThreeWireSpiOptions } from './spi-transport.js';
export type { Transport, TransportOpenOptions, Write } from './transport.js';
