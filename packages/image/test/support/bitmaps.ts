/** A 24-bit BMP of one gray. `claimed` is the size that its header gives. */
export function bmpOf(width, height, gray, claimed = [width, height]) {
  const header = Buffer.alloc(54);
  header.write('BM');
  header.writeUInt32LE(54, 10);
  header.writeUInt32LE(40, 14);
  header.writeInt32LE(claimed[0], 18);
  header.writeInt32LE(claimed[1], 22);
  header.writeUInt16LE(1, 26);
  header.writeUInt16LE(24, 28);
  return Buffer.concat([header, Buffer.alloc(Math.ceil((width * 3) / 4) * 4 * height, gray)]);
}

/** An icon of square images, each `[side, bytes]`. */
export function icoOf(...images) {
  const directory = Buffer.alloc(6 + 16 * images.length);
  directory.set([0, 0, 1, 0, images.length]);
  let offset = directory.length;
  images.forEach(([side, bytes], index) => {
    const entry = directory.subarray(6 + 16 * index);
    entry.set([side, side, 0, 0, 1, 0, 24]);
    entry.writeUInt32LE(bytes.length, 8);
    entry.writeUInt32LE(offset, 12);
    offset += bytes.length;
  });
  return Buffer.concat([directory, ...images.map(([, bytes]) => bytes)]);
}
