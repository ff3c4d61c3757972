import { segmentsAPixel } from '../panels/check-panel.js';
import type { Panel, PanelChip, PanelWiring } from '../panels/panel.js';
import { Chip } from './chip.js';
import type { ChipState } from './chip-state.js';
import type { ChipModel } from './model.js';
import { COM_PINS } from './models/page-chip.js';
import { shownOnLine } from './scan.js';

/** Which of a chip's pins its part of the glass is soldered to. No command changes this. */
export interface Bonding {
  /** The SEG lines of each pixel across, or down on a transposed chip. */
  readonly segments: readonly (readonly number[])[];
  /** The COM pad of each pixel along the other axis. */
  readonly pads: readonly number[];
  /** Colour glass: whether red is sub-pixel A, and blue C. */
  readonly redIsA: boolean;
}

function countTo(length: number): number[] {
  return Array.from({ length }, (_: unknown, index: number): number => index);
}

/** The registers as the panel's description has them, from which the rest of its wiring follows. */
export function describedState(model: ChipModel, panel: Panel, part: PanelChip): ChipState {
  const chip = new Chip(model, (): void => undefined);
  for (const command of [...panel.setup, ...part.setup]) chip.carryOut(command);
  if (panel.comPins !== undefined) chip.carryOut([COM_PINS, panel.comPins]);
  return Object.assign(chip.state, { startLine: 0 });
}

/** The wiring that shows the set-up's picture upright. */
function uprightWiring(model: ChipModel, state: ChipState, length: number): PanelWiring {
  const { mirrored, reversedScan } = state;
  const lowestShows = reversedScan ? length - 1 : 0;
  const firstCommon = countTo(model.height).findIndex(
    (line: number): boolean => shownOnLine(model, state, line) === lowestShows,
  );
  return {
    segments: mirrored ? 'falling' : 'rising',
    commons: reversedScan ? 'falling' : 'rising',
    firstCommon: Math.max(0, firstCommon),
  };
}

/** `state` is from `describedState`. */
export function bondingOf(
  model: ChipModel,
  state: ChipState,
  panel: Panel,
  part: PanelChip,
): Bonding {
  const { transposed, highNibbleParity } = model;
  const [across, down] = transposed ? [panel.height, part.width] : [part.width, panel.height];
  const { segments, commons, firstCommon = 0 } = part.wiring ?? uprightWiring(model, state, down);
  const [segmentOffset, lineOffset] = transposed
    ? [0, panel.columnOffset]
    : [panel.columnOffset, panel.rowOffset ?? 0];
  const segmentAt = (place: number): number =>
    segments === 'rising' ? place : model.width - 1 - place;

  // Some glass has each pair of columns crossed, which its nibble order makes up for.
  const runsWithGlass = state.mirrored === (segments === 'falling');
  const leftIsHigh =
    model.shownOnSegment(state, segmentAt(runsWithGlass ? 0 : 1)) % 2 === highNibbleParity;
  const isCrossed =
    highNibbleParity !== undefined && leftIsHigh !== (panel.nibbleOrder !== 'low-first');
  const count = segmentsAPixel(panel);
  const redIsA = part.wiring?.red ? part.wiring.red === 'A' : Boolean(model.swapsColors?.(state));
  return {
    segments: countTo(across).map((pixel: number): number[] =>
      countTo(count).map(
        (half: number): number =>
          segmentAt((segmentOffset + pixel) * count + half) ^ Number(isCrossed),
      ),
    ),
    pads: countTo(down).map((pixel: number): number => {
      const place = commons === 'rising' ? lineOffset + pixel : down - 1 - pixel - lineOffset;
      const line = (firstCommon + place + model.height) % model.height;
      return model.padOf?.(state, line) ?? line;
    }),
    redIsA: redIsA !== Boolean(panel.swapRedBlue),
  };
}
