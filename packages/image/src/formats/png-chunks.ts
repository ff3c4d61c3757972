// The chunks of a PNG file, for its reader and its writer (PNG, third edition, section 5).

/** One chunk, without its length and checksum. */
export interface Chunk {
  readonly type: string;
  readonly data: Buffer;
}

const SIGNATURE: readonly number[] = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** The length and type before a chunk's data, and the checksum after it. */
const FRAMING_BYTES: number = 12;
const CRC_POLYNOMIAL: number = 0xedb88320;

/** The whole chunks before the end marker, or before the place where the file breaks off. */
export function splitChunks(file: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  for (let start = SIGNATURE.length; start + FRAMING_BYTES <= file.length; ) {
    const end = start + FRAMING_BYTES + file.readUInt32BE(start);
    const type = file.toString('latin1', start + 4, start + 8);
    if (end > file.length || type === 'IEND') break;
    chunks.push({ type, data: file.subarray(start + 8, end - 4) });
    start = end;
  }
  return chunks;
}

/** A whole file of these chunks and an end marker. */
export function joinChunks(chunks: readonly Chunk[]): Buffer {
  const end = { type: 'IEND', data: Buffer.alloc(0) };
  return Buffer.concat([Uint8Array.from(SIGNATURE), ...[...chunks, end].map(framed)]);
}

function framed({ type, data }: Chunk): Buffer {
  const bytes = Buffer.alloc(data.length + FRAMING_BYTES);
  bytes.writeUInt32BE(data.length, 0);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(checksum(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

/** CRC-32. zlib has one only from Node 20.15. */
function checksum(bytes: Uint8Array): number {
  let remainder = -1;
  for (let index = 0; index < bytes.length; index++) {
    remainder ^= bytes[index];
    for (let bit = 0; bit < 8; bit++) {
      remainder = (remainder >>> 1) ^ (-(remainder & 1) & CRC_POLYNOMIAL);
    }
  }
  return ~remainder >>> 0;
}
