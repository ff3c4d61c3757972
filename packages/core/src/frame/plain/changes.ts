/** Both frames start on a word, so the stretches that have not changed go by four bytes a step. */
export function findChanges(
  bytes: Uint8Array,
  words: Int32Array,
  before: number,
  after: number,
  columns: number,
  columnBytes: number,
  rows: number,
  records: number,
): number {
  const rowBytes = columns * columnBytes;
  const recordWords = 1 + ((columns + 31) >> 5);
  const end = rows * rowBytes;
  let record = (records >> 2) - recordWords;
  let count = 0;
  let rowStart = 0;
  let rowEnd = 0;
  for (let word = 0; word << 2 < end; word++) {
    if (words[(before >> 2) + word] === words[(after >> 2) + word]) continue;
    for (let offset = word << 2; offset < (word + 1) << 2 && offset < end; offset++) {
      if (bytes[before + offset] === bytes[after + offset]) continue;
      if (offset >= rowEnd) {
        const row = (offset / rowBytes) | 0;
        rowStart = row * rowBytes;
        rowEnd = rowStart + rowBytes;
        record += recordWords;
        count++;
        words[record] = row;
        for (let index = 1; index < recordWords; index++) words[record + index] = 0;
      }
      const column = ((offset - rowStart) / columnBytes) | 0;
      words[record + 1 + (column >> 5)] |= 1 << (column & 31);
    }
  }
  return count;
}
