import { open, stat } from 'node:fs/promises';
import { decodeText, MEBIBYTE, readSource } from '@oledkit/core/internal';
import type { Host } from '../host.js';
import { readInput } from './standard-input.js';

/** The picture argument of a command, ready to be loaded as often as needed. */
export interface PictureSource {
  /** The path of an ordinary file, so that a large photo can be streamed, or else all the bytes. */
  readonly content: string | Uint8Array;
  /** The first bytes, which tell the kind of file. Empty if it cannot be read. */
  readonly head: Uint8Array;
}

const MOST_MEBIBYTES: number = 512;
/** Source code may open with a long licence. */
const HEAD_BYTES: number = 65536;

/** Looks at a file, a pipe, or standard input for `-`. */
export async function openSource(host: Host, picture: string): Promise<PictureSource> {
  if (picture === '-') return sourceOf(await readInput(host, MOST_MEBIBYTES));
  const isPipe = await stat(picture).then(
    (status) => !status.isFile(),
    (): boolean => false,
  );
  // A pipe can be read only once.
  if (isPipe) return sourceOf(await bytesOf(picture));
  // Loading an unreadable file meets the same fault, and explains it.
  return { content: picture, head: await headOf(picture).catch(() => new Uint8Array()) };
}

/** All the bytes of a source's content. */
export async function bytesOf(content: string | Uint8Array): Promise<Uint8Array> {
  const options = {
    noun: 'picture',
    limit: MOST_MEBIBYTES * MEBIBYTE,
    files: async () => ({ open }),
  };
  return (await readSource(content, options)).bytes;
}

/** Whether it is an export, an XBM or a C array. Those were made for a panel, at their own size. */
export function isSourceCode({ head }: PictureSource): boolean {
  const text = decodeText(head);
  return !/^\s*<|\0/.test(text) && /Made by oledkit|#\s*define\s|0x[\da-f]+\s*,/i.test(text);
}

function sourceOf(bytes: Uint8Array): PictureSource {
  return { content: bytes, head: bytes.subarray(0, HEAD_BYTES) };
}

async function headOf(path: string): Promise<Uint8Array> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(new Uint8Array(HEAD_BYTES), 0, HEAD_BYTES);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}
