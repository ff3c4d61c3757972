export { TextConsole, type TextConsoleOptions } from './console/text-console.js';
export * from './drawing/index.js';
export { type ErrorCode, OledError } from './errors.js';
export * from './frame/index.js';
export type { InputAction, InputEvent, InputSource } from './input.js';
export type { PanelLook } from './panel-look.js';
export { Surface } from './surface.js';
export * from './text/index.js';
