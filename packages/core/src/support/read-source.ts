import { OledError } from '../errors.js';
import { invalid, messageOf, quote } from './checks.js';

/** The part of a `node:fs/promises` file handle that reading needs. */
interface OpenFile {
  stat(): Promise<{ size: number; isDirectory(): boolean }>;
  read(into: Uint8Array, offset: number, length: number): Promise<{ bytesRead: number }>;
  close(): Promise<void>;
}

export interface SourceOptions {
  /** What is being read, for messages: "font" or "picture". */
  readonly noun: string;
  /** The most bytes to accept. */
  readonly limit: number;
  /** Core cannot import `node:`, so pass `() => import('node:fs/promises')`. */
  readonly files: () => Promise<{ open(path: string | URL, flags: 'r'): Promise<OpenFile> }>;
}

export interface SourceBytes {
  readonly bytes: Uint8Array;
  /** Safe to print, and fit for the middle of a sentence: `the font "a.bdf"` or `the font data`. */
  readonly name: string;
}

const PIPE_CHUNK_BYTES: number = 64 * 1024;
export const MEBIBYTE: number = 1024 * 1024;
const MISSING: string = 'there is no such file. Check the path and the working folder.';
const FOLDER: string = 'it is a folder. Name a file inside it.';
const DENIED: string = 'permission denied. Check who may read the file and its folders.';
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: MISSING,
  ENOTDIR: MISSING,
  EISDIR: FOLDER,
  EACCES: DENIED,
  EPERM: DENIED,
};

/** Reads a path, a file URL or bytes. Pipes and devices are read to their end or to the limit. */
export async function readSource(
  source: string | URL | Uint8Array,
  options: SourceOptions,
): Promise<SourceBytes> {
  const name = sourceName(source, options.noun);
  if (ArrayBuffer.isView(source)) {
    checkSize(source.byteLength, name, options.limit);
    return { bytes: new Uint8Array(source.buffer, source.byteOffset, source.byteLength), name };
  }
  const path = localPath(source, options.noun);
  try {
    const file = await (await options.files()).open(path, 'r');
    try {
      return { bytes: await readToEnd(file, name, options.limit), name };
    } finally {
      await file.close();
    }
  } catch (cause) {
    if (cause instanceof OledError) throw cause;
    const reason = REASONS[(cause as { code?: string }).code ?? ''] ?? messageOf(cause);
    throw unreadable(name, reason, { cause });
  }
}

/** How messages refer to a source; see `SourceBytes.name`. */
export function sourceName(source: string | URL | Uint8Array, noun: string): string {
  return `the ${noun} ${ArrayBuffer.isView(source) ? 'data' : quote(String(source))}`;
}

function localPath(source: string | URL, noun: string): string | URL {
  if (!(source instanceof URL) && (typeof source !== 'string' || source === '')) {
    throw invalid(`The ${noun}`, 'a path, a file URL or a Uint8Array', source);
  }
  // A scheme has two letters or more, which tells it from a Windows drive.
  const isUrl = source instanceof URL || /^([a-z][a-z\d+.-]+:\/\/|data:.*,)/i.test(source);
  if (!isUrl) return source;
  if (/^file:/i.test(String(source)) && URL.canParse(source)) return new URL(source);
  throw new OledError(
    'INVALID_ARGUMENT',
    `${quote(String(source))} is not a local file, and oledkit fetches nothing. ` +
      `Get the ${noun} yourself, then pass its path or its bytes.`,
  );
}

async function readToEnd(file: OpenFile, name: string, limit: number): Promise<Uint8Array> {
  const status = await file.stat();
  if (status.isDirectory()) throw unreadable(name, FOLDER);
  checkSize(status.size, name, limit);
  // Pipes and devices report no size. The spare byte lets a plain file end without a copy.
  let bytes = new Uint8Array(Math.min(status.size || PIPE_CHUNK_BYTES, limit) + 1);
  let length = 0;
  for (;;) {
    const { bytesRead } = await file.read(bytes, length, bytes.length - length);
    if (bytesRead === 0) return bytes.subarray(0, length);
    length += bytesRead;
    checkSize(length, name, limit);
    if (length === bytes.length) {
      const larger = new Uint8Array(Math.min(2 * length, limit + 1));
      larger.set(bytes);
      bytes = larger;
    }
  }
}

function checkSize(size: number, name: string, limit: number): void {
  if (size <= limit) return;
  const shown = limit >= MEBIBYTE ? `${Math.round(limit / MEBIBYTE)} MiB` : `${limit} bytes`;
  throw new OledError(
    'TOO_LARGE',
    `Cannot read ${name}: it is larger than the limit of ${shown}. Use a smaller file.`,
  );
}

function unreadable(name: string, reason: string, options?: { cause: unknown }): OledError {
  return new OledError('FILE_UNREADABLE', `Cannot read ${name}: ${reason}`, options);
}
