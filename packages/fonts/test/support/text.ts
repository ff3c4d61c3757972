import { createRequire } from 'node:module';
import { measureText, Surface } from '@oledkit/core';
import { expect } from 'vitest';
import { picture } from '../../../../test/support/picture.js';

const { resolve } = createRequire(import.meta.url);
export const DEJAVU = resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
export const DEJAVU_MONO = resolve('dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf');
export const inter = (extension) =>
  resolve(`@fontsource/inter/files/inter-latin-400-normal.${extension}`);

export function render(text, options, size = measureText(text, options)) {
  const surface = new Surface(Math.max(1, size.width), size.height);
  surface.text(text, 0, 0, options);
  return surface;
}

export const shown = (...call) => picture(render(...call));
export const widthOf = (text, font) => measureText(text, { font }).width;

export const failure = (code, message) =>
  expect.objectContaining({ name: 'OledError', code, message: expect.stringMatching(message) });
