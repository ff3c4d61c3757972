/** Whether a grapheme is several emoji that mean one: joined, toned, tagged, a flag or a keycap. */
export function isEmojiSequence(grapheme: string): boolean {
  return /.(\u200d\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{RI}|\u20e3|\u{e007f})/u.test(
    grapheme,
  );
}
