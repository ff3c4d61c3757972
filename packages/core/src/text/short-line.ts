import { toParagraph } from './cells.js';
import type { Font } from './font.js';
import { splitGraphemes } from './graphemes.js';
import { type Line, type PlacedGlyph, placeGlyphs, placeLine } from './line.js';
import type { TextSettings } from './options.js';

const LONGEST_TEXT: number = 80;
/** Lines in each of a font's two generations: several screens of labels. */
const GENERATION_SIZE: number = 64;
const TAB_OR_LINE_ENDING: RegExp = /[\t-\r\u0085\u2028\u2029]/;
/** Printable Latin-1 but the soft hyphen: one grapheme each, normalised and left to right. */
const LATIN: RegExp = /^[ -~\u00a0-\u00ac\u00ae-\u00ff]+$/;

/**
 * A screen is redrawn every frame, while most of its labels stay the same. A line that goes unused
 * for a whole generation is forgotten, so changing values never push the labels out.
 */
interface RecentLines {
  current: Map<string, Line>;
  previous: Map<string, Line>;
}

const recentByFont: WeakMap<Font, RecentLines> = new WeakMap();

/** Lays out a short text that needs no wrapping. Undefined when the text needs the full layout. */
export function shortLine(text: string, settings: TextSettings): Line | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const unadorned = settings.scale === 1 && settings.letterSpacing === 0;
  const line = unadorned ? recentLine(text, settings) : singleLine(text, settings);
  return line && line.width <= (settings.width ?? line.width) ? line : undefined;
}

function recentLine(text: string, settings: TextSettings): Line | undefined {
  let recent = recentByFont.get(settings.font);
  if (recent === undefined) {
    recent = { current: new Map(), previous: new Map() };
    recentByFont.set(settings.font, recent);
  }
  const known = recent.current.get(text);
  if (known !== undefined) return known;
  const line = recent.previous.get(text) ?? singleLine(text, settings);
  if (line === undefined) return undefined;
  if (recent.current.size === GENERATION_SIZE) {
    recent.previous = recent.current;
    recent.current = new Map();
  }
  recent.current.set(text, line);
  return line;
}

function singleLine(text: string, settings: TextSettings): Line | undefined {
  const { font } = settings;
  if (settings.letterSpacing === 0 && LATIN.test(text) && hasAll(font, text)) {
    const glyphs: PlacedGlyph[] = [];
    const shaped = font.shape(text, { rightToLeft: false, ligatures: true });
    return { glyphs, width: Math.max(0, placeGlyphs(shaped, 0, settings, glyphs)) };
  }
  if (TAB_OR_LINE_ENDING.test(text)) return undefined;
  return placeLine(toParagraph(splitGraphemes(text), font).cells, settings);
}

function hasAll(font: Font, text: string): boolean {
  for (let index = 0; index < text.length; index++) if (!font.has(text[index])) return false;
  return true;
}
