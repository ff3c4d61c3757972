import { OledError } from '@oledkit/core';
import { decodeText, MEBIBYTE, messageOf, readSource, sourceName } from '@oledkit/core/internal';
import { splitApng } from './apng.js';
import { openBmp, openIco } from './bmp.js';
import { type ArrayHints, isCArray, openCArray } from './c-array.js';
import { openExport } from './export.js';
import { EXPORT_MARK, statedLayout } from './export-comment.js';
import { splitGif } from './gif.js';
import { openJpeg } from './jpeg.js';
import { openNetpbm } from './netpbm.js';
import { openPatches } from './patches.js';
import { bufferOf, damaged, notAPicture, type Picture, unsupported } from './picture.js';
import { openPng } from './png.js';
import { hasSharp, openWithSharp } from './sharp.js';
import { openSvg } from './svg.js';
import { isAnimatedWebp, splitWebp } from './webp.js';
import { definesWidth, hasXbmNames, openXbm } from './xbm.js';

type Source = string | URL | Uint8Array;

/** Room for a 100-megapixel photo with no compression. */
const MOST_BYTES: number = 512 * MEBIBYTE;
/** SVG and XBM become strings, at several times their size. */
const MOST_TEXT_BYTES: number = 32 * MEBIBYTE;
/** Room for the 50 million gray pixels that the command exports at most. */
const MOST_EXPORT_BYTES: number = 192 * MEBIBYTE;
/** From this size, sharp streams a file from the disk. */
const LARGE_FILE_BYTES: number = 8 * MEBIBYTE;
const SIGNATURE_BYTES: number = 12;
/** A text format may open with a long licence, and a PNG with a long profile. */
const HEAD_BYTES: number = 65536;

// biome-ignore-start lint/suspicious/noControlCharactersInRegex: the signatures are binary
const JPEG: RegExp = /^\xff\xd8\xff/;
const PNG: RegExp = /^\x89PNG/;
const TIFF_OR_AVIF: RegExp = /^(II[*+]\0|MM\0[*+]|.{4}ftyp(avif|hei.|m[is]f1))/s;
const AVIF_SEQUENCE: RegExp = /^.{4}ftypavis/s;
/** The zeros in its header tell a bitmap from a text that starts with "BM". */
const BMP: RegExp = /^BM.*[\0-\x08]/s;
const WEBP: RegExp = /^RIFF.{4}WEBP/s;
const ICO: RegExp = /^\0\0[\x01\x02]\0/;
const GZIP: RegExp = /^\x1f\x8b/;
// biome-ignore-end lint/suspicious/noControlCharactersInRegex: the signatures are binary

/**
 * Reads a source and its header. The format is told by content, never by name. Unless `animates`,
 * a PNG of several frames gives the still picture that it holds for viewers that cannot play it.
 */
export async function openPicture(
  source: Source,
  animates: boolean,
  hints: ArrayHints,
): Promise<Picture> {
  const path = await streamablePath(source, animates);
  if (path) return openWithSharp(path, sourceName(source, 'picture'));
  const { bytes, name } = await readSource(source, {
    noun: 'picture',
    limit: MOST_BYTES,
    files: (): Promise<typeof import('node:fs/promises')> => import('node:fs/promises'),
  });
  const file = bufferOf(bytes);
  const signature = file.toString('latin1', 0, SIGNATURE_BYTES);
  if (file.length === 0) throw notAPicture(name, 'it is empty');
  if (PNG.test(signature)) return openAnyPng(file, name, animates);
  if (JPEG.test(signature)) return openJpeg(file, name);
  if (TIFF_OR_AVIF.test(signature)) return openWithSharp(file, name);
  if (AVIF_SEQUENCE.test(signature)) return openAvifSequence(file, name);
  if (WEBP.test(signature)) {
    if (!isAnimatedWebp(file)) return openWithSharp(file, name);
    return openPatches(splitWebp(file, name), name);
  }
  if (signature.startsWith('GIF8')) return openPatches(splitGif(file, name), name);
  if (BMP.test(signature)) return openBmp(file, name);
  if (ICO.test(signature)) return openIco(file, name);
  return openText(GZIP.test(signature) ? await unzip(file, name) : file, hints, name);
}

async function openAnyPng(file: Buffer, name: string, animates: boolean): Promise<Picture> {
  const animation = splitApng(file, name);
  if (typeof animation === 'object' && (animates || animation.patches.length === 1)) {
    return openPatches(animation, name);
  }
  const picture = await openPng(file, name);
  if (animation !== 'faulty') return picture;
  return { ...picture, whyStill: 'its later frames are damaged. Copy or export it again' };
}

/** sharp refuses the brand of a sequence, though most also hold their first frame as a still. */
async function openAvifSequence(file: Buffer, name: string): Promise<Picture> {
  const whyStill = 'sharp cannot play an AVIF. Convert it to an animated WebP, PNG or GIF';
  const still = Buffer.from(file);
  still.write('avif', 8, 'latin1');
  const picture = await openWithSharp(still, name).catch((cause: OledError): never => {
    throw cause.code === 'INVALID_IMAGE' ? unsupported(name, whyStill, cause) : cause;
  });
  return { ...picture, whyStill };
}

function openText(bytes: Uint8Array, hints: ArrayHints, name: string): Picture | Promise<Picture> {
  const head = decodeText(bytes.subarray(0, HEAD_BYTES)).trimStart();
  if (/^P[1-6][\s#]/.test(head)) return openNetpbm(bytes, name);
  const isMarkup = head.startsWith('<');
  const layout = isMarkup ? undefined : statedLayout(head);
  if (layout) {
    if (bytes.length > MOST_EXPORT_BYTES) throw tooMuchText(name, MOST_EXPORT_BYTES);
    return openExport(decodeText(bytes), layout, name);
  }
  if (!isMarkup && !hints.packing && /#\s*ifndef\s+OLEDKIT_/.test(head)) {
    const reason = `it has lost the comment "${EXPORT_MARK} …", which tells the layout of its bytes`;
    throw unsupported(name, `${reason}. Export it again`);
  }
  if (!isMarkup && !isCArray(head) && !definesWidth(head)) {
    throw notAPicture(name, 'its content is in no known picture format');
  }
  if (bytes.length > MOST_TEXT_BYTES) throw tooMuchText(name, MOST_TEXT_BYTES);
  return isMarkup ? openSvg(bytes, name) : openC(decodeText(bytes), head, hints, name);
}

/** Whatever can be read as an XBM is one, however its names are spelled. Other arrays are guessed. */
function openC(text: string, head: string, hints: ArrayHints, name: string): Picture {
  if (!isCArray(head)) return openXbm(text, name);
  if (hints.packing || !definesWidth(head)) return openCArray(text, hints, name);
  try {
    return openXbm(text, name);
  } catch (error) {
    if (hasXbmNames(head)) throw error;
    return openCArray(text, hints, name);
  }
}

async function unzip(file: Buffer, name: string): Promise<Uint8Array> {
  const { gunzipSync } = await import('node:zlib');
  try {
    return gunzipSync(file, { maxOutputLength: MOST_TEXT_BYTES });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE')
      throw tooMuchText(name, MOST_TEXT_BYTES);
    throw damaged(name, messageOf(cause), { cause });
  }
}

function tooMuchText(name: string, limit: number): OledError {
  return new OledError(
    'TOO_LARGE',
    `Cannot read ${name}: its text is past the limit of ${limit / MEBIBYTE} MiB. ` +
      'Export it as a PNG.',
  );
}

/** The path to give sharp for a large file that it can stream, so that we never hold its bytes. */
async function streamablePath(source: Source, animates: boolean): Promise<string | undefined> {
  try {
    const path = source instanceof URL ? (await import('node:url')).fileURLToPath(source) : source;
    // libvips takes brackets at the end of a name for options.
    if (typeof path !== 'string' || path.endsWith(']')) return undefined;
    const files = await import('node:fs/promises');
    if ((await files.stat(path)).size < LARGE_FILE_BYTES) return undefined;
    const head = Buffer.alloc(HEAD_BYTES);
    const file = await files.open(path);
    await file.read(head, 0, head.length).finally((): Promise<void> => file.close());
    const signature = head.toString('latin1');
    if (!(await hasSharp())) return undefined;
    if (JPEG.test(signature)) return path;
    const isStillPng = PNG.test(signature) && !(animates && signature.includes('acTL'));
    const streams = isStillPng || TIFF_OR_AVIF.test(signature);
    // For some of these libvips remembers pixels by file name, and would miss that a file changed.
    return streams ? `${path}[revalidate]` : undefined;
  } catch {
    // Reading the source meets the same fault, and explains it.
    return undefined;
  }
}
