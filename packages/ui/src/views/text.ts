import { type Font, measureText, type Region } from '@oledkit/core';
import { checkChoice, checkInteger, invalid } from '@oledkit/core/internal';
import { clamp, type Frame, offsetIn, type Placement } from '../screen/frame.js';
import {
  alignmentOf,
  drawLine,
  lineHeightOf,
  lineOf,
  widthOf,
  withLetters,
} from '../screen/lettering.js';
import { checkFont, type Theme } from '../screen/theme.js';
import {
  type Content,
  checkOptions,
  Element,
  growing,
  type Kind,
  kindOf,
  type Size,
  type View,
  type ViewOptions,
} from '../screen/view.js';
import { drawFitted, type Fitting } from './fitted-text.js';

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
}

/** How `text` is shown. */
export interface TextViewOptions extends Omit<LetteringOptions, 'size'> {
  /** One of the theme's fonts, or `'fit'` for the largest that fits its box. Default `'body'`. */
  readonly size?: LetteringOptions['size'] | 'fit';
  /** Cuts the text with an ellipsis after this many lines. Default: as many as there is room for. */
  readonly maxLines?: number;
}

export const MISSING: string = '--';

const TEXT: Kind = kindOf('text', 'size font align maxLines');
const FONT_NAMES = {
  small: 'smallFont',
  body: 'bodyFont',
  title: 'titleFont',
  large: 'largeFont',
} as const;
const SIZES: readonly (keyof typeof FONT_NAMES)[] = ['small', 'body', 'title', 'large'];
const TEXT_SIZES: readonly string[] = [...SIZES, 'fit'];
const PLACEMENTS = { left: 'start', center: 'center', right: 'end' } as const;
const ALIGNMENTS: readonly (keyof typeof PLACEMENTS)[] = ['left', 'center', 'right'];
/** A few letters and an ellipsis, in line heights. Narrower text says nothing. */
const LEAST_WIDTH: number = 2;
/** No panel shows more, and laying out a whole file for every frame would stall the program. */
const MOST_CHARACTERS: number = 4096;
const LINE_BREAKS: RegExp = /[\n-\r\u0085\u2028\u2029]+/g;

export function stringOf(name: string, value: TextValue): string {
  if (typeof value === 'string') return value.slice(0, MOST_CHARACTERS);
  if (value === null || value === undefined) return MISSING;
  if (typeof value !== 'number') throw invalid(name, 'a string or a number', value);
  // Twelve digits drop the noise of binary fractions, as in 0.1 + 0.2.
  return Number.isFinite(value)
    ? String(Number.isInteger(value) ? value : +value.toPrecision(12))
    : MISSING;
}

export function oneLine(words: string): string {
  return words.replace(LINE_BREAKS, ' ');
}

/** Checks the options that pick a font, and gives the way to find it in a theme. */
export function fontChoice({ size = 'body', font }: LetteringOptions): (theme: Theme) => Font {
  const name = FONT_NAMES[checkChoice('size', size, SIZES)];
  if (font !== undefined) checkFont('font', font);
  return (theme: Theme): Font => font ?? theme[name];
}

export function placementOf({ align }: Pick<LetteringOptions, 'align'>): Placement | undefined {
  return align === undefined ? undefined : PLACEMENTS[checkChoice('align', align, ALIGNMENTS)];
}

/** Text that wraps, and ends in an ellipsis where it runs out of room. */
export function text(value: TextValue, options: TextViewOptions = {}): View {
  checkOptions(TEXT, options);
  const words = stringOf('text', value).trimEnd();
  const placement = placementOf(options);
  const { maxLines = Infinity, font } = options;
  if (maxLines !== Infinity) checkInteger('maxLines', maxLines, 1, MOST_CHARACTERS);
  if (options.size !== undefined) checkChoice('size', options.size, TEXT_SIZES);
  const content =
    options.size === 'fit'
      ? fitted(words, { font: font && checkFont('font', font), maxLines, placement })
      : wrapped(words, fontChoice(options as LetteringOptions), maxLines, placement);
  return new Element(TEXT, options, content);
}

function wrapped(
  words: string,
  fontIn: (theme: Theme) => Font,
  maxLines: number,
  placement: Placement | undefined,
): Content {
  const flat = oneLine(words);
  /** How far the last line lies below the first. */
  const dropOf = (font: Font, width: number, lines: number): number =>
    lines === 1 || (flat === words && widthOf(flat, font) <= width)
      ? 0
      : measureText(words, { font, width, maxLines: lines }).height - font.lineHeight;
  return {
    measure({ theme }: Frame, room: number): Size {
      const font = fontIn(theme);
      const { above, below, width } = lineOf(flat, font);
      const natural = flat === words || maxLines === 1 ? width : measureText(words, { font }).width;
      const least = Math.min(natural, LEAST_WIDTH * font.lineHeight);
      return {
        across: { natural, least, grow: placement === undefined ? 0 : 1 },
        down: {
          natural: above + dropOf(font, room, maxLines) + below,
          least: above + below,
          grow: 0,
        },
        baseline: above,
      };
    },
    draw(frame: Frame, box: Region): void {
      const font = fontIn(frame.theme);
      const { foreground: fill } = frame.theme;
      const { above, below } = lineOf(flat, font);
      const lines = clamp(
        1 + Math.floor((box.height - above - below) / font.lineHeight),
        1,
        maxLines,
      );
      const drop = dropOf(font, box.width, lines);
      const place = placement ?? frame.placement;
      if (drop === 0) {
        drawLine(frame, box, flat, font, fill, place);
        return;
      }
      const layout = { font, fill, width: box.width, maxLines: lines, align: alignmentOf(place) };
      const y = box.y + offsetIn(box.height, above + drop + below) + above - font.ascent;
      withLetters(frame, box, font, (antialias: boolean): void =>
        frame.surface.text(words, box.x, y, { ...layout, antialias }),
      );
    },
  };
}

function fitted(words: string, fitting: Fitting): Content {
  return {
    measure({ theme: { bodyFont, smallFont } }: Frame, room: number): Size {
      const width = Math.min(room, widthOf(oneLine(words), bodyFont));
      return {
        across: growing(width, Math.min(width, LEAST_WIDTH * smallFont.lineHeight)),
        down: growing(lineHeightOf(bodyFont), lineHeightOf(smallFont)),
      };
    },
    draw: (frame: Frame, box: Region): void =>
      drawFitted(frame, box, words, frame.theme.foreground, fitting),
  };
}
