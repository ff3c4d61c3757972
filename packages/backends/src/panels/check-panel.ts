import { OledError } from '@oledkit/core';
import {
  checkChoice,
  checkFlag,
  checkInteger,
  checkNumber,
  invalid,
  quote,
} from '@oledkit/core/internal';
import { checkCommands } from '../controllers/commands.js';
import type { Command } from '../controllers/controller.js';
import type { Panel } from './panel.js';
import { EVERY_BUS } from './parts.js';

/** RAM pixels that make one pixel of the glass, across. */
export function segmentsAPixel({ nibbleOrder }: Pick<Panel, 'nibbleOrder'>): number {
  return nibbleOrder === 'both' ? 2 : 1;
}

/** Where the start line runs along the columns, it can take a picture round the end of the RAM. */
function canWrapColumns({ controller, chips }: Panel): boolean {
  return controller.startLine?.axis === 'x' && chips.length === 1;
}

/** Whether the glass shows the last RAM columns and then the first, as some on an SH1107 does. */
export function wrapsColumns(panel: Panel): boolean {
  return canWrapColumns(panel) && panel.columnOffset + panel.width > panel.controller.ram.width;
}

/** Refuses a panel whose facts cannot all be true, before a wrong byte darkens a screen. */
export function checkPanel(panel: Panel): Panel {
  const { controller, chips, setup, buses } = panel;
  const isController =
    typeof controller?.packing === 'function' && typeof controller.address === 'function';
  if (!isController || !controller.ram) {
    throw invalid('panel', 'a name, or a panel from definePanel that has a controller', panel);
  }
  if (typeof panel.name !== 'string') throw invalid('name', 'a string', panel.name);
  checkChoice('levels', panel.levels, [2, 16]);
  checkCommands('setup', setup);
  checkFlag('mirrorX', panel.mirrorX ?? false);
  checkFlag('mirrorY', panel.mirrorY ?? false);
  checkFlag('color', panel.color ?? false);
  checkFlag('swapRedBlue', panel.swapRedBlue ?? false);
  checkNumber('maxSpiSpeed', panel.maxSpiSpeed, 1, 1e9);
  if (!Array.isArray(buses)) throw invalid('buses', 'an array such as ["i2c", "spi"]', buses);
  for (const bus of buses) checkChoice('Each of buses', bus, EVERY_BUS);
  if (!Array.isArray(chips) || chips.length === 0) throw invalid('chips', 'a list of chips', chips);
  checkPinOptions(panel);
  checkColorFields(panel);
  checkGeometry(panel);
  checkRowOffset(panel);
  checkBand(panel);
  return panel;
}

/** An option that the controller would ignore is a mistake. */
function checkPinOptions(panel: Panel): void {
  const { controller, comPins, nibbleOrder, levels } = panel;
  const noEffect = (option: string): OledError =>
    new OledError(
      'INVALID_ARGUMENT',
      `The ${quote(controller.name)} has no ${option}. Leave it out.`,
    );
  if (comPins !== undefined) {
    checkChoice('comPins (0x02, 0x12, 0x22 or 0x32)', comPins, [0x02, 0x12, 0x22, 0x32]);
    const sends = ([, value]: Command): boolean => value === comPins;
    if (levels !== 2 || !controller.setup?.(panel, levels).some(sends)) throw noEffect('comPins');
  }
  if (nibbleOrder !== undefined) {
    checkChoice('nibbleOrder', nibbleOrder, ['high-first', 'low-first', 'both']);
    const { format } = controller.packing({ ...panel, nibbleOrder: 'high-first' }, levels);
    if (format !== 'nibble') throw noEffect('nibbleOrder');
  }
}

function checkColorFields(panel: Panel): void {
  const { controller, levels, color = false } = panel;
  if (panel.swapRedBlue && !color) {
    throw new OledError('INVALID_ARGUMENT', 'swapRedBlue is for colour glass. Leave it out.');
  }
  if (color === (controller.packing(panel, levels).format === 'rgb565')) return;
  const why = color ? 'cannot show colour' : 'drives only colour glass';
  throw new OledError(
    'INVALID_ARGUMENT',
    `The ${quote(controller.name)} ${why}. Set color to ${!color}.`,
  );
}

function checkColumnOffset({ columnOffset, controller, levels, width }: Panel, most: number): void {
  if (most === 0 && columnOffset > 0 && levels === 2 && width === 128) {
    throw new OledError(
      'INVALID_ARGUMENT',
      `columnOffset must be from 0 to 0 on the ${quote(controller.name)}, which has just 128 ` +
        'columns. If the picture is shifted, the chip is really an SH1106 or a CH1116, with 132: ' +
        'use the panel "sh1106-128x64", whose offset is 2 and can be from 0 to 4.',
    );
  }
  checkInteger('columnOffset', columnOffset, 0, most);
}

function checkGeometry(panel: Panel): void {
  const { ram } = panel.controller;
  const ramWidth = ram.width / segmentsAPixel(panel);
  checkInteger('height', panel.height, 1, ram.height);
  checkInteger('width', panel.width, 1, ramWidth * panel.chips.length);
  let covered = 0;
  for (const chip of panel.chips) {
    covered += checkInteger("A chip's width", chip?.width, 1, ramWidth);
    checkInteger("A chip's x", chip.x, 0, panel.width - chip.width);
    checkCommands("A chip's setup", chip.setup);
    checkColumnOffset(panel, canWrapColumns(panel) ? ramWidth - 1 : ramWidth - chip.width);
  }
  if (covered !== panel.width)
    throw invalid("The chips' widths together", `${panel.width}`, covered);
}

function checkRowOffset({ rowOffset = 0, controller, height }: Panel): void {
  checkInteger('rowOffset', rowOffset, 0, controller.ram.height - height);
  if (rowOffset === 0 || controller.startLine?.axis === 'y') return;
  throw new OledError(
    'INVALID_ARGUMENT',
    `The ${quote(controller.name)} has no start line that moves its rows, so it takes no rowOffset. ` +
      'Make the panel as high as its last row, and draw lower down.',
  );
}

function checkBand({ look, height }: Panel): void {
  if (!look?.band) return;
  const y = checkInteger('look.band.y', look.band.y, 0, height - 1);
  checkInteger('look.band.height', look.band.height, 1, height - y);
}
