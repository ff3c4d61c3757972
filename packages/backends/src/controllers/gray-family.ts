// What the gray chips share: RAM is rows of pixels, written through a window.
import type { Packing } from '@oledkit/core';
import { COMMAND_LOCK, type Family, range, windowAddress } from './commands.js';
import type { Command, PanelFacts } from './controller.js';

/** The dividers of a clock whose code n divides by 2 to the power n. */
export function powersOfTwo(highestPower: number): number[] {
  return range(0, highestPower).map((power: number): number => 2 ** power);
}

function nibblePacking({ nibbleOrder }: PanelFacts): Packing {
  // Level k is 17k in the byte format, which is k in both nibbles.
  return nibbleOrder === 'both' ? { format: 'byte' } : { format: 'nibble', order: nibbleOrder };
}

/** The chips that take arguments with D/C low. */
export const GRAY_FAMILY: Family = {
  argumentDc: 0,
  addressing: 'window',
  packing: nibblePacking,
  address: windowAddress(0x15, 0x75),
  // Start line 0, contrast as after a reset, RAM shown as it is, and the linear gray table.
  defaults: [[0xa1, 0], [0x81, 0x7f], [0xa4], [0xb9]],
  // The four display modes, and a custom or the linear gray table.
  aliases: [range(0xa4, 0xa7), [0xb8, 0xb9]],
  contrast: { opcode: 0x81, min: 0, max: 255, channels: 1 },
  modes: { normal: [[0xa4]], inverted: [[0xa7]], allOn: [[0xa5]] },
  clock: { opcode: 0xb3, dividers: range(1, 16) },
  startLine: { axis: 'y', command: (line: number): Command => [0xa1, line] },
  lock: COMMAND_LOCK,
};

/** The chips that take arguments with D/C high. Any opcode ends a command: they need no filler. */
export const HIGH_ARGUMENT_FAMILY: Family = {
  ...GRAY_FAMILY,
  argumentDc: 1,
  beforePixels: [0x5c],
  // Start line 0, full master current, RAM shown as it is, and the linear gray table.
  defaults: [[0xa1, 0], [0xc7, 0x0f], [0xa6], [0xb9]],
  // Here `A4` darkens every pixel.
  modes: { normal: [[0xa6]], inverted: [[0xa7]], allOn: [[0xa5]] },
};
