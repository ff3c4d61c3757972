import { fromImageData, OledError, Surface } from '@oledkit/core';
import type { ContentFlags } from '../options/content.js';

/** The light for each of the 256 values of a gray byte. */
function lightTable({ gamma, invert }: ContentFlags): Uint8Array {
  const data = Uint8Array.from({ length: 256 * 4 }, (_: unknown, index: number): number =>
    index % 4 === 3 ? 255 : index >> 2,
  );
  return fromImageData({ width: 256, height: 1, data }, { gamma, invert }).pixels;
}

/** Cuts a stream of gray bytes into frames. It yields one surface again and again. */
export async function* rawFrames(
  pieces: AsyncIterable<Uint8Array>,
  { width, height }: Surface,
  flags: ContentFlags,
  signal: AbortSignal,
): AsyncIterable<Surface> {
  const light = lightTable(flags);
  const frame = new Surface(width, height);
  let filled = 0;
  for await (const piece of pieces) {
    for (let index = 0; index < piece.length; index++) {
      frame.pixels[filled++] = light[piece[index]];
      if (filled < frame.pixels.length) continue;
      filled = 0;
      yield frame;
    }
  }
  if (filled === 0 || signal.aborted) return;
  throw new OledError(
    'INVALID_IMAGE',
    `The input ended ${filled} bytes into a frame of ${width}x${height} gray bytes. ` +
      `Give ffmpeg: -vf scale=${width}:${height} -pix_fmt gray -f rawvideo`,
  );
}
