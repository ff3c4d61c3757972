import type { ColourspaceEnum, Metadata, Sharp, SharpOptions } from 'sharp';
import { isAvailable, loadSharp } from '../libraries.js';
import {
  checkSize,
  decodingError,
  MOST_PIXELS,
  notAPicture,
  type Picture,
  type Purpose,
  type Raster,
  rasterOf,
  type Size,
  stillPicture,
} from './picture.js';

/** Bytes, or a path as libvips takes it. */
type Input = Uint8Array | string;

/** Pictures up to this are decoded whole, into 8 MB at most. Larger ones shrink as they stream. */
const MOST_WHOLE_PIXELS: number = 2_000_000;
/** Detail left for the last scaling step. It is odd, so nearest-neighbour keeps the same centres. */
const OVERSAMPLING: number = 3;

/** Whether sharp loads on this board. */
export function hasSharp(): Promise<boolean> {
  return isAvailable(loadSharp);
}

/** Opens a PNG, JPEG, WebP, AVIF or TIFF as a still picture. */
export async function openWithSharp(input: Input, name: string): Promise<Picture> {
  const metadata = await metadataOf(input, name);
  if (metadata.compression === 'hevc') throw notAPicture(name, 'sharp has no decoder for HEIC');
  const upright = metadata.autoOrient;
  checkSize(upright, name);
  return stillPicture(upright, (purpose: Purpose): Promise<Raster> => {
    // A number for gamma says what the file's values mean, which overrules its profile.
    const ignoreIcc = purpose.gamma !== 'srgb';
    const size = decodedSize(upright, purpose);
    const shrinks = size.width < upright.width || size.height < upright.height;
    const space = workingSpace(metadata, purpose, shrinks);
    return decode(input, name, { autoOrient: true, ignoreIcc }, (image: Sharp): void => {
      if (space) image.pipelineColourspace(space);
      // Sharper kernels ring, and in linear light the ringing shows as dark halos.
      const kernel = purpose.scaling === 'nearest' ? 'nearest' : 'linear';
      if (shrinks) image.resize({ ...size, fit: 'fill', kernel });
    });
  });
}

function decodedSize(own: Size, scaled: Size): Size {
  if (own.width * own.height <= MOST_WHOLE_PIXELS) return own;
  const hasRoom = scaled.width * scaled.height * OVERSAMPLING ** 2 <= MOST_WHOLE_PIXELS;
  const factor = hasRoom ? OVERSAMPLING : 1;
  return {
    width: Math.min(own.width, scaled.width * factor),
    height: Math.min(own.height, scaled.height * factor),
  };
}

function workingSpace(
  { space, hasProfile }: Metadata,
  { gamma, scaling }: Purpose,
  shrinks: boolean,
): keyof ColourspaceEnum | undefined {
  // sharp applies a gray profile only at 8 bits.
  if (space === 'grey16' && hasProfile && gamma === 'srgb') return 'b-w';
  if (!shrinks) return undefined;
  // Naming any space also stops the JPEG and WebP decoders from averaging encoded values.
  if (scaling === 'nearest') return space === 'cmyk' ? undefined : space;
  // CMYK with no profile comes out black when sharp 0.35 takes it straight to linear light.
  if (space === 'cmyk' && !hasProfile) return undefined;
  // libvips can average in linear sRGB or in the file's own values: take the nearer.
  return gamma === 'srgb' || gamma > 1.5 ? 'scrgb' : undefined;
}

export async function metadataOf(
  input: Input,
  name: string,
  options: SharpOptions = {},
): Promise<Metadata> {
  const sharp = await loadSharp();
  // This reads only the header, and our own check of the size gives the better message.
  return explained(
    name,
    (): Promise<Metadata> => sharp(input, { limitInputPixels: false, ...options }).metadata(),
  );
}

/** Decodes to 8-bit sRGB with alpha. `addSteps` may put more on the way. */
export async function decode(
  input: Input,
  name: string,
  options: SharpOptions = {},
  addSteps?: (image: Sharp) => void,
): Promise<Raster> {
  const sharp = await loadSharp();
  return explained(name, async (): Promise<Raster> => {
    // 'error' refuses a truncated file. The default, 'warning', also refuses many cameras' JPEGs.
    const image = sharp(input, { failOn: 'error', limitInputPixels: MOST_PIXELS, ...options });
    addSteps?.(image);
    image.toColourspace('srgb').ensureAlpha().raw();
    const { data, info } = await image.toBuffer({ resolveWithObject: true });
    // A Lab TIFF claims an alpha channel that it then lacks.
    return rasterOf(info, info.channels === 3 ? withAlpha(data) : data);
  });
}

function withAlpha(rgb: Uint8Array): Uint8Array {
  const rgba = new Uint8Array((rgb.length / 3) * 4).fill(255);
  for (let index = 0; index < rgb.length; index++) rgba[index + Math.floor(index / 3)] = rgb[index];
  return rgba;
}

async function explained<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    throw decodingError(name, cause);
  }
}
