import { checkNumber, invalid } from '../support/checks.js';
import { srgbToLight } from '../support/srgb.js';
import { nearestName } from '../support/warnings.js';
import { COLOR_NAMES } from './color-names.js';
import { lightWatch } from './light-one.js';

/**
 * A light from 0 to 255, or a CSS colour in sRGB: `'#ff8000'`, `'rgb(255 128 0)'` or `'orange'`.
 * A gray surface takes a colour's luminance. On a colour surface a light is gray.
 */
export type Color = number | string;

/**
 * A checked colour: the linear lights of red, green and blue in one number, red in its lowest byte.
 * For a gray surface all three are the same.
 */
export type Ink = number;

/** A light times this is the ink of that gray. */
const GRAY: number = 0x010101;
/** Full light in every plane. */
export const WHITE: Ink = 0xffffff;
/** In place of the ink of a part that is not drawn. */
export const NO_INK: Ink = -1;
const MOST_KEPT_COLORS: number = 1024;

const parsed: Map<string, Ink> = new Map();

/** Checks a user's light and rounds it to a byte. */
export function checkLight(name: string, light: number): number {
  if (typeof light === 'number' && (light & 255) === light) return light & 255;
  return Math.round(checkNumber(name, light, 0, 255)) | 0;
}

/** Checks a user's colour, and gives its ink for a colour surface or for a gray one. */
export function checkColor(name: string, color: Color, isColor: boolean): Ink {
  if (typeof color !== 'string') return Math.imul(checkLight(name, color), GRAY);
  return checkCssColor(name, color, isColor);
}

function checkCssColor(name: string, color: string, isColor: boolean): Ink {
  const ink = parsed.get(color) ?? parseAndKeep(name, color);
  return isColor ? ink : luminanceOf(ink & 255, (ink >> 8) & 255, ink >> 16) * GRAY;
}

/** As `checkColor`, for a `fill` or `stroke` on a surface that is antialiased or not. */
export function checkInk(name: string, color: Color, isColor: boolean, antialias: boolean): Ink {
  if (color === 255) return WHITE;
  const ink = checkColor(name, color, isColor);
  if (!antialias && typeof color === 'number') lightWatch.note(color);
  return ink;
}

/** Of linear lights, by the weights of Rec. 709 in 32768ths. */
export function luminanceOf(red: number, green: number, blue: number): number {
  return (6966 * red + 23436 * green + 2366 * blue + 16384) >> 15;
}

function parseAndKeep(name: string, color: string): Ink {
  const text = color.trim().toLowerCase();
  const values = valuesOfHex(hexOfName(text) ?? text) ?? valuesOfRgb(text);
  if (values === undefined) {
    const nearest = nearestName(text, COLOR_NAMES.match(/(?<=\s)[a-z]+/g) as string[]);
    const examples = `"#ff8000", "rgb(255 128 0)" or "${nearest ?? 'orange'}"`;
    throw invalid(name, `a number from 0 to 255, or a colour such as ${examples}`, color);
  }
  const [red, green, blue, alpha = 255] = values;
  if (alpha < 255)
    throw invalid(
      name,
      'an opaque colour (the option opacity lets the ground show through)',
      color,
    );
  const ink = srgbToLight(red) | (srgbToLight(green) << 8) | (srgbToLight(blue) << 16);
  if (parsed.size === MOST_KEPT_COLORS) parsed.clear();
  parsed.set(color, ink);
  return ink;
}

function hexOfName(text: string): string | undefined {
  if (!/^[a-z]{3,20}$/.test(text)) return undefined;
  return new RegExp(`\\s${text}(#\\w+)`).exec(COLOR_NAMES)?.[1];
}

/** Red, green, blue and perhaps alpha, each from 0 to 255. */
function valuesOfHex(text: string): number[] | undefined {
  if (!/^#([\da-f]{3,4}){1,2}$/.test(text) || text.length === 8) return undefined;
  const digits = text.length > 5 ? text : text.replace(/\w/g, '$&$&');
  return digits.match(/\w\w/g)?.map((pair: string): number => Number.parseInt(pair, 16));
}

/** Likewise. As in CSS, values out of range are clamped. */
function valuesOfRgb(text: string): number[] | undefined {
  const inside = /^rgba?\(([^()]{5,200})\)$/.exec(text)?.[1] ?? '';
  const parts = inside.trim().split(/\s*[,/]\s*|\s+/);
  const values = parts.map((part: string, index: number): number => {
    const whole = part.endsWith('%') ? 100 : index === 3 ? 1 : 255;
    const value = Number(part.replace(/%$/, '') || Number.NaN);
    return Math.min(Math.max((255 * value) / whole, 0), 255);
  });
  return values.length < 3 || values.length > 4 || values.some(Number.isNaN) ? undefined : values;
}
