// The loops of the search for a move: ../plan/move-finder.ts says what it does with them.
import { clearBytes, fourBytesAt, type i32, multiply, setWord, wordAt } from './memory.js';

/** The hash of a line with nothing lit. Every other hash is odd. */
export const DARK: i32 = 0;
/** 2^32 divided by the golden ratio, as a signed word. */
const HASH_FACTOR: i32 = -0x61c8864f;
const BUCKET_BITS: i32 = 9;
const LOW_BIT_OF_EACH_BYTE: i32 = 0x01010101;

/**
 * Mixes each line of a packed picture into its word of `hashes`, so that several chips' pictures
 * can be hashed as one. A line has `length` bytes that lie `byteStep` apart, and the next line starts
 * `lineStep` further on. If `isPaged`, eight lines share those bytes, and each has one bit of them.
 */
export function hashLines(
  picture: i32,
  lines: i32,
  lineStep: i32,
  length: i32,
  byteStep: i32,
  isPaged: boolean,
  hashes: i32,
): void {
  // Bytes that lie side by side are taken four at a time.
  const taken: i32 = byteStep === 1 ? 4 : 1;
  const lastBytes: i32 = -1 >>> (8 * (3 - ((length - 1) & (taken - 1))));
  const wholeBytes: i32 = -1 >>> (8 * (4 - taken));
  for (let line: i32 = 0; line < lines; line++) {
    const shift: i32 = isPaged ? line & 7 : 0;
    const bits: i32 = isPaged ? LOW_BIT_OF_EACH_BYTE : -1;
    const start = picture + (isPaged ? line >> 3 : line) * lineStep;
    let hash = wordAt(hashes + 4 * line);
    let lit = hash;
    for (let index: i32 = 0; index < length; index += taken) {
      const bytes = index + taken < length ? wholeBytes : lastBytes;
      const word = (fourBytesAt(start + index * byteStep) >> shift) & bits & bytes;
      // The rotation brings high bits down, which a product alone never does.
      hash = multiply(((hash << 5) | (hash >>> 27)) ^ word, HASH_FACTOR);
      lit |= word;
    }
    setWord(hashes + 4 * line, lit === 0 ? DARK : hash | 1);
  }
}

/** The bytes of scratch that `likeliestDistance` needs. */
export function votingBytes(lines: i32): i32 {
  return 4 * ((1 << BUCKET_BITS) + 3 * lines);
}

/**
 * Each lit line votes for its distance from every old line with the same hash. The distance with most
 * votes wins, or the shortest of several.
 */
export function likeliestDistance(before: i32, after: i32, lines: i32, scratch: i32): i32 {
  // The old lines by hash, numbered from 1: the first of each bucket, and after each line the next.
  const buckets = scratch;
  const links = buckets + (4 << BUCKET_BITS);
  // The votes for no move, with those for each other distance around them.
  const votes = links + 8 * lines;
  clearBytes(scratch, votingBytes(lines));
  for (let line: i32 = 0; line < lines; line++) {
    const bucket = buckets + 4 * (wordAt(before + 4 * line) >>> (32 - BUCKET_BITS));
    setWord(links + 4 * line, wordAt(bucket));
    setWord(bucket, line + 1);
  }
  for (let line: i32 = 0; line < lines; line++) {
    const hash = wordAt(after + 4 * line);
    if (hash === DARK) continue;
    let old = wordAt(buckets + 4 * (hash >>> (32 - BUCKET_BITS))) - 1;
    for (; old >= 0; old = wordAt(links + 4 * old) - 1) {
      const vote = votes + 4 * (old - line);
      if (wordAt(before + 4 * old) === hash) setWord(vote, wordAt(vote) + 1);
    }
  }
  let best: i32 = 0;
  for (let size: i32 = 1; size < lines; size++) {
    if (wordAt(votes + 4 * size) > wordAt(votes + 4 * best)) best = size;
    if (wordAt(votes - 4 * size) > wordAt(votes + 4 * best)) best = -size;
  }
  return best;
}
