import type { Region } from '@oledkit/core';
import { checkChoice, checkInteger, checkNumber, orientationOf } from '@oledkit/core/internal';
import { controlOf, unsupported } from '../controllers/commands.js';
import type { RamScroll } from '../controllers/controller.js';
import { checkKeys } from '../option-keys.js';
import type { Display, ScrollOptions } from './display.js';
import type { PanelState } from './panel-state.js';

type Vector = readonly [x: number, y: number];

const DIRECTIONS: Readonly<Record<ScrollOptions['direction'], Vector>> = {
  left: [-1, 0],
  right: [1, 0],
  up: [0, -1],
  down: [0, 1],
  'up-left': [-1, -1],
  'up-right': [1, -1],
  'down-left': [-1, 1],
  'down-right': [1, 1],
};

const NO_SCROLL_ENGINE: string =
  'cannot scroll by itself. Step setStartLine from a timer, or use surface.scroll and flush.';

function checkRegion(region: Region, width: number, height: number): Region {
  checkKeys('region', region, ['x', 'y', 'width', 'height']);
  const x = checkInteger('region.x', region.x, 0, width - 1);
  const y = checkInteger('region.y', region.y, 0, height - 1);
  return {
    x,
    y,
    width: checkInteger('region.width', region.width, 1, width - x),
    height: checkInteger('region.height', region.height, 1, height - y),
  };
}

export function stopScroll(state: PanelState): PanelState {
  controlOf(state.panel, 'scroll', NO_SCROLL_ENGINE);
  return { ...state, scroll: undefined };
}

/** The scroll is first turned from the surface's axes to the RAM's. */
export function startScroll(
  state: PanelState,
  rotation: Display['rotation'],
  options: ScrollOptions,
): PanelState {
  const { panel } = state;
  const engine = controlOf(panel, 'scroll', NO_SCROLL_ENGINE);
  checkKeys('startScroll', options, ['direction', 'framesPerStep', 'region']);
  const direction = checkChoice('direction', options.direction, Object.keys(DIRECTIONS));
  const framesPerStep = checkNumber('framesPerStep', options.framesPerStep ?? 5, 1, 1000);
  const { mirrorX = false, mirrorY = false } = panel;
  const [width, height] =
    rotation % 180 === 0 ? [panel.width, panel.height] : [panel.height, panel.width];
  const region = checkRegion(options.region ?? { x: 0, y: 0, width, height }, width, height);

  const { origin, across, down } = orientationOf({ ...panel, rotation, mirrorX, mirrorY }, 0);
  const turned = ([x, y]: Vector): Vector => [
    x * across[0] + y * across[1] || 0,
    x * down[0] + y * down[1] || 0,
  ];
  const [columnStep, rowStep] = turned(DIRECTIONS[direction as ScrollOptions['direction']]);
  if (rowStep !== 0 && panel.rowOffset) {
    throw unsupported(panel, 'cannot scroll up or down with a rowOffset. Use surface.scroll.');
  }
  const [x0, y0] = turned([region.x - origin[0], region.y - origin[1]]);
  const [dx, dy] = turned([region.width - 1, region.height - 1]);
  const scroll = {
    columnStep,
    rowStep,
    framesPerStep,
    x: panel.columnOffset + x0 + Math.min(0, dx),
    y: y0 + Math.min(0, dy),
    width: Math.abs(dx) + 1,
    height: Math.abs(dy) + 1,
  };
  return { ...state, scroll: [...engine.start(scroll as RamScroll, panel)] };
}
