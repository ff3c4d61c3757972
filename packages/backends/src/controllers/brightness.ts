// How one number from 0 to 1 becomes a chip's contrast and drive settings. Contrast alone dims
// little, because the pre-charge before each pulse gives light whatever the current is.
import { range } from './commands.js';
import type { Command, Dimming, DimmingStage, PanelFacts } from './controller.js';

/** Above this brightness only the contrast changes. Below it, the chip's stages take over. */
const LEAST_CONTRAST_AT: number = 0.25;

/** For a controller that says nothing of dimming. */
const CONTRAST_ALONE: Dimming = { leastContrast: 1, stages: [] };

/** A stage that counts a register down, one code at a time. */
export function countDown(opcode: number, most: number, least: number): DimmingStage {
  return { opcode, values: range(least, most).reverse() };
}

/** The contrast, from 0 to 255. It rises with the square, so that equal steps look about equal. */
export function contrastAt({ controller }: PanelFacts, brightness: number): number {
  const { leastContrast, mostContrast = 255, stages } = controller.dimming ?? CONTRAST_ALONE;
  const start = stages.length > 0 ? LEAST_CONTRAST_AT : 0;
  const share = Math.max(0, brightness - start) / (1 - start);
  return Math.round(leastContrast + (mostContrast - leastContrast) * share ** 2);
}

/**
 * A command for each register that dims the chip, beside the contrast. `register` gives the command
 * that is in force without dimming. No stage goes above that, and one that the set-up lacks is left out.
 */
export function brightnessCommands(
  { controller }: PanelFacts,
  brightness: number,
  register: (opcode: number) => Command | undefined,
): Command[] {
  const ladders = (controller.dimming ?? CONTRAST_ALONE).stages
    .map((stage: DimmingStage): Command[] => ladderOf(stage, register(stage.opcode)))
    .filter((ladder: Command[]): boolean => ladder.length > 0);
  const allSteps = ladders.reduce((sum: number, { length }): number => sum + length - 1, 0);
  let steps = Math.ceil(allSteps * Math.max(0, 1 - brightness / LEAST_CONTRAST_AT));
  return ladders.map((ladder: Command[]): Command => {
    const taken = Math.min(steps, ladder.length - 1);
    steps -= taken;
    return ladder[taken];
  });
}

/** The command in force, and then each dimmer one. */
function ladderOf({ values, mask = 0xff }: DimmingStage, inForce: Command | undefined): Command[] {
  if (!inForce) return [];
  const byte = inForce[inForce.length - 1];
  const lower = values
    .filter((value: number): boolean => value < (byte & mask))
    .map((value: number): Command => [...inForce.slice(0, -1), (byte & ~mask) | value]);
  return [inForce, ...lower];
}
