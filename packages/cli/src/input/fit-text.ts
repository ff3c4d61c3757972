import { type Font, measureText, type Surface } from '@oledkit/core';
import { fixed4x6, fixed5x7, fixed6x10, fixed6x13, fixed10x20 } from '@oledkit/fonts';

interface Size {
  readonly font: Font;
  readonly scale?: number;
}

const LARGEST_FIRST: readonly Size[] = [
  { font: fixed10x20, scale: 4 },
  { font: fixed10x20, scale: 3 },
  { font: fixed10x20, scale: 2 },
  { font: fixed10x20 },
  { font: fixed6x13 },
  { font: fixed6x10 },
  { font: fixed5x7 },
  { font: fixed4x6 },
];

/** Text this short, such as a reading and its unit, looks wrong when it is wrapped. */
const SHORT_TEXT: number = 12;

/** The user's font, or else the largest bundled one that shows the text with no word broken. */
export function fitText(
  text: string,
  { width, height }: Surface,
  font?: Font,
): { options: Size; fits: boolean } {
  const sizes = font ? [{ font }] : LARGEST_FIRST;
  const unbreakable = text.length <= SHORT_TEXT ? text : text.replace(/[ \t]+/g, '\n');
  const fitting = sizes.filter(
    (size: Size): boolean => measureText(text, { ...size, width }).height <= height,
  );
  const whole = fitting.find(
    (size: Size): boolean => measureText(unbreakable, size).width <= width,
  );
  return { options: whole ?? fitting[0] ?? sizes[sizes.length - 1], fits: fitting.length > 0 };
}
