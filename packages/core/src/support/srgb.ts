import { checkNumber } from './checks.js';

// The transfer function of IEC 61966-2-1, on values from 0 to 1.

/** The light of an encoded value. */
export function decodeSrgb(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

/** The encoded value of a light. */
export function encodeSrgb(light: number): number {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
}

/**
 * The light of an sRGB value, unrounded, both from 0 to 255. The value that shows one of the 16
 * levels gives just that level: level 6, light 102, is shown by 170, which the curve takes to 102.504.
 */
export function exactLight(value: number): number {
  const light = 255 * decodeSrgb(value / 255);
  const level = 17 * Math.round(light / 17);
  return lightToSrgb(level) === value ? level : light;
}

/** The light, 0 to 255 and whole, of an sRGB value from 0 to 255: 188 gives 128. */
export function srgbToLight(value: number): number {
  return Math.round(exactLight(checkNumber('value', value, 0, 255)));
}

/** The sRGB value, 0 to 255 and whole, that shows a light from 0 to 255: 128 gives 188. */
export function lightToSrgb(light: number): number {
  return Math.round(255 * encodeSrgb(checkNumber('light', light, 0, 255) / 255));
}
