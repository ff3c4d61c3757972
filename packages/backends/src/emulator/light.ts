// How much light the glass gives for what is in RAM. Pulse widths are from the datasheets. The effect
// of the drive settings is a rough fit to the one chip that has been measured, PiFinder's SSD1333.
import type { ChipState } from './chip-state.js';
import type { ChipModel, SubPixel } from './model.js';
import type { PixelKind } from './ram.js';
import { fadeShare } from './time.js';

/**
 * The share of full light that comes from the pre-charge, which the current does not change. It is
 * taken to be larger on the 1-bit chips, whose owners report that contrast dims them little.
 */
const PRECHARGE_SHARES: Readonly<Record<PixelKind, number>> = { bit: 0.4, gray: 0.12, color: 0.12 };

/** The rest of the light follows the current to this power. */
const CURRENT_EXPONENT: number = 2 / 3;

/** A colour chip is dark below this much of its full current: a contrast of 4 at one sixteenth. */
const LEAST_COLOR_CURRENT: number = 4 / 255 / 16;

export const SUB_PIXELS: readonly SubPixel[] = ['A', 'B', 'C'];

/** The pulse widths of the 15 levels of white glass on a colour chip. A level is 4 of its 63 steps. */
export function widthsOnWhiteGlass({ light }: ChipModel, state: ChipState): number[] {
  const [a, b, c] = SUB_PIXELS.map((subPixel) => light.pulseWidths(state, subPixel));
  return Array.from(
    { length: 15 },
    (_: unknown, at: number): number => a[2 * at + 1] + b[4 * at + 3] + c[2 * at + 1],
  );
}

/**
 * The light of the top step, where 1 is the highest contrast with the rest of the panel's set-up.
 * `setup` has that set-up's registers. Its balance of colours is taken to be white.
 */
export function driveShare(
  { light, pixelKind }: ChipModel,
  state: ChipState,
  setup: ChipState,
  subPixel: SubPixel,
): number {
  const contrast = light.contrast?.(state, subPixel) ?? state.contrast;
  if (light.contrast && (contrast / 255) * state.masterCurrent < LEAST_COLOR_CURRENT) return 0;
  const balance = (light.contrast && light.contrast(setup, subPixel) / setup.contrast) || 1;
  const current = (contrast / balance / 255) * (state.masterCurrent / setup.masterCurrent);
  const precharge = light.precharge(state) / light.precharge(setup);
  const share = PRECHARGE_SHARES[pixelKind];
  return ((1 - share) * current ** CURRENT_EXPONENT + share * precharge) * fadeShare(state);
}

/** For each value that `glass` gives, its light. A step that gives any light at all gives 1 or more. */
export function lightTable(widths: readonly number[], drive: number): Uint8Array {
  const longest = Math.max(1, ...widths);
  return new Uint8Array(256).map((_: number, value: number): number => {
    const width = widths[Math.round((value * widths.length) / 255) - 1] ?? 0;
    const light = (255 * drive * width) / longest;
    return light > 0 ? Math.min(255, Math.max(1, Math.round(light))) : 0;
  });
}
