// The SSD1331 (datasheet r1.2), which can also draw into its own RAM.
import type { ChipState } from '../chip-state.js';
import { SUB_PIXELS } from '../light.js';
import type { Argument, ChipModel, Received, Rule, Rules } from '../model.js';
import type { Ram } from '../ram.js';
import {
  ANY,
  analog,
  bits,
  clock,
  LOCK,
  multiplex,
  NO_OPERATION,
  oneOf,
  START_SCROLL,
  STOP_SCROLL,
  sets,
  setting,
  TWO_PHASES,
  times,
  upTo,
  whileStill,
} from '../rules.js';
import { colorChip, colorOfThreeBytes, storedColor } from './color-chip.js';
import {
  BUILT_IN_TABLE,
  displayModes,
  grayTable,
  MASTER_CURRENT,
  placementRules,
  REMAP,
  remap,
  useTable,
} from './gray-chip.js';
import { colorLight, precharge, widthsOf } from './light-models.js';

const WIDTH: number = 96;
const HEIGHT: number = 64;
const DRAWING_OPTIONS: number = 0x26;
const CONTRASTS: readonly number[] = [0x81, 0x82, 0x83];

function inkOf(state: ChipState, bytes: readonly number[]): number {
  return storedColor(state, colorOfThreeBytes(bytes, 5));
}

function plot({ pixels }: Ram, x: number, y: number, color: number): void {
  if (x < WIDTH && y < HEIGHT) pixels[y * WIDTH + x] = color;
}

/** Visits what RAM has of a box: first column, first row, last column, last row. */
function eachInBox(box: readonly number[], visit: (x: number, y: number) => void): void {
  const [left, top, right, bottom] = box;
  for (let y = top; y <= Math.min(bottom, HEIGHT - 1); y++) {
    for (let x = left; x <= Math.min(right, WIDTH - 1); x++) visit(x, y);
  }
}

/** The datasheet does not say which pixels a slope takes, so these are the nearest. */
function drawLine(state: ChipState, { values, ram }: Received): void {
  const [x0, y0, x1, y1, ...color] = values;
  const steps = Math.max(1, Math.abs(x1 - x0), Math.abs(y1 - y0));
  for (let step = 0; step <= steps; step++) {
    const x = Math.round(x0 + ((x1 - x0) * step) / steps);
    plot(ram, x, Math.round(y0 + ((y1 - y0) * step) / steps), inkOf(state, color));
  }
}

function drawRectangle(state: ChipState, { values, ram }: Received): void {
  const [left, top, right, bottom] = values;
  const [outline, fill] = [inkOf(state, values.slice(4)), inkOf(state, values.slice(7))];
  eachInBox(values, (x: number, y: number): void => {
    if (x === left || x === right || y === top || y === bottom) plot(ram, x, y, outline);
    else if (state.argument(DRAWING_OPTIONS) & 0x01) plot(ram, x, y, fill);
  });
}

/** What an overlap gives is not known. Here the whole source is read first. */
function copyBox(state: ChipState, { values, ram }: Received): void {
  const [left, top, , , toLeft, toTop] = values;
  const before = ram.pixels.slice();
  const flip = state.argument(DRAWING_OPTIONS) & 0x10 ? 0xffffff : 0;
  eachInBox(values, (x: number, y: number): void =>
    plot(ram, x - left + toLeft, y - top + toTop, before[y * WIDTH + x] ^ flip),
  );
}

/** Steps of 16 and more, of the 63 that the gray table has, are divided by 4. */
function dimBox(_: ChipState, { values, ram }: Received): void {
  eachInBox(values, (x: number, y: number): void => {
    const color = ram.pixels[y * WIDTH + x];
    const dimmed = [16, 8, 0].map((shift: number): number => {
      const light = (color >> shift) & 255;
      const step =
        shift === 8 ? Math.round((light * 63) / 255) : 2 * Math.round((light * 31) / 255);
      return step < 16 ? step : step >> 2;
    });
    plot(ram, x, y, colorOfThreeBytes(dimmed, 5));
  });
}

function clearBox(_: ChipState, { values, ram }: Received): void {
  eachInBox(values, (x: number, y: number): void => plot(ram, x, y, 0));
}

/** No source says which way the columns move. They are taken to go to higher addresses. */
function setUpScroll(state: ChipState, { values }: Received): void {
  const [columnsPerStep, top, count, rowsPerStep, interval] = values;
  state.scrollSetup = {
    columns: [0, WIDTH - 1],
    rows: [top, top + count - 1],
    columnsPerStep,
    rowsPerStep,
    framesPerStep: [6, 10, 100, 200][interval & 3],
  };
}

function drawingRules(): Rules {
  const corner = [upTo(WIDTH - 1), upTo(HEIGHT - 1)];
  const box = [...corner, ...corner];
  const draws = (takes: Argument[], apply: Rule['apply']): Rule => ({
    takes,
    check: whileStill,
    apply,
  });
  return {
    0x21: draws([...box, ...times(3, ANY)], drawLine),
    0x22: draws([...box, ...times(6, ANY)], drawRectangle),
    0x23: draws([...box, ...corner], copyBox),
    0x24: draws(box, dimBox),
    0x25: draws(box, clearBox),
    [DRAWING_OPTIONS]: analog(bits(0x11)),
    0x27: {
      takes: [...corner, upTo(HEIGHT), upTo(HEIGHT - 1), upTo(3)],
      check: (state: ChipState, [, top, count]: readonly number[]): string | undefined =>
        top + count > HEIGHT ? `asks for more than the chip's ${HEIGHT} rows` : whileStill(state),
      apply: setUpScroll,
    },
    0x2e: STOP_SCROLL,
    0x2f: START_SCROLL,
  };
}

/** The table has the odd steps. An even step is the mean of its neighbours. */
function loadOddSteps(state: ChipState, odd: readonly number[]): void {
  useTable(
    state,
    widthsOf(63, (step): number => (odd[(step - 1) >> 1] + odd[step >> 1]) / 2),
  );
}

function lightsUp(): Rule {
  return {
    ...sets({ on: true }),
    check: (state: ChipState): string | undefined =>
      state.argument(0xad) === 0x8e ? undefined : 'needs AD 8E first, for the external supply',
  };
}

export function ssd1331(): ChipModel {
  const contrast = setting(ANY, (state): void => {
    state.contrast = Math.max(...CONTRASTS.map((opcode: number): number => state.argument(opcode)));
  });
  const depthBits: Argument = { ...upTo(0xbf), text: 'below C0, as there is no fourth depth' };
  return colorChip({
    width: WIDTH,
    height: HEIGHT,
    argumentDc: 0,
    rules: {
      ...placementRules(WIDTH, HEIGHT),
      ...displayModes(0xa4, 0xa6),
      ...drawingRules(),
      0x81: contrast,
      0x82: contrast,
      0x83: contrast,
      0x87: MASTER_CURRENT,
      0x8a: analog(ANY), // With 8B and 8C, the speeds of the second precharge.
      0x8b: analog(ANY),
      0x8c: analog(ANY),
      [REMAP]: remap(depthBits),
      0xa8: multiplex(15, HEIGHT),
      0xab: analog(oneOf(0), ...times(4, ANY)), // Dim mode's contrasts and precharge.
      0xac: lightsUp(), // On, but dimmed.
      0xad: analog(oneOf(0x8e, 0x8f)),
      0xaf: lightsUp(),
      0xb0: analog(oneOf(0x0b, 0x1a)), // Power save.
      0xb1: analog(TWO_PHASES),
      0xb3: clock(),
      0xb8: grayTable(32, upTo(125), loadOddSteps),
      0xb9: BUILT_IN_TABLE,
      0xbb: analog(bits(0x3e)),
      0xbc: NO_OPERATION,
      0xbd: NO_OPERATION,
      0xbe: analog(bits(0x3e)),
      0xe3: NO_OPERATION,
      0xfd: LOCK,
    },
    afterReset: [
      [REMAP, 0x40],
      [0xad, 0x8f],
      ...CONTRASTS.map((opcode: number): number[] => [opcode, 0x80]),
    ],
    light: colorLight(
      {
        builtIn: (step) => 2 * step - 1,
        contrast: (state, subPixel) => state.argument(CONTRASTS[SUB_PIXELS.indexOf(subPixel)]),
      },
      precharge(0xbb, 0x3e),
    ),
    depths: [1, 2, 3, 3],
    outerBits: 5,
  });
}
