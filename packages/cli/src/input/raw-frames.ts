import { type Color, decode, encode, OledError, type Packing, Surface } from '@oledkit/core';
import { checkSurfaceSize } from '@oledkit/core/internal';
import { type ImageOptions, loadImage } from '@oledkit/image';
import type { Host } from '../host.js';
import { warn } from '../support/messages.js';
import { inputPieces } from './standard-input.js';

/** How the frames of a stream are laid out. */
export interface RawFormat {
  readonly frameBytes: number;
  /** What a frame is, and how to get such frames, for the error at a frame that is cut off. */
  readonly advice: string;
  /** Whether a frame looks as if it had been made in another format. */
  looksWrong?(bytes: Uint8Array): boolean;
  read(bytes: Uint8Array): Surface | Promise<Surface>;
}

/** Only the first frames are checked for their format. A film may start with dark ones. */
const MOST_CHECKED_FRAMES: number = 100;
/** Bytes are plainly more alike at one distance than at another if they differ this much less. */
const MOST_ALIKE_SHARE: number = 0.7;

/** Frames of sRGB bytes as ffmpeg writes them, each loaded as a picture with these options. */
export function videoFormat(
  width: number,
  height: number,
  options: ImageOptions<Color>,
): RawFormat {
  checkSurfaceSize(width, height);
  const [kind, pixelBytes, pixelFormat] = options.color ? ['P6', 3, 'rgb24'] : ['P5', 1, 'gray'];
  // With this in front, a frame is a PGM or PPM file.
  const header = Buffer.from(`${kind} ${width} ${height} 255\n`);
  return {
    frameBytes: width * height * pixelBytes,
    advice:
      `${width}x${height} ${pixelFormat} bytes. ` +
      `Give ffmpeg: -vf scale=${width}:${height} -pix_fmt ${pixelFormat} -f rawvideo`,
    looksWrong: (bytes: Uint8Array): boolean =>
      options.color ? looksGray(bytes, width) : looksColored(bytes, width),
    read: (bytes: Uint8Array): Promise<Surface> =>
      loadImage(Buffer.concat([header, bytes]), options),
  };
}

/** How much the bytes that lie `distance` apart differ, on average. */
function roughness(bytes: Uint8Array, distance: number): number {
  let sum = 0;
  for (let index = distance; index < bytes.length; index++) {
    sum += Math.abs(bytes[index] - bytes[index - distance]);
  }
  return sum / (bytes.length - distance);
}

/** In gray, neighbouring pixels are 1 and `width` bytes apart. In rgb24 it is three times that. */
function looksGray(bytes: Uint8Array, width: number): boolean {
  const isGrayAsRgb = bytes.every(
    (value: number, index: number) => value === bytes[index - (index % 3)],
  );
  return (
    !isGrayAsRgb &&
    roughness(bytes, 1) < MOST_ALIKE_SHARE * roughness(bytes, 3) &&
    roughness(bytes, width) <= roughness(bytes, 3 * width)
  );
}

function looksColored(bytes: Uint8Array, width: number): boolean {
  return (
    roughness(bytes, 3) < MOST_ALIKE_SHARE * roughness(bytes, 1) &&
    roughness(bytes, 3 * width) <= roughness(bytes, width)
  );
}

/** Packed frames, as `render --format raw` writes them. */
export function packedFormat(width: number, height: number, packing: Packing): RawFormat {
  return {
    frameBytes: encode(new Surface(width, height), packing).length,
    advice: `${width}x${height} in the ${packing.format} packing. Check --packing, --width and --height.`,
    read: (bytes: Uint8Array): Surface => decode(bytes, { ...packing, width, height }),
  };
}

/** Cuts standard input into frames. */
export async function* rawFrames(
  host: Host,
  { frameBytes, advice, looksWrong, read }: RawFormat,
  signal: AbortSignal,
): AsyncIterable<Surface> {
  const frame = new Uint8Array(frameBytes);
  let filled = 0;
  let checksLeft = MOST_CHECKED_FRAMES;
  for await (const piece of inputPieces(host, signal)) {
    for (let start = 0; start < piece.length; ) {
      const part = piece.subarray(start, start + frameBytes - filled);
      frame.set(part, filled);
      start += part.length;
      filled = (filled + part.length) % frameBytes;
      if (filled > 0) continue;
      if (checksLeft-- > 0 && looksWrong?.(frame)) {
        warn(host, `The frames seem to be in another format than ${advice}`);
        checksLeft = 0;
      }
      yield await read(frame);
    }
  }
  if (filled === 0 || signal.aborted) return;
  throw new OledError('INVALID_IMAGE', `The input ended ${filled} bytes into a frame of ${advice}`);
}
