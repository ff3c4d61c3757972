import { OledError } from '@oledkit/core';
import { isOutOfMemory, messageOf } from '@oledkit/core/internal';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Decoded pixels, handed out a band at a time so that no reader need hold them all as RGBA. */
export interface Raster extends Size {
  /** Red, green, blue and straight alpha for `count` rows. The caller must not change them. */
  rows(top: number, count: number): Uint8Array | Uint8ClampedArray;
}

/** What a raster is for. The size is that of the whole picture once scaled, before any cropping. */
export interface Purpose extends Size {
  readonly scaling: 'smooth' | 'nearest';
  readonly gamma: 'srgb' | number;
}

export interface PictureFrame {
  /** Valid until the next frame is asked for. It has whatever size suited the reader. */
  readonly raster: Raster;
  /** Milliseconds. */
  readonly delay: number;
}

/** A file whose header has been read. The size is upright, and for SVG may be fractional. */
export interface Picture extends Size {
  readonly frameCount: number;
  readonly loops: number;
  /** The most pixels that are decoded for one frame, where that may be more than its size. */
  readonly decodedPixels?: number;
  /** Whether it is drawn anew at whatever size is asked for. */
  readonly isVector?: boolean;
  /** Whether its values are linear light, and not sRGB. */
  readonly holdsLight?: boolean;
  /** For an animation that gives only its first frame, the reason and the remedy. */
  readonly whyStill?: string;
  frames(purpose: Purpose): AsyncIterable<PictureFrame>;
}

/** Above the 200 megapixels of the largest phone cameras. */
export const MOST_PIXELS: number = 250_000_000;

/** How decoders refuse a valid file that uses a part of its format which they lack. */
const NO_DECODER: RegExp =
  /not (configured|implemented|supported)|unsupported (jpeg|color conv|codec|feature|sample)|limit exceeded/i;

export function stillPicture(
  { width, height }: Size,
  decode: (purpose: Purpose) => Raster | Promise<Raster>,
): Picture {
  return {
    width,
    height,
    frameCount: 1,
    loops: 1,
    async *frames(purpose: Purpose): AsyncIterable<PictureFrame> {
      yield { raster: await decode(purpose), delay: 0 };
    },
  };
}

export function rasterOf({ width, height }: Size, rgba: Uint8Array): Raster {
  return {
    width,
    height,
    rows: (top: number, count: number): Uint8Array =>
      rgba.subarray(top * width * 4, (top + count) * width * 4),
  };
}

/** How many rows to take at once: about 256 KiB of RGBA, which stays in the processor's cache. */
export function bandHeightOf({ width }: Size): number {
  return Math.max(2, Math.floor(65536 / width));
}

/** For a size that a header claims. Call it before anything is allocated. */
export function checkSize({ width, height }: Size, name: string): void {
  if (!(width > 0 && height > 0)) throw damaged(name, `its size is ${width}x${height}`);
  if (width * height <= MOST_PIXELS) return;
  throw new OledError(
    'TOO_LARGE',
    `Cannot read ${name}: at ${width}x${height} it is past the limit of ` +
      `${MOST_PIXELS / 1e6} megapixels. Shrink it with another tool first.`,
  );
}

export function damaged(name: string, reason: string, options?: { cause: unknown }): OledError {
  return new OledError(
    'INVALID_IMAGE',
    `Cannot read ${name}, which is damaged: ${reason}. Copy or export it again.`,
    options,
  );
}

/** For a file that may well be valid. `reason` ends in its remedy. */
export function unsupported(name: string, reason: string, cause?: unknown): OledError {
  return new OledError('INVALID_IMAGE', `Cannot read ${name}: ${reason}.`, { cause });
}

/** Whether a library or the engine threw this because memory ran out. */
export function isLackOfMemory(thrown: unknown): boolean {
  return !(thrown instanceof OledError) && isOutOfMemory(thrown);
}

/** For a picture within the limits that this process still cannot hold. */
export function noMemory(name: string, cause?: unknown): OledError {
  return new OledError(
    'TOO_LARGE',
    `Cannot read ${name}: there is not enough memory for it. Shrink it with another tool first.`,
    { cause },
  );
}

/** Explains what a decoding library threw. */
export function decodingError(name: string, cause: unknown): OledError {
  const said = messageOf(cause).replace(/[\s.:]+$/, '');
  if (NO_DECODER.test(said)) {
    return unsupported(name, `its decoder lacks a feature (${said}). Export it as a PNG`, cause);
  }
  return isLackOfMemory(cause) ? noMemory(name, cause) : damaged(name, said, { cause });
}

export function cutShort(name: string): OledError {
  return damaged(name, 'it ends before its pixels do');
}

export function notAPicture(name: string, reason: string): OledError {
  return new OledError(
    'INVALID_IMAGE',
    `Cannot read ${name}: ${reason}. Use a PNG, JPEG, WebP, AVIF, TIFF, GIF, SVG, BMP, ICO, ` +
      'XBM, PBM, PGM or PPM picture, or a C array.',
  );
}

/** A view for reading a header's numbers. It shares the memory. */
export function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
