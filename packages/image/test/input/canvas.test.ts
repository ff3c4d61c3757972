import { openCanvas } from '@oledkit/image';
import { expect, test } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { failure } from '../support/pictures.js';

test('what is drawn becomes light', async () => {
  const { context, toSurface } = await openCanvas(4, 1);
  ['white', 'rgb(188 188 188)', 'lime'].forEach((color, x) => {
    context.fillStyle = color;
    context.fillRect(x, 0, 1, 1);
  });
  expect([...toSurface().pixels]).toEqual([255, 128, 182, 0]);
  expect([...toSurface({ invert: true, background: 9 }).pixels].slice(0, 1)).toEqual([0]);
  expect(toSurface({ background: 9 }).pixels[3]).toBe(9);
});

test('the default black ink lights with alphaAsLight, and each surface is new', async () => {
  const { context, toSurface } = await openCanvas(3, 1);
  const before = toSurface({ alphaAsLight: true });
  context.fillRect(1, 0, 1, 1);
  expect(picture(toSurface({ alphaAsLight: true }))).toEqual(['.#.']);
  expect(picture(before)).toEqual(['...']);
});

test('a bad size is refused', async () => {
  await expect(openCanvas(0, 8)).rejects.toEqual(failure('INVALID_ARGUMENT', /width/));
});
