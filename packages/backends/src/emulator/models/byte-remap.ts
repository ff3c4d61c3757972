// The SSD1325, SSD1327 and SSD1362, whose remap reverses bytes and nibbles apart.
import type { ChipState } from '../chip-state.js';
import type { ChipModel, Received, Rules } from '../model.js';
import {
  ANY,
  analog,
  between,
  bits,
  clock,
  contrast,
  fade,
  LOCK,
  multiplex,
  NO_OPERATION,
  oneOf,
  START_SCROLL,
  STOP_SCROLL,
  series,
  setting,
  times,
  upTo,
  whileStill,
} from '../rules.js';
import {
  BUILT_IN_TABLE,
  displayModes,
  grayChip,
  grayTable,
  placementRules,
  REMAP,
  useTable,
} from './gray-chip.js';
import { deselect, grayLight, precharge } from './light-models.js';

function byteRemapChip(
  width: number,
  height: number,
  remapBits: number,
  rules: Rules,
): Omit<ChipModel, 'light'> {
  const byteRemap = setting(bits(remapBits), (state, value): void => {
    state.mirrored = (value & 0x01) !== 0;
    state.addressing = value & 0x04 ? 'vertical' : 'horizontal';
    state.reversedScan = (value & 0x10) !== 0;
  });
  return {
    ...grayChip(width, height, {
      ...placementRules(width / 2, height),
      ...displayModes(0xa4, 0xa6),
      [REMAP]: byteRemap,
      0x81: contrast(),
      0xb1: analog(ANY),
      0xb3: clock(),
      ...rules,
    }),
    afterReset: [[0x81, 0x7f]],
    shownOnSegment(state: ChipState, segment: number): number {
      const value = state.argument(REMAP) & remapBits;
      const address = state.mirrored ? width / 2 - 1 - (segment >> 1) : segment >> 1;
      // Bit 1 swaps the nibbles. So, in effect, does the SSD1362's swap of its pin banks, bit 7.
      return 2 * address + ((segment ^ (value >> 1) ^ (value >> 7)) & 1);
    },
  };
}

/** With filling off, only the border is drawn. */
function drawRectangle(state: ChipState, { values, ram }: Received): void {
  const [left, top, right, bottom, pattern] = values;
  for (let y = top; y <= Math.min(bottom, ram.height - 1); y++) {
    for (let x = left; x <= Math.min(right, ram.width / 2 - 1); x++) {
      const isBorder = y === top || y === bottom || x === left || x === right;
      if (isBorder || state.argument(0x23) & 1)
        ram.pixels.set([pattern & 0x0f, pattern >> 4], y * ram.width + 2 * x);
    }
  }
}

function copyRectangle(_: ChipState, { values, ram }: Received): void {
  const [left, top, right, bottom, toLeft, toTop] = values;
  const before = ram.pixels.slice();
  for (let y = 0; y <= bottom - top && Math.max(top, toTop) + y < ram.height; y++) {
    for (let x = 0; x < 2 * (right - left + 1) && 2 * Math.max(left, toLeft) + x < ram.width; x++) {
      ram.pixels[(toTop + y) * ram.width + 2 * toLeft + x] =
        before[(top + y) * ram.width + 2 * left + x];
    }
  }
}

/** The first width, and then how much each other exceeds the one before, less one, in nibbles. */
function loadPackedTable(state: ChipState, { values: [first, ...pairs] }: Received): void {
  const widths = [first & 7];
  for (const step of pairs.flatMap((pair: number): number[] => [pair & 7, (pair >> 4) & 7])) {
    widths.push(widths[widths.length - 1] + step + 1);
  }
  useTable(state, widths);
}

export function ssd1325(): ChipModel {
  const corner = [upTo(63), upTo(79)];
  const model = byteRemapChip(128, 80, 0x57, {
    0x23: analog(bits(0x13)), // Drawing options.
    0x24: { takes: [...corner, ...corner, ANY], check: whileStill, apply: drawRectangle },
    0x25: { takes: [...corner, ...corner, ...corner], check: whileStill, apply: copyRectangle },
    0x26: {
      takes: [upTo(63), between(2, 80), upTo(3)],
      check: whileStill,
      apply(state: ChipState, { values: [addresses, rows, interval] }: Received): void {
        const framesPerStep = [12, 64, 128, 256][interval & 3];
        state.scrollSetup = {
          columns: [0, 127],
          rows: [0, rows - 1],
          columnsPerStep: 2 * addresses,
          rowsPerStep: 0,
          framesPerStep,
        };
      },
    },
    0x2e: STOP_SCROLL,
    0x2f: START_SCROLL,
    0x81: contrast(0, 0x7f),
    // A quarter, a half or all of the current.
    ...series(0x84, 0x86, (state, range) =>
      Object.assign(state, { masterCurrent: 2 ** range / 4 }),
    ),
    0xa8: multiplex(15, 80),
    0xad: analog(oneOf(0x02)),
    0xb0: analog(oneOf(0x08, 0x28)),
    0xb2: analog(ANY),
    0xb4: analog(upTo(7)),
    0xb8: { takes: [upTo(7), ...times(7, bits(0x77))], apply: loadPackedTable },
    0xbc: analog(ANY),
    0xbe: analog(upTo(0x1f)),
    0xbf: analog(oneOf(0x02, 0x0e)),
    0xe3: NO_OPERATION,
  });
  return {
    ...model,
    afterReset: [[0x81, 0x40], [0x23, 0x01], [0x84]],
    light: grayLight((level) => 2 * level - 1, precharge(0xbc, 0x18), deselect(0xbe, 0x11, 0x1f)),
    // Inferred from u8g2's two orientations: it reverses all 80 lines, not just the scanned ones.
    slotOf: ({ reversedScan, offset }: ChipState, line: number): number =>
      offset + (reversedScan ? 79 - line : line),
  };
}

export function ssd1327(): ChipModel {
  const scroll = (columnsPerStep: number): Rules[number] => ({
    takes: [oneOf(0), upTo(127), upTo(7), upTo(127), upTo(63), upTo(63), oneOf(0)],
    check: whileStill,
    apply(state: ChipState, { values: [, top, interval, bottom, left, right] }: Received): void {
      const framesPerStep = [6, 32, 64, 256, 3, 4, 5, 2][interval & 7];
      state.scrollSetup = {
        columns: [2 * left, 2 * right + 1],
        rows: [top, bottom],
        columnsPerStep,
        rowsPerStep: 0,
        framesPerStep,
      };
    },
  });
  const model = byteRemapChip(128, 128, 0x57, {
    0x26: scroll(2),
    0x27: scroll(-2),
    0x2e: STOP_SCROLL,
    0x2f: START_SCROLL,
    ...series(0x84, 0x86),
    0xa8: multiplex(15, 128),
    0xab: analog(upTo(1)),
    0xb2: NO_OPERATION,
    0xb5: analog(upTo(3)),
    0xb6: analog(upTo(0x0f)),
    0xb8: grayTable(15, upTo(0x3f)),
    0xb9: BUILT_IN_TABLE,
    0xbb: NO_OPERATION,
    0xbc: analog(upTo(0x08)),
    0xbe: analog(upTo(0x07)),
    0xd5: analog(between(0x60, 0x63)),
    0xfd: LOCK,
  });
  const light = grayLight((level) => 2 * (level - 1), precharge(0xbc, 5), deselect(0xbe, 5, 7));
  return { ...model, light };
}

export function ssd1362(): ChipModel {
  const model = byteRemapChip(256, 64, 0xd7, {
    0x23: fade(false),
    0xa3: analog(upTo(63), upTo(64)), // The area that the start line moves.
    0xa8: multiplex(3, 64),
    0xab: analog(upTo(1)),
    0xad: analog(oneOf(0x8e, 0x9e)),
    0xb3: clock(8),
    0xb5: analog(upTo(0x0f)),
    0xb6: analog(upTo(0x0f)),
    0xb8: grayTable(15, ANY),
    0xb9: BUILT_IN_TABLE,
    0xbc: analog(upTo(0x1f)),
    0xbd: analog(upTo(1)),
    0xbe: analog(upTo(0x07)),
    0xfd: LOCK,
  });
  const light = grayLight((level) => 12 * level, precharge(0xbc, 4), deselect(0xbe, 5, 7));
  return { ...model, light };
}
