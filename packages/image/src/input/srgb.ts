import { decodeSrgb, luminanceOf } from '@oledkit/core/internal';

/** Linear light is looked up in this many steps, which tells all 256 grays apart. */
const STEPS: number = 8192;

/** The light of each sRGB byte, and the sRGB byte of each light. */
const LIGHTS: Int32Array = new Int32Array(256);
const GRAYS: Uint8Array = new Uint8Array(STEPS + 1);
for (let value = 0; value < 256; value++) {
  LIGHTS[value] = Math.round(STEPS * decodeSrgb(value / 255));
  GRAYS.fill(value, Math.max(0, Math.ceil(STEPS * decodeSrgb((value - 0.5) / 255))));
}

/** The gray that is as bright as a colour. All four are sRGB bytes. */
export function srgbLuminance(red: number, green: number, blue: number): number {
  if (red === green && green === blue) return red;
  return GRAYS[luminanceOf(LIGHTS[red], LIGHTS[green], LIGHTS[blue])];
}
