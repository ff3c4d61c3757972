// A bitmap font numbers its glyphs in any charset. These turn the numbers into Unicode.

/** The code point for a glyph's code, or undefined if it stands for no character. */
export type Charset = (code: number) => number | undefined;

/** Names whose codes are taken as they are. Icon fonts call their charset "FontSpecific". */
const UNICODE: RegExp = /^(iso-?10646|unicode|utf-?8$|iso-?8859-1$|latin-?1$)|fontspecific/;
/** The IBM PC's set from 0x80 on. VGA fonts use it, and TextDecoder lacks it. */
const CP437: string =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';
/** X11's names for charsets, and TextDecoder's. Other names go to TextDecoder as they are. */
const LABELS: readonly (readonly [name: RegExp, label: string])[] = [
  [/^tis-?620.*/, 'windows-874'],
  [/^(?:microsoft-|windows-)?(?:cp-?)?(125\d)$/, 'windows-$1'],
  [/^(?:ibm-)?cp-?866$/, 'ibm866'],
  [/^apple-roman$/, 'macintosh'],
  [/^jisx0201.*/, 'shift_jis'],
  [/^jisx0208.*/, 'euc-jp'],
  [/^(gb2312|gbk).*/, 'gbk'],
  [/^(ksc5601|ksx1001).*/, 'euc-kr'],
  [/^big5.*/, 'big5'],
];
/** X11 numbers these without the high bit that each of their two bytes has in EUC. */
const SEVEN_BIT_PAIRS: RegExp = /^(jisx0208|gb2312|ksc5601|ksx1001)/;
const EUC_BITS: number = 0x8080;
const ASCII_END: number = 0x80;

export const unicode: Charset = (code) => code;
/** All that is safe to assume of a charset that we do not know. */
export const asciiOnly: Charset = (code) => (code < ASCII_END ? code : undefined);

/** X11's properties name the charset, or else the last two of the 14 fields of the font's name. */
export function charsetName(
  registry: string | undefined,
  encoding: string | undefined,
  fontName: string | undefined,
): string | undefined {
  if (registry) return encoding ? `${registry}-${encoding}` : registry;
  const fields = fontName?.split('-') ?? [];
  return fields.length === 15 && fields[13] ? fields.slice(13).join('-') : undefined;
}

/** Takes an X11 name such as `ISO8859-2` or a web name such as `windows-1251`. */
export function findCharset(name: string): Charset | undefined {
  const lower = name.trim().toLowerCase();
  if (UNICODE.test(lower)) return unicode;
  if (/^(ibm-?)?(cp-?)?437$/.test(lower)) {
    return (code) => asciiOnly(code) ?? CP437.codePointAt(code - ASCII_END);
  }
  const known = LABELS.find(([pattern]): boolean => pattern.test(lower));
  try {
    const decoder = new TextDecoder(known ? lower.replace(...known) : lower);
    const pairBits = SEVEN_BIT_PAIRS.test(lower) ? EUC_BITS : 0;
    return (code) => asciiOnly(code) ?? decodeCode(decoder, code > 0xff ? code | pairBits : code);
  } catch {
    return undefined;
  }
}

function decodeCode(decoder: TextDecoder, code: number): number | undefined {
  if (code > 0xffff) return undefined;
  const bytes = Uint8Array.from(code > 0xff ? [code >> 8, code & 0xff] : [code]);
  // Unless it streams, Node 20 reads windows-1252 as Latin-1 and loses the euro sign.
  const [character, more] = decoder.decode(bytes, { stream: true }) + decoder.decode();
  return more === undefined && character !== '\ufffd' ? character?.codePointAt(0) : undefined;
}
