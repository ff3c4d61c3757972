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
import { BUILT_IN_TABLE, grayChip, grayTable } from './gray-chip.js';
import { deselect, grayLight, precharge } from './light-models.js';

const SIDE: number = 160;
const SEGMENT_PINS: number = 0xda;

export function ssd1320(): ChipModel {
  return {
    ...grayChip(SIDE, SIDE, {
      ...SWITCHES,
      0x20: setting(upTo(1), (state, value) =>
        Object.assign(state, { addressing: value & 1 ? 'vertical' : 'horizontal' }),
      ),
      0x21: window('column', SIDE / 2),
      0x22: window('row', SIDE),
      0x25: analog(oneOf(0)), // Portrait addressing, whose map no source gives.
      0x81: contrast(1),
      0x8d: analog(ANY), // With AC, sent to the 160x32 glass.
      0xa2: startLine(SIDE),
      0xa8: multiplex(15, SIDE),
      0xac: analog(ANY),
      0xad: analog(oneOf(0x00, 0x10)),
      0xbc: analog(upTo(0x1f)),
      0xbd: analog(ANY),
      0xbe: grayTable(15, ANY),
      0xbf: BUILT_IN_TABLE,
      0xd3: offset(SIDE),
      0xd5: clock(8),
      0xd8: analog(ANY), // With F0, the low-gray enhancement.
      0xd9: analog(TWO_PHASES),
      [SEGMENT_PINS]: analog(oneOf(0x02, 0x12, 0x22, 0x32)),
      0xdb: analog(bits(0x30)),
      0xde: analog(ANY),
      0xf0: analog(ANY),
      0xfd: LOCK,
    }),
    light: grayLight((level) => 4 * level, precharge(0xbc, 0x1e), deselect(0xdb, 0x20, 0x30)),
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
