export { openTouch } from './open-touch.js';
export type { TouchOptions } from './options.js';
export { TouchEmulator, type TouchEmulatorOptions } from './touch-emulator.js';
export type { TouchScreen, TouchScreenEvent } from './touch-screen.js';
