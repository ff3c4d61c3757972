export type { ButtonEvent, Buttons, Encoder } from './devices.js';
export { ButtonEmulator, EncoderEmulator } from './emulators.js';
export { openButtons, openEncoder } from './open.js';
export type { ButtonsOptions, EncoderOptions } from './options.js';
