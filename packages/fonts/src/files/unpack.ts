// The compressed forms of a font: gzip, WOFF 1.0 and WOFF 2.0.
import { messageOf } from '@oledkit/core/internal';
import { damaged, fontError, LARGEST_FONT_BYTES, tooLarge } from '../font-error.js';
import { importUnbundled, wasmLibrary } from '../libraries.js';
import { fieldsOf, partOf, tagAt } from './bytes.js';
import { writeSfnt } from './sfnt.js';

const WOFF_HEADER_BYTES: number = 44;
const WOFF_RECORD_BYTES: number = 20;

function loadZlib(name: string): Promise<typeof import('node:zlib')> {
  return importUnbundled<typeof import('node:zlib')>('node:zlib').catch((cause: unknown): never => {
    const reason = "it is compressed, and that needs Node's zlib. Unpack it beforehand.";
    throw fontError('UNSUPPORTED', name, reason, cause);
  });
}

const loadWoff2: () => Promise<{ default(file: Uint8Array): Promise<Uint8Array> }> = wasmLibrary(
  'woff2-encoder',
  'Reading a WOFF2 font',
  'woff2-encoder/decompress',
);

/** The font inside a compressed file. Any other file comes back as it is. */
export async function unpack(bytes: Uint8Array, name: string): Promise<Uint8Array> {
  const file = bytes[0] === 0x1f && bytes[1] === 0x8b ? await unpackGzip(bytes, name) : bytes;
  if (tagAt(file, 0) === 'wOFF') return unpackWoff(file, name);
  return tagAt(file, 0) === 'wOF2' ? unpackWoff2(file, name) : file;
}

async function unpackGzip(file: Uint8Array, name: string): Promise<Uint8Array> {
  const { gunzipSync } = await loadZlib(name);
  try {
    return gunzipSync(file, { maxOutputLength: LARGEST_FONT_BYTES });
  } catch (cause) {
    if ((cause as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(name);
    throw damaged(name, `its gzip data is cut off or damaged (${messageOf(cause)})`, cause);
  }
}

/** Checks what both versions of WOFF state first, and returns the number of tables. */
function checkWoffHeader(file: Uint8Array, name: string): number {
  const header = fieldsOf(file, 0, WOFF_HEADER_BYTES, name);
  partOf(file, 0, header.getUint32(8), name);
  if (header.getUint32(16) > LARGEST_FONT_BYTES) throw tooLarge(name);
  return header.getUint16(12);
}

async function unpackWoff(file: Uint8Array, name: string): Promise<Uint8Array> {
  const { inflateSync } = await loadZlib(name);
  const records = Array.from({ length: checkWoffHeader(file, name) }, (_, index) => {
    const offset = WOFF_HEADER_BYTES + index * WOFF_RECORD_BYTES;
    const fields = fieldsOf(file, offset, WOFF_RECORD_BYTES, name);
    const stored = partOf(file, fields.getUint32(4), fields.getUint32(8), name);
    return { tag: tagAt(file, offset), stored, length: fields.getUint32(12) };
  });
  const total = records.reduce((sum, { length }): number => sum + length, 0);
  if (total > LARGEST_FONT_BYTES) throw tooLarge(name);
  const tables = new Map<string, Uint8Array>();
  try {
    for (const { tag, stored, length } of records) {
      const isPlain = stored.length === length;
      tables.set(tag, isPlain ? stored : inflateSync(stored, { maxOutputLength: length }));
    }
  } catch (cause) {
    throw damaged(name, 'a WOFF table does not unpack to its stated size', cause);
  }
  return writeSfnt(tables);
}

async function unpackWoff2(file: Uint8Array, name: string): Promise<Uint8Array> {
  checkWoffHeader(file, name);
  // The decoder itself refuses tables that swell more than a hundredfold.
  const { default: decompress } = await loadWoff2();
  try {
    return await decompress(file);
  } catch (cause) {
    throw damaged(name, 'its WOFF2 data does not unpack', cause);
  }
}
