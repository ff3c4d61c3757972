import { chainFonts } from '@oledkit/core';
import * as faces from '@oledkit/fonts/faces';
import { expect, test } from 'vitest';
import { faceHeightsOf } from '../src/screen/face-heights.js';
import { metricsOf } from '../src/screen/lettering.js';

test.each(Object.entries(faces))('the listed heights of %s are those of its letters', (_, face) => {
  for (const font of [face, face.narrow]) {
    // A chain of one has the same letters, but is not listed.
    const copy = chainFonts(font);
    expect(faceHeightsOf(copy)).toBeUndefined();
    const { above, below, capital } = metricsOf(copy);
    expect(faceHeightsOf(font)).toEqual([above, below, capital]);
  }
});
