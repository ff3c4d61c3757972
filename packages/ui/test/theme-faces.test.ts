// The fonts package tests that the letters of its clear faces stand apart and differ plainly.
import * as faces from '@oledkit/fonts/faces';
import { expect, test } from 'vitest';
import { DIGIT_FONTS, LETTER_FONTS, themeFor } from '../src/screen/theme.js';

test('the themes and fitted text use every clear face, and no other font', () => {
  const themes = [32, 64, 128].flatMap((height) =>
    ['mono', 'gray', 'color'].map((depth) => themeFor({ width: 256, height }, depth)),
  );
  const used = themes.flatMap((theme) => Object.values(theme).filter((value) => value.shape));
  const nameOf = (font) =>
    Object.entries(faces).find(([, face]) => [face, face.narrow].includes(font))?.[0];
  expect(new Set([...used, ...LETTER_FONTS, ...DIGIT_FONTS].map(nameOf))).toEqual(
    new Set(Object.keys(faces)),
  );
});
