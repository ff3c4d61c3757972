// The transfer function of IEC 61966-2-1, unrounded and on values from 0 to 1.
import { luminanceOf } from '@oledkit/core/internal';

type Luminance = (red: number, green: number, blue: number) => number;

/** Linear light is looked up in this many steps, which tells all 256 grays apart. */
const STEPS: number = 8192;

let luminance: Luminance | undefined;

/** The light of an encoded value. */
export function decodeSrgb(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

/** The encoded value of a light. */
export function encodeSrgb(light: number): number {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
}

/** A function that gives the gray as bright as a colour. All four are sRGB bytes. */
export function srgbLuminance(): Luminance {
  if (luminance) return luminance;
  const lights = new Int32Array(256);
  const grays = new Uint8Array(STEPS + 1);
  for (let value = 0; value < 256; value++) {
    lights[value] = Math.round(STEPS * decodeSrgb(value / 255));
    const [from, to] = [value - 0.5, value + 0.5].map((edge) => STEPS * decodeSrgb(edge / 255));
    grays.fill(value, Math.max(0, Math.ceil(from)), Math.ceil(to));
  }
  luminance = (red: number, green: number, blue: number): number =>
    grays[luminanceOf(lights[red], lights[green], lights[blue])];
  return luminance;
}
