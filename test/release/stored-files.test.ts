// Files that a release wrote read back whole, and are written in the same form.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import {
  decode,
  encode,
  loadAnimation,
  loadImage,
  Surface,
  toCHeader,
  toMicroPython,
} from 'oledkit';
import { expect, test } from 'vitest';
import { filesIn, inRelease, RELEASES } from './releases.js';

const [width, height] = [22, 13];

/** A file is named picture.format.order.ending, as far as those apply. */
function stored(pattern) {
  return RELEASES.flatMap((commit) =>
    filesIn(commit, 'stored', pattern).map((path) => {
      const [name, format, order] = basename(path).split('.').slice(0, -1);
      const color = name === 'color' || format === 'rgb565';
      const still = name === 'blink' ? (color ? 'color' : 'mono') : name;
      const picture = pictureOf(inRelease(commit, 'stored', `${still}.txt`), color);
      return { file: basename(path), path, format, order, color, picture };
    }),
  );
}

/** The text spells a picture with a hex digit for each of 16 levels: three a pixel, in colour. */
function pictureOf(path, color) {
  const surface = new Surface(width, height, { color });
  const planes = color ? 3 : 1;
  for (const [at, digit] of readFileSync(path, 'utf8').match(/\S/g).entries()) {
    const place = (at % planes) * width * height + Math.floor(at / planes);
    surface.pixels[place] = 17 * (Number.parseInt(digit, 16) || 0);
  }
  return surface;
}

/** RGB565 holds red and blue in 31 steps and green in 63, so it gives back the nearest of those. */
function asStored(picture, format) {
  const stepsAt = (at) => (Math.floor(at / (width * height)) === 1 ? 63 : 31);
  const onStep = (light, at) => Math.round((light * stepsAt(at)) / 255);
  const pixels = [...picture.pixels];
  return [picture.width, picture.height, format === 'rgb565' ? pixels.map(onStep) : pixels];
}

test.each(stored(/\.bin$/))(
  '$file reads the same, and is written the same',
  ({ path, format, order, picture }) => {
    const bytes = new Uint8Array(readFileSync(path));
    const read = decode(bytes, { width, height, format, order });
    expect(asStored(read, format)).toEqual(asStored(picture, format));
    expect([...encode(read, { format, order })]).toEqual([...bytes]);
  },
);

test.each(stored(/^(?!blink).*\.(png|xbm|h|py)$/))(
  '$file loads whole',
  async ({ path, format, color, picture }) => {
    expect(asStored(await loadImage(path, { color }), format)).toEqual(asStored(picture, format));
  },
);

test.each(stored(/^blink.*\.(h|py)$/))(
  '$file loads with its frames and delays',
  async ({ path, format, color, picture }) => {
    const frames = [];
    for await (const { surface, delay } of await loadAnimation(path, { color }))
      frames.push([delay, asStored(surface, format)]);
    const inverted = picture.clone();
    inverted.invert();
    expect(frames).toEqual([
      [100, asStored(picture, format)],
      [250, asStored(inverted, format)],
    ]);
  },
);

test.each(stored(/^(?!blink).*\.(h|py)$/))(
  '$file is written with the same names and bytes',
  ({ file, path, format, order, picture }) => {
    const write = file.endsWith('.h') ? toCHeader : toMicroPython;
    const essence = (text) => text.match(/\bpicture_\w+( = \d+| \d+)?|[0\\]x[\da-f]{2}\b/g);
    const written = write(picture, { format, order, name: 'picture' });
    expect(essence(written)).toEqual(essence(readFileSync(path, 'utf8')));
  },
);
