export { Emulator, type EmulatorOptions, type EmulatorState } from './emulator.js';
