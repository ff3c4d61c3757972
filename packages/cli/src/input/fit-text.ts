import { type Font, measureInk, measureText, type TextOptions } from '@oledkit/core';
import { fixed4x6, fixed5x7, fixed6x10, fixed6x13, fixed10x20 } from '@oledkit/fonts';
import {
  clear5,
  clear7,
  clear8,
  clear9,
  clear14,
  clear19,
  clearDigits21,
  clearDigits28,
  clearDigits43,
} from '@oledkit/fonts/faces';

type Box = Required<Pick<TextOptions, 'width' | 'height' | 'align' | 'verticalAlign'>>;

/** A font at one scale. */
interface Size {
  readonly font: Font;
  readonly scale: number;
}

/** How to draw a text in its box. */
export interface FittedText {
  readonly options: TextOptions;
  /** The `y` to draw it at. */
  readonly top: number;
  readonly fits: boolean;
}

/** Each font with the height of its capitals, and the largest scale at which it is tried. */
const FONTS: readonly [font: Font, capitalHeight: number, mostScale: number][] = [
  [clearDigits43, 43, 3],
  [clearDigits28, 28, 2],
  [clearDigits21, 21, 1],
  [clear19, 19, 6],
  [clear14, 14, 2],
  [fixed10x20, 13, 4],
  [clear9, 9, 1],
  [fixed6x13, 9, 1],
  [clear8, 8, 1],
  [clear7, 7, 1],
  [fixed6x10, 7, 1],
  [fixed5x7, 6, 1],
  [clear5, 5, 1],
  [fixed4x6, 5, 1],
];
/** Enlarged pixels look coarse, so a scaled font counts for this share of its height. */
const SCALED_WORTH: number = 0.75;
/** A number and its unit, of up to this many characters, look wrong when they are wrapped. */
const SHORT_READING: number = 12;
const SHARES_ABOVE: Readonly<Record<Box['verticalAlign'], number>> = {
  top: 0,
  middle: 0.5,
  bottom: 1,
};

/** The user's font, or else the largest bundled one that shows the text with no word broken. */
export function fitText(text: string, box: Box, font?: Font): FittedText {
  const { width, height, align, verticalAlign } = box;
  /** Laying out one line too many is enough to learn that a text does not fit. */
  const layoutOf = (size: Size): TextOptions => ({
    ...size,
    width,
    align,
    // Enlarged shades look blurred.
    antialias: size.scale > 1 ? false : undefined,
    maxLines: Math.ceil(height / (size.font.lineHeight * size.scale)) + 2,
  });
  const inBox = (size: Size): FittedText => ({
    options: { ...size, ...box },
    top: 0,
    fits: measureText(text, layoutOf(size)).height <= height,
  });
  if (font) return inBox({ font, scale: 1 });

  // It is the ink that must fit, so that a word fills the panel and sits in its middle.
  const byInk = (size: Size): FittedText => {
    const options = layoutOf(size);
    const ink = measureInk(text, options);
    const spareLines =
      (measureText(text, options).height - height) / (size.font.lineHeight * size.scale);
    const top = Math.floor((height - ink.height) * SHARES_ABOVE[verticalAlign]) - ink.y;
    return { options, top, fits: ink.height <= height && spareLines < 1 };
  };
  const sizes = sizesFor(text);
  const unbreakable =
    text.length <= SHORT_READING && /\d/.test(text) ? text : text.replace(/[ \t]+/g, '\n');
  const keepsWords = (size: Size): boolean => measureText(unbreakable, size).width <= width;
  const fitting = sizes.filter((size: Size): boolean => byInk(size).fits);
  const best = fitting.find(keepsWords) ?? fitting[0];
  return best ? byInk(best) : inBox(sizes[sizes.length - 1]);
}

/** The sizes of the fonts that have the most of the text's characters, largest first. */
function sizesFor(text: string): Size[] {
  const characters = [...new Set(text.normalize().replace(/\s/g, ''))];
  const lacking = FONTS.map(
    ([font]): number =>
      characters.filter((character: string): boolean => !font.has(character)).length,
  );
  const sizes = FONTS.flatMap(([font, capitalHeight, mostScale], index: number) =>
    Array.from(
      { length: lacking[index] === Math.min(...lacking) ? mostScale : 0 },
      (_: unknown, less: number) => ({
        size: { font, scale: less + 1 },
        worth: capitalHeight * (less + 1) * (less > 0 ? SCALED_WORTH : 1),
      }),
    ),
  );
  return sizes.sort((one, other): number => other.worth - one.worth).map(({ size }): Size => size);
}
