// The SH1106 and SH1107.
import type { ChipState } from '../chip-state.js';
import type { Argument, ChipModel, Rules } from '../model.js';
import {
  ANY,
  analog,
  between,
  multiplex,
  NO_OPERATION,
  oneOf,
  series,
  sets,
  setting,
  startLine,
} from '../rules.js';
import { COM_PINS, pageChip } from './page-chip.js';

function sharedRules(lines: number, converter: Argument): Rules {
  return {
    168: multiplex(0, lines),
    173: {
      ...setting(converter, (state, value) => Object.assign(state, { pump: (value & 1) === 1 })),
      check: ({ on }: ChipState): string | undefined =>
        on ? 'may only be sent while the display is off (AE)' : undefined,
    },
    // The low three bits of the scan direction are ignored.
    ...series(0xc0, 0xcf, (state, value) => Object.assign(state, { reversedScan: value >= 8 })),
    219: analog(ANY),
    224: NO_OPERATION, // Read-modify-write, which only matters to a bus that reads.
    238: NO_OPERATION,
  };
}

export function sh1106(): ChipModel {
  return pageChip({
    width: 132,
    height: 64,
    rowRate: 360_000 / 54,
    afterReset: [
      [0x81, 0x80],
      [0xad, 0x8b],
      [COM_PINS, 0x12],
    ],
    rules: {
      ...sharedRules(64, oneOf(0x8a, 0x8b)),
      ...series(0x30, 0x33), // The pump's voltage.
      [COM_PINS]: analog(oneOf(0x02, 0x12)),
    },
  });
}

export function sh1107(): ChipModel {
  const model = pageChip({
    width: 128,
    height: 128,
    rowRate: 720_000 / 54,
    afterReset: [
      [0x81, 0x80],
      [0xad, 0x81],
    ],
    rules: {
      ...sharedRules(128, between(0x80, 0x8f)),
      32: sets({ addressing: 'page' }),
      33: sets({ addressing: 'vertical' }),
      217: analog(between(0x10, 0xff)),
      220: startLine(128),
    },
  });
  return {
    ...model,
    transposed: true,
    wrapsInPlace: true,
    storedColumn: undefined,
    shownOnSegment: ({ mirrored }: ChipState, segment: number): number =>
      mirrored ? 127 - segment : segment,
  };
}
