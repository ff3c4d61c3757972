import {
  type DitherMethod,
  type EncodeOptions,
  encode,
  fromImageData,
  type Surface,
} from '@oledkit/core';
import { DITHER_METHODS } from '@oledkit/core/internal';
import { syntheticPhoto } from './photo.js';

/** One format at one size, with one dither. */
export interface EncoderCase {
  readonly format: string;
  readonly dither: DitherMethod;
  encode(): Uint8Array;
  /** The floor for any encoder: a plain copy of the same pixels. */
  copy(): Uint8Array;
}

/** Each at the size of a panel that takes it. `byte` and `rgb666` are the white SSD1357's. */
const FORMATS: readonly [EncodeOptions, number, number][] = [
  [{ format: 'page' }, 128, 64],
  [{ format: 'row' }, 128, 64],
  [{ format: 'nibble' }, 320, 132],
  [{ format: 'byte', levels: 2 }, 128, 64],
  [{ format: 'rgb666' }, 128, 64],
  [{ format: 'rgb565' }, 128, 128],
];

export function encoderCases(): EncoderCase[] {
  return FORMATS.flatMap(([packing, width, height]: [EncodeOptions, number, number]) => {
    const color = packing.format === 'rgb565';
    const photo: Surface = fromImageData(syntheticPhoto(width, height), { color });
    return DITHER_METHODS.map((dither: DitherMethod): EncoderCase => {
      const options = { ...packing, dither };
      return {
        format: `${packing.format} ${width}x${height}`,
        dither,
        encode: (): Uint8Array => encode(photo, options),
        copy: (): Uint8Array => photo.pixels.slice(),
      };
    });
  });
}
