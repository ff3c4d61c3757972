import type { FormatFacts } from '../formats.js';
import { type Pack, TILE_SIZE } from '../kernels.js';
import { joinChannels } from '../rgb565.js';

const TILE_MASK: number = TILE_SIZE - 1;

/** A pixel plus its offset, as a level from 0 to 15. Looking it up beats dividing by 17. */
function levelTable(levels: number): Uint8Array {
  return Uint8Array.from({ length: 512 }, (_: unknown, lifted: number): number =>
    levels === 2 ? (lifted < 255 ? 0 : 15) : Math.min(15, Math.floor(lifted / 17)),
  );
}

export function packers(bytes: Uint8Array): Record<FormatFacts['kernel'], Pack> {
  const twoLevels = levelTable(2);
  const sixteenLevels = levelTable(16);

  /** 1 where the pixel and its offset reach 255. */
  const lit = (pixel: number, offset: number): number => (bytes[pixel] + bytes[offset] + 1) >> 8;
  const tileRow = (tile: number, y: number): number => tile + (y & TILE_MASK) * TILE_SIZE;

  const packPage: Pack = (source, stride, width, height, tile, target, _, highFirst): void => {
    // The row that belongs in bit 7 is shifted in first.
    const firstRow = highFirst ? 0 : 7;
    const step = highFirst ? stride : -stride;
    const tileStep = highFirst ? TILE_SIZE : -TILE_SIZE;
    for (let y = firstRow, to = target; y - firstRow < height; y += 8) {
      for (let x = 0; x < width; x++) {
        let pixel = source + y * stride + x;
        let offset = tileRow(tile, y) + (x & TILE_MASK);
        let bits = 0;
        for (let row = 0; row < 8; row++, pixel += step, offset += tileStep) {
          bits = (bits << 1) | lit(pixel, offset);
        }
        bytes[to++] = bits;
      }
    }
  };

  const packRow: Pack = (source, stride, width, height, tile, target, _, highFirst): void => {
    const flip = highFirst ? 7 : 0;
    for (let y = 0, row = source, to = target; y < height; y++, row += stride) {
      for (let x = 0; x < width; x += 8) {
        const offsets = tileRow(tile, y) + (x & TILE_MASK);
        let bits = 0;
        for (let bit = Math.min(8, width - x) - 1; bit >= 0; bit--) {
          bits |= lit(row + x + bit, offsets + bit) << (bit ^ flip);
        }
        bytes[to++] = bits;
      }
    }
  };

  const packNibble: Pack = (source, stride, width, height, tile, target, levels, high): void => {
    const table = levels === 2 ? twoLevels : sixteenLevels;
    const leftShift = high ? 4 : 0;
    for (let y = 0, row = source, to = target; y < height; y++, row += stride) {
      const rowOffsets = tileRow(tile, y);
      for (let x = 0; x < width; x += 2) {
        const offsets = rowOffsets + (x & TILE_MASK);
        const left = table[bytes[row + x] + bytes[offsets]];
        const right = x + 1 < width ? table[bytes[row + x + 1] + bytes[offsets + 1]] : 0;
        bytes[to++] = (left << leftShift) | (right << (leftShift ^ 4));
      }
    }
  };

  const packWord: Pack = (source, stride, width, height, tile, target, levels, high): void => {
    const rowBytes = 2 * Math.ceil(width / 4);
    for (let y = 0, row = source, to = target; y < height; y++, row += stride, to += rowBytes) {
      bytes[to + rowBytes - 1] = 0;
      packNibble(row, stride, width, 1, tileRow(tile, y), to, levels, high, 0);
      for (let word = to; !high && word < to + rowBytes; word += 2) {
        const first = bytes[word];
        bytes[word] = bytes[word + 1];
        bytes[word + 1] = first;
      }
    }
  };

  const packByte: Pack = (source, stride, width, height, tile, target, levels): void => {
    const table = levels === 2 ? twoLevels : sixteenLevels;
    for (let y = 0, row = source, to = target; y < height; y++, row += stride) {
      const offsets = tileRow(tile, y);
      for (let x = 0; x < width; x++) {
        bytes[to++] = 17 * table[bytes[row + x] + bytes[offsets + (x & TILE_MASK)]];
      }
    }
  };

  const packRgb666: Pack = (source, stride, width, height, tile, target, levels): void => {
    const table = levels === 2 ? twoLevels : sixteenLevels;
    for (let y = 0, row = source, to = target; y < height; y++, row += stride) {
      const offsets = tileRow(tile, y);
      for (let x = 0; x < width; x++, to += 3) {
        const gray = table[bytes[row + x] + bytes[offsets + (x & TILE_MASK)]] << 2;
        bytes[to] = gray;
        bytes[to + 1] = gray;
        bytes[to + 2] = gray;
      }
    }
  };

  const packRgb565: Pack = (
    source,
    stride,
    width,
    height,
    tile,
    target,
    levels,
    high,
    plane,
  ): void => {
    const highByte = high ? 0 : 1;
    for (let y = 0, row = source, to = target; y < height; y++, row += stride) {
      const offsets = tileRow(tile, y);
      for (let x = 0; x < width; x++, to += 2) {
        const red = row + x;
        const green = red + plane;
        const blue = green + plane;
        const offset = offsets + (x & TILE_MASK);
        const pixel =
          levels === 2
            ? lit(red, offset) * 0xf800 + lit(green, offset) * 0x07e0 + lit(blue, offset) * 0x001f
            : joinChannels(bytes[red], bytes[green], bytes[blue], bytes[offset]);
        bytes[to + highByte] = pixel >> 8;
        bytes[to + (highByte ^ 1)] = pixel;
      }
    }
  };

  return { packPage, packRow, packNibble, packWord, packByte, packRgb666, packRgb565 };
}
