export type { Color } from './color.js';
export type { Blend } from './compositor/blends.js';
export type { Points, Region } from './coordinates.js';
export { Path } from './path.js';
export type { SurfaceScrollOptions } from './scroll.js';
export type { RectStyle } from './shapes/boxes.js';
export type { PathStyle } from './shapes/paths.js';
export type { DrawOptions } from './sprite.js';
export type { Style } from './style.js';
