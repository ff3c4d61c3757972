import { OledError, type Surface } from '@oledkit/core';
import { printable } from '@oledkit/core/internal';
import type { PanelPower } from '../panels/panel.js';
import type { PanelState } from './panel-state.js';

/** Joins the datasheet's points with straight lines from zero, and carries the last one on. */
function currentAt(lit: number, currents: PanelPower['currents']): number {
  const points = [{ lit: 0, milliamps: 0 }, ...currents];
  const index = points.findIndex((point): boolean => point.lit >= lit);
  const end = index < 0 ? points.length - 1 : Math.max(1, index);
  const [from, to] = [points[end - 1], points[end]];
  return (
    from.milliamps + ((to.milliamps - from.milliamps) * (lit - from.lit)) / (to.lit - from.lit)
  );
}

/** A segment's current is in proportion to the contrast plus one, and to the time that it is lit. */
export function estimateCurrent({ pixels }: Surface, state: PanelState): number {
  const { power, name } = state.panel;
  if (!power?.currents?.length) {
    throw new OledError(
      'UNSUPPORTED',
      `No figures for the current of the ${printable(name)} are known. Measure it, and give ` +
        'definePanel a power field with currents.',
    );
  }
  if (!state.power.on) return 0;
  const drawn =
    pixels.reduce((sum: number, light: number): number => sum + light, 0) / (255 * pixels.length);
  const lit = state.allOn ? 1 : state.inverted ? 1 - drawn : drawn;
  return (
    (currentAt(lit, power.currents) * ((state.contrast ?? power.contrast) + 1)) /
    (power.contrast + 1)
  );
}
