export type { ChipContext, ChipSetting } from './chip-settings/chip-setting.js';
export { type ChipSettings, chipSettings } from './chip-settings/index.js';
export type { AreaColorOptions, DimModeOptions } from './chip-settings/ssd1305.js';
export type { Display, FlushResult, FrameRate, ScrollOptions } from './display.js';
export type { DisplayOptions, IdleOptions, PixelShiftOptions } from './options.js';
