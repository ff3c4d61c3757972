export type { Blend } from './blitter.js';
export type { Region } from './coordinates.js';
export type { DrawOptions } from './copy.js';
export { Path } from './path.js';
export type { SurfaceScrollOptions } from './scroll.js';
export type { RectStyle } from './shapes/boxes.js';
export type { Points } from './shapes/lines.js';
export type { PathStyle } from './shapes/paths.js';
export type { Style } from './style.js';
