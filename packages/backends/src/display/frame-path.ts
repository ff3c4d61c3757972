// Tells core's frame path and planner what they need to know of a panel and its bus.
import type { Packing } from '@oledkit/core';
import { FORMATS, FramePath, type PlannerSettings } from '@oledkit/core/internal';
import type { Controller } from '../controllers/controller.js';
import { segmentsAPixel, wrapsColumns } from '../panels/check-panel.js';
import type { Panel } from '../panels/panel.js';
import type { Cost } from '../transports/cost.js';
import { BatchBuilder, byteCount, type Step } from './batch.js';
import type { CheckedOptions } from './options.js';
import { ringSizeOf } from './panel-state.js';

/** Prices a step by building it after a window, so that any controller is priced rightly. */
function priceOf(controller: Controller, { perByte, perWrite }: Cost, step: Step): number {
  const builder = new BatchBuilder(controller, { columnBytes: 1, read: () => new Uint8Array(1) });
  const totalOf = (...steps: Step[]): number => {
    const writes = builder.build(steps);
    return byteCount(writes) * perByte + writes.length * perWrite;
  };
  const first = windowStep(true, true);
  // A window's pixels are priced apart.
  return totalOf(first, step) - totalOf(first) - (step.window ? perByte : 0);
}

function windowStep(setColumns: boolean, setRows: boolean): Step {
  const window = { firstColumn: 1, lastColumn: 1, firstRow: 1, lastRow: 1, setColumns, setRows };
  return { chip: 0, window };
}

/** Undefined for a packing whose lines the planner cannot move one at a time. */
function ringOf(panel: Panel, { format, order }: Packing, cost: Cost): PlannerSettings['ring'] {
  const { controller, chips } = panel;
  const { startLine, ram } = controller;
  if (!startLine) return undefined;
  const size = ringSizeOf(panel);
  const moveCost = priceOf(controller, cost, { chip: 0, commands: [startLine.command(0)] });
  const isPaged = format === 'page';
  if (startLine.axis === 'y') {
    if (isPaged && order === 'high-first') return undefined;
    return { layout: isPaged ? 'bits' : 'rows', size, shown: panel.height, moveCost };
  }
  if (!isPaged || ram.columnWidth !== 1 || chips.length > 1) return undefined;
  return { layout: 'columns', size, shown: panel.width, moveCost };
}

export function createFramePath(options: CheckedOptions, cost: Cost): FramePath {
  const { panel, rotation, levels, dither, autoScroll } = options;
  const { controller, width, height, chips, mirrorX = false, mirrorY = false } = panel;
  const { ram, addressing } = controller;
  const packing = controller.packing(panel, levels);
  const priceOfWindow = (setColumns: boolean, setRows: boolean): number =>
    priceOf(controller, cost, windowStep(setColumns, setRows));
  return new FramePath({
    ...{ width, height, rotation, mirrorX, mirrorY, levels, dither, packing, chips, addressing },
    columnOffset: wrapsColumns(panel) ? 0 : panel.columnOffset,
    columnWidth: ram.columnWidth / segmentsAPixel(panel),
    ramColumns: ram.width / ram.columnWidth,
    ramRows: Math.ceil(ram.height / FORMATS[packing.format].cellHeight),
    ring: autoScroll ? ringOf(panel, packing, cost) : undefined,
    costs: {
      perByte: cost.perByte,
      perWindow: [
        priceOfWindow(false, false),
        priceOfWindow(true, false),
        priceOfWindow(false, true),
        priceOfWindow(true, true),
      ],
    },
  });
}
