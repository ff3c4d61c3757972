import { chainFonts } from '@oledkit/core';
import * as faces from '@oledkit/fonts/faces';
import { expect, test } from 'vitest';
import { faceHeightsOf } from '../src/screen/face-heights.js';
import { metricsOf } from '../src/screen/lettering.js';
import { narrowOf } from '../src/screen/theme.js';

test.each(Object.entries(faces))('the listed heights of %s are those of its letters', (_, face) => {
  for (const font of [face, face.narrow]) {
    // A chain of one has the same letters, but is not listed.
    const copy = chainFonts(font);
    expect(faceHeightsOf(copy)).toBeUndefined();
    const { above, below, capital } = metricsOf(copy);
    expect(faceHeightsOf(font)).toEqual([above, below, capital]);
  }
});

test("a program's own font has no narrow form, whatever it keeps under that name", () => {
  const font = { ...chainFonts(faces.clear7), narrow: true };
  expect(narrowOf(font)).toBe(font);
  expect(narrowOf(faces.clear7)).toBe(faces.clear7.narrow);
});
