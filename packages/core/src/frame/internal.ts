export { DITHER_METHODS } from './dither-methods.js';
export { FORMATS, PIXEL_FORMATS } from './formats.js';
export { FramePath } from './frame-path.js';
export { lightOfLevel } from './levels.js';
export { orientationOf } from './orientation.js';
export type { ChipWindows, PlannerSettings, RamPlanner } from './plan/ram-planner.js';
export { RGB565_LEVELS } from './rgb565.js';
