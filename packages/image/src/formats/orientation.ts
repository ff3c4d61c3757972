// The EXIF orientation tag, for pictures that are decoded without sharp.
import { type Picture, type Raster, type Size, stillPicture } from './picture.js';

const ORIENTATION_TAG: number = 0x0112;
const ENTRY_BYTES: number = 12;
const UPRIGHT: number = 1;
/** The orientations whose stored rows are the upright picture's columns. */
const TRANSPOSED: readonly number[] = [5, 6, 7, 8];
/** The orientations whose stored columns, or stored rows, are read from the last to the first. */
const COLUMNS_REVERSED: readonly number[] = [2, 3, 7, 8];
const ROWS_REVERSED: readonly number[] = [3, 4, 6, 7];

/** A still picture that is turned upright. `exif` is its EXIF data, from the TIFF header on. */
export function uprightPicture(
  stored: Size,
  exif: Buffer | undefined,
  decode: () => Promise<Raster>,
): Picture {
  const orientation = exif ? orientationIn(exif) : UPRIGHT;
  if (orientation === UPRIGHT) return stillPicture(stored, decode);
  const isTransposed = TRANSPOSED.includes(orientation);
  const size = isTransposed ? { width: stored.height, height: stored.width } : stored;
  return stillPicture(size, async (): Promise<Raster> => turned(await decode(), size, orientation));
}

function orientationIn(exif: Buffer): number {
  const view = new DataView(exif.buffer, exif.byteOffset, exif.length);
  const isLittleEndian = exif.toString('latin1', 0, 2) === 'II';
  try {
    const directory = view.getUint32(4, isLittleEndian);
    for (let index = 0; index < view.getUint16(directory, isLittleEndian); index++) {
      const entry = directory + 2 + index * ENTRY_BYTES;
      if (view.getUint16(entry, isLittleEndian) !== ORIENTATION_TAG) continue;
      return view.getUint16(entry + 8, isLittleEndian);
    }
  } catch {
    // Damaged EXIF data is no reason to refuse the pixels.
  }
  return UPRIGHT;
}

/** Rows are turned when they are asked for, so the picture is not held a second time. */
function turned(stored: Raster, { width, height }: Size, orientation: number): Raster {
  const source = stored.rows(0, stored.height);
  const columnStep = COLUMNS_REVERSED.includes(orientation) ? -1 : 1;
  const rowStep = ROWS_REVERSED.includes(orientation) ? -stored.width : stored.width;
  const corner =
    (columnStep < 0 ? stored.width - 1 : 0) +
    (rowStep < 0 ? (stored.height - 1) * stored.width : 0);
  const [across, down] = TRANSPOSED.includes(orientation)
    ? [rowStep, columnStep]
    : [columnStep, rowStep];
  function rows(top: number, count: number): Uint8Array {
    const rgba = new Uint8Array(4 * width * count);
    for (let y = top, to = 0; y < top + count; y++) {
      for (let x = 0; x < width; x++) {
        const from = 4 * (corner + x * across + y * down);
        for (let channel = 0; channel < 4; channel++) rgba[to++] = source[from + channel];
      }
    }
    return rgba;
  }
  return { width, height, rows };
}
