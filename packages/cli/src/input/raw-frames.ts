import { type Color, decode, encode, OledError, type Packing, Surface } from '@oledkit/core';
import { checkSurfaceSize } from '@oledkit/core/internal';
import { type ImageOptions, loadImage } from '@oledkit/image';

/** How the frames of a stream are laid out. */
export interface RawFormat {
  readonly frameBytes: number;
  /** What a frame is, and how to get such frames, for the error at a frame that is cut off. */
  readonly advice: string;
  read(bytes: Uint8Array): Surface | Promise<Surface>;
}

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
    read: (bytes: Uint8Array): Promise<Surface> =>
      loadImage(Buffer.concat([header, bytes]), options),
  };
}

/** Packed frames, as `render --format raw` writes them. */
export function packedFormat(width: number, height: number, packing: Packing): RawFormat {
  return {
    frameBytes: encode(new Surface(width, height), packing).length,
    advice: `${width}x${height} in the ${packing.format} packing. Check --packing, --width and --height.`,
    read: (bytes: Uint8Array): Surface => decode(bytes, { ...packing, width, height }),
  };
}

/** Cuts a stream into frames. */
export async function* rawFrames(
  pieces: AsyncIterable<Uint8Array>,
  { frameBytes, advice, read }: RawFormat,
  signal: AbortSignal,
): AsyncIterable<Surface> {
  const frame = new Uint8Array(frameBytes);
  let filled = 0;
  for await (const piece of pieces) {
    for (let start = 0; start < piece.length; ) {
      const part = piece.subarray(start, start + frameBytes - filled);
      frame.set(part, filled);
      start += part.length;
      filled = (filled + part.length) % frameBytes;
      if (filled === 0) yield await read(frame);
    }
  }
  if (filled === 0 || signal.aborted) return;
  throw new OledError('INVALID_IMAGE', `The input ended ${filled} bytes into a frame of ${advice}`);
}
