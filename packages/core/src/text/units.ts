// Tells the unit of a reading, such as "km/h" in "12 km/h", from an ordinary word after a number.

const PREFIXED: string = '(?:[KMGT]i|[kKMGThcmµμn])?(?:B|bit|bps|Hz|Wh?|VA?|Ah?|Ω|Pa|bar|[gmslLJ])';
const PLAIN: string = 'dB[mA]?|pp[mb]|[rb]pm|RPM|[mk]ph|psi|fps|lu?x|min|[hdCFK]|[AP]M|[ap]m';
const OTHERS: string = 'ft|mi|lbs?|oz|kn|(?:mm|in)Hg|[кКМГм]?(?:Вт|Гц|Па|[АБВгмл])|мин|ч|°[CFС]?';
const SIGNS: string = '[%‰℃℉€$£¥₽₴₹₺]';
const PER: string = '[²³]?(?:/\\p{L}{1,3}[²³]?)?';
/** Made on first use, since a pattern with Unicode classes takes long to read. */
let unit: RegExp | undefined;

/** Whether a unit starts at `index`, right after a digit, or after a digit and a space. */
export function startsUnit(text: string, index: number): boolean {
  const before = text[text[index - 1] === ' ' ? index - 2 : index - 1];
  if (!(before >= '0' && before <= '9')) return false;
  unit ??= new RegExp(`(?:${PREFIXED}|${PLAIN}|${OTHERS}|${SIGNS})${PER}(?![\\p{L}\\d])`, 'uy');
  unit.lastIndex = index;
  return unit.test(text);
}
