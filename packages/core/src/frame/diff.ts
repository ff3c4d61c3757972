import type { Region } from '../drawing/coordinates.js';
import { checkNumber } from '../support/checks.js';
import { optionChecker } from '../support/warnings.js';
import { checkPacked, type FrameLayout } from './formats.js';
import { BandPlanner, type RamWindow } from './plan/bands.js';
import { MemoryMap, scratchWorkspace } from './workspace.js';

/** The layout of two frames, and how finely their differences are split. */
export interface DiffOptions extends FrameLayout {
  /** What a region costs beside its bytes, in bytes. 0 splits most finely. Default 10, as on I2C. */
  readonly regionCost?: number;
}

const checkKeys: (options: object) => void = optionChecker(
  'diffFrames',
  'format order width height regionCost',
  // Programs spread the options of `encode`, or a surface for its size, into these.
  { tolerated: 'dither levels into antialias color pixels' },
);

/**
 * Compares two results of `encode`, and gives rectangles that cover every difference and do not
 * overlap, top to bottom. They are in pixels, and take whole bytes as far as the picture reaches.
 */
export function diffFrames(before: Uint8Array, after: Uint8Array, options: DiffOptions): Region[] {
  checkPacked('before', before, options);
  checkKeys(options);
  const { cellWidth, cellHeight, cellBytes } = checkPacked('after', after, options);
  const regionCost = checkNumber('regionCost', options.regionCost ?? 10, 0, 1e9);
  const { width, height } = options;
  const columns = Math.ceil(width / cellWidth);
  const rows = Math.ceil(height / cellHeight);

  const map = new MemoryMap();
  const older = map.reserve(before.length);
  const newer = map.reserve(after.length);
  const shape = { firstColumn: 0, columns, rows, columnBytes: cellBytes };
  const costs = { cell: cellBytes, firstWindow: regionCost, nextWindow: regionCost };
  const planner = new BandPlanner(map, shape, 'window', costs);
  const workspace = scratchWorkspace(map.size);
  workspace.bytes.set(before, older);
  workspace.bytes.set(after, newer);
  const windows = planner.plan(workspace, older, newer);
  return windows.map((window: RamWindow): Region => {
    const x = window.firstColumn * cellWidth;
    const y = window.firstRow * cellHeight;
    const right = Math.min(width, (window.lastColumn + 1) * cellWidth);
    const bottom = Math.min(height, (window.lastRow + 1) * cellHeight);
    return { x, y, width: right - x, height: bottom - y };
  });
}
