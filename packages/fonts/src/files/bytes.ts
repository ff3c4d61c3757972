// Reading binary files with bounds, so that a short one is reported as such.
import { damaged } from '../font-error.js';

export function tagAt(bytes: Uint8Array, offset: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + 4));
}

/** `length` bytes from `offset`, or the error for a file that ends before them. */
export function partOf(file: Uint8Array, offset: number, length: number, name: string): Uint8Array {
  if (length >= 0 && offset + length <= file.length) return file.subarray(offset, offset + length);
  throw damaged(name, `it is cut off, with ${file.length} of at least ${offset + length} bytes`);
}

/** As `partOf`, for reading numbers. */
export function fieldsOf(file: Uint8Array, offset: number, length: number, name: string): DataView {
  return viewOf(partOf(file, offset, length, name));
}

/** Reading past its end throws a RangeError. */
export function viewOf(bytes: Uint8Array = new Uint8Array()): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** For a part that a font can do without: undefined if `read` goes past the end of a view. */
export function unlessCutOff<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
