// The table directory that TrueType and OpenType files share (OpenType 1.9, "Font file").
import { LARGEST_FONT_BYTES, noSuchFace, tooLarge } from '../font-error.js';
import { fieldsOf, partOf, tagAt, unlessCutOff, viewOf } from './bytes.js';

/** A font's tables by their four-letter tags. */
export type Tables = ReadonlyMap<string, Uint8Array>;

const HEADER_BYTES: number = 12;
const RECORD_BYTES: number = 16;
const TRUETYPE_VERSION: string = '\0\x01\0\0';

export function isSfnt(bytes: Uint8Array): boolean {
  return [TRUETYPE_VERSION, 'true', 'OTTO', 'ttcf'].includes(tagAt(bytes, 0));
}

/** `face` picks a font of a collection. Any other file has face 0 alone. */
export function readTables(file: Uint8Array, face: number, name: string): Tables {
  const isCollection = tagAt(file, 0) === 'ttcf';
  const faces = isCollection ? fieldsOf(file, 0, HEADER_BYTES, name).getUint32(8) : 1;
  if (face >= faces) throw noSuchFace(name, face, faces);
  const start = isCollection ? fieldsOf(file, HEADER_BYTES + 4 * face, 4, name).getUint32(0) : 0;
  const count = fieldsOf(file, start, HEADER_BYTES, name).getUint16(4);
  const tables = new Map<string, Uint8Array>();
  for (let index = 0; index < count; index++) {
    const offset = start + HEADER_BYTES + index * RECORD_BYTES;
    const record = fieldsOf(file, offset, RECORD_BYTES, name);
    tables.set(tagAt(file, offset), partOf(file, record.getUint32(8), record.getUint32(12), name));
  }
  // Tables may overlap, so a small file can claim any size.
  if (sfntLength(tables) > LARGEST_FONT_BYTES) throw tooLarge(name);
  return tables;
}

export function countGlyphs(tables: Tables): number {
  return unlessCutOff((): number => viewOf(tables.get('maxp')).getUint16(4)) ?? 0;
}

/** A file of one font. Checksums and search hints stay zero, as nothing here reads them. */
export function writeSfnt(tables: Tables): Uint8Array<ArrayBuffer> {
  const file = new Uint8Array(sfntLength(tables));
  const fields = new DataView(file.buffer);
  const writeTag = (tag: string, offset: number): void => {
    for (let index = 0; index < 4; index++) file[offset + index] = tag.charCodeAt(index);
  };
  writeTag(tables.has('glyf') ? TRUETYPE_VERSION : 'OTTO', 0);
  fields.setUint16(4, tables.size);
  let end = HEADER_BYTES + tables.size * RECORD_BYTES;
  for (const [index, tag] of [...tables.keys()].sort().entries()) {
    const table = tables.get(tag) as Uint8Array;
    const record = HEADER_BYTES + index * RECORD_BYTES;
    writeTag(tag, record);
    fields.setUint32(record + 8, end);
    fields.setUint32(record + 12, table.length);
    file.set(table, end);
    end += padded(table.length);
  }
  return file;
}

function sfntLength(tables: Tables): number {
  let length = HEADER_BYTES;
  for (const table of tables.values()) length += RECORD_BYTES + padded(table.length);
  return length;
}

function padded(length: number): number {
  return Math.ceil(length / 4) * 4;
}
