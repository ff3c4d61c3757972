import { type Font, measureText, type Region } from '@oledkit/core';
import { clamp, inset, offsetIn, type Placement } from '../screen/boxes.js';
import {
  alignmentOf,
  drawOneLine,
  drawText,
  fontsFrom,
  hasNumber,
  type Ink,
  lineHeightOf,
  measureLine,
  metricsOf,
  numberWidthOf,
  oneLine,
  shortened,
  widthOf,
} from '../screen/lettering.js';
import { exactColor } from '../screen/levels.js';
import type { Painter } from '../screen/painter.js';
import * as is from '../screen/rules.js';
import { growing, paddedSize, type Size } from '../screen/size.js';
import { checkFont, isRole, narrowOf, type Theme, type ViewColor } from '../screen/theme.js';
import {
  elementOf,
  type Kind,
  kindOf,
  type Node,
  type View,
  type ViewOptions,
} from '../screen/view.js';
import { drawFitted } from './fitted-text.js';

/** What text can show. A missing reading, or NaN, shows as two dashes. */
export type TextValue = string | number | null | undefined;

/** How `text` and `marquee` are lettered. */
export interface LetteringOptions extends ViewOptions {
  /** Which of the theme's fonts. Default `'body'`. */
  readonly size?: 'small' | 'body' | 'title' | 'large';
  /** A font of your own, in place of `size`. */
  readonly font?: Font;
  /** Where it sits across its box. Default: as its column aligns, or else `'left'`. */
  readonly align?: 'left' | 'center' | 'right';
  /** The colour of a one-pixel rim round the letters. Default: the background's, over another view. */
  readonly outline?: ViewColor;
}

/** How `text` is shown. */
export interface TextViewOptions extends Omit<LetteringOptions, 'size'> {
  /** One of the theme's fonts, or `'fit'` for the largest that fits its box. Default `'body'`. */
  readonly size?: LetteringOptions['size'] | 'fit';
  /** Cuts the text with an ellipsis after this many lines. Default: as many as there is room for. */
  readonly maxLines?: number;
}

type Lettered = Node<string, TextViewOptions>;

const FONT_NAMES = {
  small: 'smallFont',
  body: 'bodyFont',
  title: 'titleFont',
  large: 'largeFont',
  fit: 'bodyFont',
} as const;
const SIZES: readonly string[] = ['small', 'body', 'title', 'large'];
const PLACEMENTS = { left: 'start', center: 'center', right: 'end' } as const;
/** A few letters and an ellipsis, in line heights. Narrower text says nothing. */
const LEAST_WIDTH: number = 2;
/** One ordinary word reads better with an ellipsis than with its last letters on another line. */
const WORD: RegExp = /^\p{Lu}?\p{Ll}{1,11}$/u;

export const LETTERING: is.Rules = {
  size: is.choice(...SIZES),
  // So `isBig && font` works, as it did for fitted text in a release.
  font: {
    type: 'font',
    check: (name: string, font: Font) => (font ? checkFont(name, font) : undefined),
  },
  align: is.choice('left', 'center', 'right'),
  outline: is.lenient(is.COLOR),
};

export function fontOf({ size = 'body', font }: TextViewOptions, theme: Theme): Font {
  return font ?? theme[FONT_NAMES[size]];
}

export function placementOf({ options: { align }, placement }: Lettered): Placement {
  return align === undefined ? placement : PLACEMENTS[align];
}

export function inkOf({ options, theme, stage, isOverlaid }: Lettered): Ink {
  const color = options.outline ?? (isOverlaid ? 'background' : undefined);
  const outline =
    color && (isRole(color) ? theme[color] : exactColor('outline', color, stage.depth));
  return { font: fontOf(options, theme), fill: theme.foreground, outline };
}

/** The pixels that are kept free on each side for an outline. */
export function rimOf({ outline }: TextViewOptions): number {
  return outline === undefined ? 0 : 1;
}

/** The font in which text wraps with no number broken, if there is one. It is narrow if that saves a line. */
function wrappingFont(words: string, wanted: Font, width: number, maxLines: number): Font {
  const isUnbroken = (font: Font): boolean => numberWidthOf(words, font) <= width;
  const font =
    isUnbroken(wanted) || /\d[.:]\d+[.:]\d+[.:]/.test(words)
      ? wanted
      : (fontsFrom(wanted).find(isUnbroken) ?? wanted);
  const narrow = narrowOf(font);
  const savesLine =
    narrow !== font &&
    dropOf(words, narrow, width, maxLines + 1) < dropOf(words, font, width, maxLines + 1);
  return savesLine ? narrow : font;
}

/** How far the last line lies below the first. */
function dropOf(words: string, font: Font, width: number, maxLines: number): number {
  return measureText(words, { font, width, maxLines }).height - font.lineHeight;
}

function measureWrapped({ value: words, options }: Lettered, theme: Theme, room: number): Size {
  const { maxLines = Infinity, align } = options;
  const font = fontOf(options, theme);
  const flat = oneLine(words);
  const { above, below, width, snugWidth } = measureLine(flat, font);
  const [natural, snug] =
    flat === words || maxLines === 1
      ? [width, snugWidth]
      : [font, narrowOf(font)].map((each: Font) => measureText(words, { font: each }).width);
  const isOneLine = maxLines === 1 || (flat === words && snug <= room) || WORD.test(words);
  const readable = LEAST_WIDTH * font.lineHeight;
  const least =
    snug <= readable ? snug : Math.max(readable, leastOfNumbers(flat, narrowOf(font), snug));
  const drop = isOneLine
    ? 0
    : dropOf(words, wrappingFont(words, font, room, maxLines), room, maxLines);
  return {
    across: { natural, snug, least, grow: align === undefined ? 0 : 1 },
    down: { natural: above + drop + below, least: above + below, grow: 0 },
    baseline: above,
    lineHeight: font.lineHeight,
  };
}

/** Text that is little more than a number does not shrink at all. */
function leastOfNumbers(flat: string, font: Font, natural: number): number {
  const widest = numberWidthOf(flat, font);
  return widest + font.lineHeight >= natural ? natural : Math.min(widest, natural);
}

function drawWrapped(node: Lettered, painter: Painter, box: Region): void {
  const { value: words, options } = node;
  const ink = inkOf(node);
  const flat = oneLine(words);
  const { above, below, snugWidth } = measureLine(flat, ink.font);
  const room = 1 + Math.floor((box.height - above - below) / ink.font.lineHeight);
  const maxLines = clamp(room, 1, options.maxLines ?? Infinity);
  if (maxLines === 1 || (flat === words && snugWidth <= box.width) || WORD.test(words)) {
    drawOneLine(painter, box, flat, ink, placementOf(node));
    return;
  }
  const font = wrappingFont(words, ink.font, box.width, maxLines);
  const fits = (part: string): boolean =>
    dropOf(part, font, box.width, maxLines + 1) < maxLines * font.lineHeight;
  const shown = hasNumber(words) && !fits(words) ? shortened(words, fits) : words;
  const drop = dropOf(shown, font, box.width, maxLines);
  const y = box.y + offsetIn(box.height, above + drop + below) + above - font.ascent;
  const layout = { width: box.width, maxLines, align: alignmentOf(placementOf(node)) };
  drawText(painter, box, shown, box.x, y, { ...ink, ...layout, font });
}

function measureFitted({ value }: Lettered, { bodyFont, smallFont }: Theme, room: number): Size {
  const whole = widthOf(oneLine(value), bodyFont);
  const width = Math.min(room, whole);
  return {
    across: growing(width, Math.min(width, LEAST_WIDTH * smallFont.lineHeight)),
    down: growing(lineHeightOf(bodyFont), lineHeightOf(smallFont)),
    aspect: whole / Math.max(1, metricsOf(bodyFont).capital),
  };
}

const LINE_COUNT: is.Rule = is.integer(1, is.MOST_CHARACTERS);

export const TEXT: Kind<string, TextViewOptions> = kindOf<string, TextViewOptions>(
  {
    name: 'text',
    arguments: { value: is.TEXT },
    options: {
      ...LETTERING,
      size: is.choice(...SIZES, 'fit'),
      maxLines: {
        ...LINE_COUNT,
        check: (name: string, count: never) =>
          count === Infinity ? count : LINE_COUNT.check(name, count),
      },
    },
  },
  {
    measure(node, theme, width): Size {
      const rim = rimOf(node.options);
      const measure = node.options.size === 'fit' ? measureFitted : measureWrapped;
      return paddedSize(
        measure(node, theme, Math.max(1, width - 2 * rim)),
        rim,
        rim,
        is.NO_OPTIONS,
      );
    },
    draw(node, painter, whole): void {
      const { size, font, maxLines = Infinity, align = 'center' } = node.options;
      const rim = Math.min(rimOf(node.options), (whole.width - 1) >> 1);
      const box = inset(whole, rim, rim);
      if (size !== 'fit') drawWrapped(node, painter, box);
      else
        drawFitted(painter, box, node.value, {
          ...inkOf(node),
          font,
          maxLines,
          placement: PLACEMENTS[align],
        });
    },
  },
);

/** Text that wraps, and ends in an ellipsis where it runs out of room. */
export function text(value: TextValue, options: TextViewOptions = is.NO_OPTIONS): View {
  return elementOf(TEXT, TEXT.read(options), is.stringOf('text', value).trimEnd());
}
