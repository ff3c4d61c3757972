export { lightToSrgb, srgbToLight } from '../support/srgb.js';
export { decode } from './decode.js';
export { type DiffOptions, diffFrames } from './diff.js';
export { type DitherOptions, dither } from './dither.js';
export type { DitherMethod } from './dither-methods.js';
export { type EncodeOptions, encode } from './encode.js';
export type { FrameLayout, Packing, PixelFormat, PixelOrder } from './formats.js';
export {
  fromImageData,
  type ImageDataOptions,
  type RgbaPixels,
  toImageData,
} from './image-data.js';
export type { RamWindow } from './plan/bands.js';
export { getKernels, type KernelKind, setKernels } from './workspace.js';
