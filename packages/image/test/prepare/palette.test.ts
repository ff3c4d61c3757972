import { expect, test } from 'vitest';
import { swatchesOf, weightOf } from '../../src/prepare/palette.js';

const layersOf = (...planes) => ({
  planes: planes.map((bytes) => Float32Array.from(bytes, (byte) => byte / 255)),
});
const listed = (swatches) =>
  swatches.map(
    ({ color, weight }) => `${weight} of ${color.map((part) => Math.round(255 * part))}`,
  );

test('colours that agree in their top bits are one swatch of their mean, commonest first', () => {
  const swatches = swatchesOf(
    [layersOf([127, 128, 158, 160]), layersOf([140, 160])],
    3,
    () => true,
  );
  expect(listed(swatches)).toEqual(['3 of 142,142,142', '2 of 160,160,160', '1 of 127,127,127']);
  expect(weightOf(swatches)).toBe(6);
});

test('each channel tells colours apart, and only accepted pixels count', () => {
  const layers = layersOf([255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255]);
  expect(listed(swatchesOf([layers], 4, (_, index) => index < 3))).toEqual([
    '1 of 255,0,0',
    '1 of 0,255,0',
    '1 of 0,0,255',
  ]);
});
