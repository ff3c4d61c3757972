import { deflateSync } from 'node:zlib';
import { joinChunks } from '../../src/formats/png-chunks.js';

const words = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
const chunk = (type, ...parts) => ({
  type,
  data: Buffer.concat(parts.map((part) => Buffer.from(part))),
});

/** An 8-bit gray PNG whose inflated data is `rows`, whatever its length. */
export const grayPng = (width, height, rows) =>
  joinChunks([
    chunk('IHDR', words(width, height), [8, 0, 0, 0, 0]),
    chunk('IDAT', deflateSync(rows)),
  ]);

/** An APNG of 4x1 whose frames are flat runs. `standIn` is a gray for viewers that cannot play it. */
export function apngOf(frames, { plays = 0, standIn, claimed = frames.length } = {}) {
  const rowOf = ({ gray, alpha = 255, width = 4 }) =>
    deflateSync(Buffer.from([0, ...Array(width).fill([gray, alpha]).flat()]));
  const chunks = [
    chunk('IHDR', words(4, 1), [8, 4, 0, 0, 0]),
    chunk('acTL', words(claimed, plays)),
  ];
  if (standIn !== undefined) chunks.push(chunk('IDAT', rowOf({ gray: standIn })));
  let sequence = 0;
  for (const [index, frame] of frames.entries()) {
    const { left = 0, width = 4, delay = [1, 20], dispose = 0, blend = 0 } = frame;
    chunks.push(
      chunk('fcTL', words(sequence++, width, 1, left, 0), [
        0,
        delay[0],
        0,
        delay[1],
        dispose,
        blend,
      ]),
    );
    const isDefault = index === 0 && standIn === undefined;
    chunks.push(
      isDefault ? chunk('IDAT', rowOf(frame)) : chunk('fdAT', words(sequence++), rowOf(frame)),
    );
  }
  return joinChunks(chunks);
}
