export type { Display, FlushResult, FrameRate, ScrollOptions } from './display.js';
export type { DisplayOptions, IdleOptions, PixelShiftOptions } from './options.js';
