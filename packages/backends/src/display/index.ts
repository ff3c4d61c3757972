export {
  type ChipContext,
  type ChipSetting,
  type ChipSettings,
  chipSettings,
} from './chip-settings.js';
export type { Display, FlushResult, FrameRate, ScrollOptions } from './display.js';
export type { DisplayOptions, IdleOptions, PixelShiftOptions } from './options.js';
