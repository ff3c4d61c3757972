import { readFileSync } from 'node:fs';
import { Surface } from '@oledkit/core';
import fc from 'fast-check';
import sharp from 'sharp';
import { expect, onTestFinished, vi } from 'vitest';
import { referencePath } from '../../../../test/support/reference.js';

export const sample = (path) => readFileSync(referencePath('samples', path));

export const bytesOf = (text) => Buffer.from(text, 'latin1');

/** A sharp pipeline on a picture whose `paint(x, y)` gives a gray, RGB or RGBA. */
export function painted(width, height, paint) {
  const channels = [paint(0, 0)].flat().length;
  const data = Buffer.alloc(width * height * channels);
  for (let index = 0; index < width * height; index++) {
    const color = paint(index % width, Math.floor(index / width));
    if (channels === 1) data[index] = color;
    else data.set(color, index * channels);
  }
  return sharp(data, { raw: { width, height, channels } });
}

export const pngOf = (width, height, paint) => painted(width, height, paint).png().toBuffer();

export function surfaceOf(width, height, paint) {
  const surface = new Surface(width, height);
  surface.pixels.set(surface.pixels.map((_, at) => paint(at % width, Math.floor(at / width))));
  return surface;
}

/** Surfaces of any small size that hold only the exact levels. */
export const surfaces = (levels) =>
  fc
    .tuple(fc.integer({ min: 1, max: 37 }), fc.integer({ min: 1, max: 19 }))
    .chain(([width, height]) =>
      fc
        .uint8Array({ minLength: width * height, maxLength: width * height, max: levels - 1 })
        .map((values) =>
          surfaceOf(width, height, (x, y) => (values[y * width + x] * 255) / (levels - 1)),
        ),
    );

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export function differences(one, other) {
  expect([one.width, one.height]).toEqual([other.width, other.height]);
  return Uint8Array.from(one.pixels, (light, index) => Math.abs(light - other.pixels[index]));
}

export const worstDifference = (one, other) =>
  differences(one, other).reduce((worst, value) => Math.max(worst, value));

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

/** Matches an OledError. */
export const failure = (code, message) =>
  expect.objectContaining({ name: 'OledError', code, message: expect.stringMatching(message) });

/** The process warnings of the running test, as they come. */
export function processWarnings() {
  const messages = [];
  const spy = vi
    .spyOn(process, 'emitWarning')
    .mockImplementation((message) => messages.push(message));
  onTestFinished(() => spy.mockRestore());
  return messages;
}

/** The usual ways that one text is saved. */
export const TEXT_ENCODINGS = [
  ['LF', (text) => Buffer.from(text)],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['no last newline', (text) => Buffer.from(text.trimEnd())],
];
