// Whether two texts are one text that has changed, as a clock or a count does, or two texts.

/** The text with each of its numbers made the same. */
export function stemOf(text: string): string {
  return text.replace(/\d+(?:[.,:]\d+)*/g, '0');
}

/** How many characters two texts share at their start and at their end. */
export function sharedEnds(one: string, other: string): number {
  const most = Math.min(one.length, other.length);
  let start = 0;
  while (start < most && one[start] === other[start]) start++;
  let end = 0;
  while (start + end < most && one.at(-1 - end) === other.at(-1 - end)) end++;
  return start + end;
}

/** Whether at most a third of it has changed, numbers aside. */
export function isSameText(one: string, other: string): boolean {
  if (one === other) return true;
  const [before, after] = [stemOf(one), stemOf(other)];
  return 3 * sharedEnds(before, after) >= 2 * Math.max(before.length, after.length);
}

export function shareAWord(one: string, other: string): boolean {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? [];
  const words = new Set(wordsOf(one));
  return wordsOf(other).some((word: string): boolean => words.has(word));
}
