/**
 * Tells a text's encoding from its first two bytes. Without a byte-order mark, UTF-16 shows by
 * the zero half of its first character, which is ASCII in every format that we read.
 */
export function textEncodingOf(head: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = head;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** Decodes a user's text file and drops its byte-order mark. A stray byte becomes U+FFFD. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(textEncodingOf(bytes)).decode(bytes);
}
