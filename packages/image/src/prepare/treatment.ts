import type { Raster } from '../formats/picture.js';
import type { Layout } from '../input/layout.js';
import type { Layers } from './layers.js';

/** How one kind of picture is treated. It is settled once, and then serves every frame. */
export interface Treatment {
  readonly layout: Layout;
  /** Whether tones between two levels are dithered, or go to the nearer. */
  readonly dithers: boolean;
  /** Turns a frame into the visible part of the result, with the result's number of planes. */
  render(raster: Raster): Layers;
}
