import { centered, type Layout } from '../input/layout.js';
import type { Settings } from '../input/options.js';
import type { Code } from './find-code.js';
import type { Layers } from './layers.js';
import type { Treatment } from './treatment.js';
import type { Box, TwoTone } from './two-tone.js';

/** The blank margin around a code, in modules: the least, and what the standards ask for. */
const LEAST_MARGIN: number = 1;
const BAR_CODE_MARGIN: number = 10;
const SQUARE_CODE_MARGIN: number = 4;
/** Keeps a ratio that is whole but for measuring errors on its number. */
const SLACK: number = 0.01;
/** The middles of the thirds of a pixel, from its own middle. */
const THIRDS: readonly number[] = [-1 / 3, 0, 1 / 3];
/** More than one row or column of them, which may just touch the next bar. */
const LEAST_INKED_PLACES: number = 4;

/**
 * Redraws a code in black and white, with the same whole number of pixels for every module. Uneven
 * modules, a dither or a negative would make it unreadable.
 */
export function codeTreatment(code: Code, box: Layout, { color }: Settings): Treatment {
  const { picture, columns, rows } = code;
  const { left, top, right, bottom } = code.box;
  const moduleWidth = (right - left) / columns;
  const moduleHeight = rows ? (bottom - top) / rows : moduleWidth;
  const modulesIn = (area: Box): number[] => [
    (area.right - area.left) / moduleWidth,
    rows ? (area.bottom - area.top) / moduleHeight : 0,
  ];
  const [allAcross, allDown] = modulesIn(code.content);
  // A caption or a frame is cropped where it would leave the code too little room.
  const content =
    allAcross <= box.across.length && allDown <= box.down.length ? code.content : code.box;
  const [modulesAcross, modulesDown] = modulesIn(content);
  const fitting = (margin: number): number =>
    Math.min(
      box.across.length / (modulesAcross + 2 * margin),
      rows ? box.down.length / (modulesDown + 2 * margin) : Infinity,
    );
  const asked = (moduleWidth * box.across.scaled) / picture.width;
  const whole = Math.min(Math.ceil(asked - SLACK), Math.floor(fitting(LEAST_MARGIN) + SLACK));
  // A code with more modules than the glass has pixels cannot be read, but it is still shown whole.
  const scale = Math.max(whole, Math.min(1, fitting(0)));
  const margin = 2 * scale * (rows ? SQUARE_CODE_MARGIN : BAR_CODE_MARGIN);
  const width = Math.min(
    box.across.length,
    Math.max(box.across.visible, Math.round(scale * modulesAcross + margin)),
  );
  const height = Math.min(
    box.down.length,
    Math.max(box.down.visible, rows ? Math.round(scale * modulesDown + margin) : 0),
  );
  const xOf = placesOf(width, (content.left + content.right) / 2, left, moduleWidth / scale);
  // Bars may have any height, so they keep the one that was asked for.
  const pixelHeight = rows
    ? moduleHeight / scale
    : picture.height / Math.min(height, box.down.scaled);
  const yOf = placesOf(
    height,
    (rows ? content.top + content.bottom : picture.height) / 2,
    top,
    pixelHeight,
  );

  const tones = new Float32Array(width * height);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const [x, y] = [xOf(column), yOf(row)];
      const isInModule = rows && x >= left && x < right && y >= top && y < bottom;
      const isInk = isInModule
        ? picture.inkAt(middleOf(x, left, moduleWidth), middleOf(y, top, moduleHeight)) > 0
        : isInkAround(picture, x, y, moduleWidth / scale, pixelHeight);
      tones[row * width + column] = Number(isInk === picture.isNegative);
    }
  }
  const alpha = new Float32Array(tones.length).fill(1);
  const layers: Layers = { width, height, planes: Array(color ? 3 : 1).fill(tones), alpha };
  const layout = centered({ width: box.across.length, height: box.down.length }, layers);
  return { layout, dithers: false, render: (): Layers => layers };
}

/**
 * A function that gives the place in the picture for each of `length` pixels. It puts `middle` near
 * their middle, and `start` exactly between two of them.
 */
function placesOf(
  length: number,
  middle: number,
  start: number,
  pixelSize: number,
): (pixel: number) => number {
  const first = Math.round(length / 2 - (middle - start) / pixelSize - SLACK);
  return (pixel: number): number => start + (pixel + 0.5 - first) * pixelSize;
}

/** Looks at nine places in a pixel, so that the thin strokes of a caption are not missed. */
function isInkAround(
  picture: TwoTone,
  x: number,
  y: number,
  width: number,
  height: number,
): boolean {
  let count = 0;
  for (const down of THIRDS) {
    for (const across of THIRDS)
      count += Number(picture.inkAt(x + across * width, y + down * height) > 0);
  }
  return count >= LEAST_INKED_PLACES;
}

/** The middle of the module in which a place lies. */
function middleOf(place: number, start: number, moduleSize: number): number {
  return start + (Math.floor((place - start) / moduleSize) + 0.5) * moduleSize;
}
