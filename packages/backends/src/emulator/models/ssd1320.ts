// The chip's own datasheet is not public. This rests on the SOG320132A module's and on drivers.
import type { ChipState } from '../chip-state.js';
import type { ChipModel } from '../model.js';
import {
  ANY,
  analog,
  bits,
  clock,
  contrast,
  LOCK,
  multiplex,
  offset,
  oneOf,
  SWITCHES,
  setting,
  startLine,
  TWO_PHASES,
  upTo,
  window,
} from '../rules.js';
import { grayChip, grayTable } from './gray-chip.js';

const SIDE: number = 160;
const SEGMENT_PINS: number = 0xda;

export function ssd1320(): ChipModel {
  return {
    ...grayChip(SIDE, SIDE, {
      ...SWITCHES,
      32: setting(upTo(1), (state, value) =>
        Object.assign(state, { addressing: value & 1 ? 'vertical' : 'horizontal' }),
      ),
      33: window('column', SIDE / 2),
      34: window('row', SIDE),
      37: analog(oneOf(0)), // Portrait addressing, whose map no source gives.
      129: contrast(1),
      141: analog(ANY), // With AC, sent to the 160x32 glass.
      162: startLine(SIDE),
      168: multiplex(15, SIDE),
      172: analog(ANY),
      173: analog(oneOf(0x00, 0x10)),
      188: analog(upTo(0x1f)),
      189: analog(ANY),
      190: grayTable(15, ANY),
      191: analog(),
      211: offset(SIDE),
      213: clock(8),
      216: analog(ANY), // With F0, the low-gray enhancement.
      217: analog(TWO_PHASES),
      [SEGMENT_PINS]: analog(oneOf(0x02, 0x12, 0x22, 0x32)),
      219: analog(bits(0x30)),
      222: analog(ANY),
      240: analog(ANY),
      253: LOCK,
    }),
    afterReset: [
      [0x81, 0x7f],
      [0xd5, 0x41],
      [SEGMENT_PINS, 0x12],
    ],
    shownOnSegment(state: ChipState, segment: number): number {
      // Swapping the two banks of pins crosses each pair of columns.
      const place = state.argument(SEGMENT_PINS) & 0x20 ? segment ^ 1 : segment;
      return state.mirrored ? SIDE - 1 - place : place;
    },
  };
}
