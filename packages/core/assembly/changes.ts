function difference(before: usize, after: usize, offset: usize): v128 {
  return v128.xor(v128.load(before + offset), v128.load(after + offset));
}

/** A bit for each of 32 bytes, set where the frames differ. */
function changedBytes(before: usize, after: usize, offset: usize): u32 {
  const low = i8x16.eq(v128.load(before + offset), v128.load(after + offset));
  const high = i8x16.eq(v128.load(before + offset, 16), v128.load(after + offset, 16));
  return ~(i8x16.bitmask(low) | (i8x16.bitmask(high) << 16));
}

/** A bit for each of 16 pairs of bytes, set where the frames differ. */
function changedPairs(before: usize, after: usize, offset: usize): u32 {
  const low = i16x8.eq(v128.load(before + offset), v128.load(after + offset));
  const high = i16x8.eq(v128.load(before + offset, 16), v128.load(after + offset, 16));
  return i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)) ^ 0xffff;
}

/** The offset of the next byte that differs: `end` or more if there is none. */
function nextChange(before: usize, after: usize, offset: usize, end: usize): usize {
  for (; offset < end; offset += 64) {
    const low = v128.or(difference(before, after, offset), difference(before, after, offset + 16));
    const high = v128.or(
      difference(before, after, offset + 32),
      difference(before, after, offset + 48),
    );
    if (!v128.any_true(v128.or(low, high))) continue;
    if (!v128.any_true(low)) offset += 32;
    return offset + ctz(changedBytes(before, after, offset));
  }
  return end;
}

/** Sets the bit of each column that holds one of the `changed` bytes, which begin at `offset`. */
function markColumns(mask: usize, changed: u32, offset: usize, columnBytes: usize): void {
  for (; changed !== 0; changed &= changed - 1) {
    const column = (offset + ctz(changed)) / columnBytes;
    const word = mask + (column / 32) * 4;
    store<u32>(word, load<u32>(word) | (1 << (<u32>(column % 32))));
  }
}

export function findChanges(
  before: usize,
  after: usize,
  columns: usize,
  columnBytes: usize,
  rows: usize,
  records: usize,
): i32 {
  const rowBytes = columns * columnBytes;
  const maskBytes = ((columns + 31) / 32) * 4;
  const end = rows * rowBytes;
  let count = 0;
  for (let change = nextChange(before, after, 0, end); change < end; count++) {
    const row = change / rowBytes;
    const mask = records + 4;
    store<u32>(records, row);
    if (columnBytes > 1) memory.fill(mask, 0, maskBytes);
    for (let offset: usize = 0; offset < rowBytes; offset += 32) {
      if (columnBytes === 2) {
        let pairs = changedPairs(before, after, row * rowBytes + offset);
        if (rowBytes - offset < 32) pairs &= (1 << (<u32>((rowBytes - offset) / 2))) - 1;
        store<u16>(mask + offset / 16, pairs);
        continue;
      }
      let changed = changedBytes(before, after, row * rowBytes + offset);
      if (rowBytes - offset < 32) changed &= (1 << (<u32>(rowBytes - offset))) - 1;
      if (columnBytes > 1) markColumns(mask, changed, offset, columnBytes);
      else store<u32>(mask + offset / 8, changed);
    }
    records = mask + maskBytes;
    change = nextChange(before, after, (row + 1) * rowBytes, end);
  }
  return count;
}
