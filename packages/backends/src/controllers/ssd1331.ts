import { checkFlag } from '@oledkit/core/internal';
import {
  balancedContrast,
  colorDimming,
  colorRemapOf,
  REMAP,
  rgb565Packing,
} from './color-family.js';
import { NO_OPERATION, nearestIndex, repeat, unsupported } from './commands.js';
import type { ChipRegisters, Command, Controller, PanelFacts, RamScroll } from './controller.js';
import { GRAY_FAMILY } from './gray-family.js';
import { checkFullWidth, START_SCROLL, STOP_SCROLL } from './scrolling.js';
import {
  CUSTOM_TABLE,
  checkWidths,
  currentInSixteenths,
  evenWidths,
  grayTableOf,
} from './setting-helpers.js';

const WIDTH: number = 96;
const HEIGHT: number = 64;

/** `27` takes the columns a step, the first row and the count of rows, the rows a step, and the interval. */
function startScroll(scroll: RamScroll, panel: PanelFacts): Command[] {
  const { columnStep, rowStep, y, height } = scroll;
  checkFullWidth(scroll, panel);
  if (rowStep !== 0 && height < panel.height) {
    throw unsupported(
      panel,
      'moves all of its glass up or down, not a part. Leave out the region.',
    );
  }
  const interval = nearestIndex([6, 10, 100, 200], scroll.framesPerStep);
  // It moves one way on each axis, but both wrap: on by all but one is back by one.
  const [columns, upward] = [(WIDTH + columnStep) % WIDTH, (HEIGHT - rowStep) % HEIGHT];
  return [[0x27, columns, y, height, upward, interval], START_SCROLL];
}

/** Solomon SSD1331: 96x64, colour (datasheet r1.2). */
export function ssd1331(): Controller {
  const contrasts = [0x81, 0x82, 0x83].map((opcode: number): Command => [opcode, 0x80]);
  return {
    ...GRAY_FAMILY,
    name: 'ssd1331',
    ram: { width: WIDTH, height: HEIGHT, columnWidth: 1 },
    packing: rgb565Packing,
    // The gray table has 32 arguments.
    filler: repeat(NO_OPERATION, 32),
    // `AD 8E` selects the external supply, and must come before the display is on.
    defaults: [...GRAY_FAMILY.defaults, ...contrasts, [0xad, 0x8e], [0x87, 0x0f], [0xb0, 0x1a]],
    setup: (panel: PanelFacts): Command[] => [[REMAP, colorRemapOf(panel)]],
    // The chip's own table gives step 1 half of its share. The command takes the odd steps.
    evenGrays: [[CUSTOM_TABLE, ...evenWidths(63, 125).filter((_, at): boolean => at % 2 === 0)]],
    contrast: balancedContrast(contrasts),
    // Its pre-charge voltages are the even codes.
    dimming: colorDimming(0x87, {
      opcode: 0xbb,
      values: [0x38, 0x34, 0x30, 0x2c, 0x28, 0x24, 0x20],
    }),
    startLineWrap: 'likely',
    scroll: { start: startScroll, stop: STOP_SCROLL },
    settings: {
      // For steps 1, 3 and so on to 63.
      grayTable: grayTableOf((widths): Command[] => [
        [CUSTOM_TABLE, ...checkWidths(widths, 32, 125)],
      ]),
      masterCurrent: currentInSixteenths(0x87),
      lowPower: (_: ChipRegisters, on: boolean): Command[] => [
        [0xb0, checkFlag('on', on) ? 0x1a : 0x0b],
      ],
    },
  };
}
