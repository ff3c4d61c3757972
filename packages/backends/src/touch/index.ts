export { TouchEmulator, type TouchEmulatorOptions } from './touch-emulator.js';
