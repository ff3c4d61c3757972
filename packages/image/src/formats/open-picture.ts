import { OledError } from '@oledkit/core';
import { decodeText, MEBIBYTE, messageOf, readSource, sourceName } from '@oledkit/core/internal';
import { openBmp, openIco } from './bmp.js';
import { splitGif } from './gif.js';
import { openNetpbm } from './netpbm.js';
import { bufferOf, checkSize, damaged, notAPicture, type Picture } from './picture.js';
import { openReel } from './reel.js';
import { openWithSharp } from './sharp.js';
import { openSvg } from './svg.js';
import { isAnimatedWebp, splitWebp } from './webp.js';
import { openXbm } from './xbm.js';

type Source = string | URL | Uint8Array;

/** Room for a 100-megapixel photo with no compression. */
const MOST_BYTES: number = 512 * MEBIBYTE;
/** SVG and XBM become strings, at several times their size. */
const MOST_TEXT_BYTES: number = 32 * MEBIBYTE;
/** From this size, sharp streams a file from the disk. */
const LARGE_FILE_BYTES: number = 8 * MEBIBYTE;
const SIGNATURE_BYTES: number = 12;
/** A text format may open with a long licence. */
const TEXT_HEAD_BYTES: number = 65536;

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: the signatures are binary
const JPEG: RegExp = /^\xff\xd8\xff/;
const PNG_TIFF_OR_AVIF: RegExp = /^(\x89PNG|II[*+]\0|MM\0[*+]|.{4}ftyp(avi[fs]|hei.|m[is]f1))/s;
const WEBP: RegExp = /^RIFF.{4}WEBP/s;
const ICO: RegExp = /^\0\0[\x01\x02]\0/;
const GZIP: RegExp = /^\x1f\x8b/;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: the signatures are binary

/** Reads a source and its header. The format is told by content, never by name. */
export async function openPicture(source: Source): Promise<Picture> {
  const path = await streamablePath(source);
  if (path) return openWithSharp(path, sourceName(source, 'picture'));
  const { bytes, name } = await readSource(source, {
    noun: 'picture',
    limit: MOST_BYTES,
    files: (): Promise<typeof import('node:fs/promises')> => import('node:fs/promises'),
  });
  const file = bufferOf(bytes);
  const signature = file.toString('latin1', 0, SIGNATURE_BYTES);
  if (file.length === 0) throw notAPicture(name, 'it is empty');
  if (JPEG.test(signature) || PNG_TIFF_OR_AVIF.test(signature)) return openWithSharp(file, name);
  if (WEBP.test(signature)) {
    return isAnimatedWebp(file) ? openReel(splitWebp(file, name), name) : openWithSharp(file, name);
  }
  if (signature.startsWith('GIF8')) {
    const reel = splitGif(file, name);
    checkSize(reel, name);
    return reel.patches.length > 1 ? openReel(reel, name) : openWithSharp(file, name);
  }
  if (signature.startsWith('BM')) return openBmp(file, name);
  if (ICO.test(signature)) return openIco(file, name);
  return openText(GZIP.test(signature) ? await unzip(file, name) : file, name);
}

function openText(bytes: Uint8Array, name: string): Picture | Promise<Picture> {
  const head = decodeText(bytes.subarray(0, TEXT_HEAD_BYTES)).trimStart();
  if (/^P[1-6][\s#]/.test(head)) return openNetpbm(bytes, name);
  const isMarkup = head.startsWith('<');
  if (!isMarkup && !/#\s*define\s+\S{0,256}width\s/i.test(head)) {
    throw notAPicture(name, 'its content is in no known picture format');
  }
  if (bytes.length > MOST_TEXT_BYTES) throw tooMuchText(name);
  return isMarkup ? openSvg(bytes, name) : openXbm(bytes, name);
}

async function unzip(file: Buffer, name: string): Promise<Uint8Array> {
  const { gunzipSync } = await import('node:zlib');
  try {
    return gunzipSync(file, { maxOutputLength: MOST_TEXT_BYTES });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw tooMuchText(name);
    throw damaged(name, messageOf(cause), { cause });
  }
}

function tooMuchText(name: string): OledError {
  return new OledError(
    'TOO_LARGE',
    `Cannot read ${name}: its text is past the limit of ${MOST_TEXT_BYTES / MEBIBYTE} MiB. ` +
      'Export it as a PNG.',
  );
}

/** The path to give sharp for a large file that it can stream, so that we never hold its bytes. */
async function streamablePath(source: Source): Promise<string | undefined> {
  try {
    const path = source instanceof URL ? (await import('node:url')).fileURLToPath(source) : source;
    // libvips takes brackets at the end of a name for options.
    if (typeof path !== 'string' || path.endsWith(']')) return undefined;
    const files = await import('node:fs/promises');
    if ((await files.stat(path)).size < LARGE_FILE_BYTES) return undefined;
    const head = Buffer.alloc(SIGNATURE_BYTES);
    const file = await files.open(path);
    await file.read(head, 0, head.length).finally((): Promise<void> => file.close());
    const signature = head.toString('latin1');
    if (JPEG.test(signature)) return path;
    // For some of these libvips remembers pixels by file name, and would miss that a file changed.
    return PNG_TIFF_OR_AVIF.test(signature) ? `${path}[revalidate]` : undefined;
  } catch {
    // Reading the source meets the same fault, and explains it.
    return undefined;
  }
}
