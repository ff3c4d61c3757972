import { loadImage } from '@oledkit/image';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { bytesOf, pngOf } from '../support/pictures.js';

/** What `auto` takes a picture for on 1-bit glass. It says so when it must ignore `sharpen`. */
async function kindOf(file) {
  let kind = 'a photo';
  const onWarning = ({ message }) => {
    kind = /taken for (.*?),/.exec(message)?.[1] ?? kind;
  };
  await loadImage(file, { prepare: 'auto', width: 16, sharpen: 1, onWarning });
  return kind;
}

const onBlack = (side, paint) =>
  pngOf(side, side, (x, y) => (Math.min(x, y, side - x, side - y) < 4 ? 0 : paint(x, y)));
const checks = (x, y) => 255 * ((x + y) % 2);

test.each([
  ['fine checks, as of a dither', 'a photo', 65, checks],
  ['the same at the size of an icon', 'an icon', 64, checks],
  ['wide checks', 'an icon', 65, (x, y) => checks(x >> 3, y >> 3)],
])('%s are %s', async (_, kind, side, paint) => {
  expect(await kindOf(await onBlack(side, paint))).toBe(kind);
});

test('a cut-out that is shaded all over is an icon as an SVG, but a photo as a bitmap', async () => {
  const discOf = (fill) =>
    bytesOf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 160 160">
      <linearGradient id="shade" x2="0" y2="1"><stop stop-color="#f00"/>
      <stop offset="0.5" stop-color="#0f0"/><stop offset="1" stop-color="#00f"/></linearGradient>
      <circle cx="80" cy="80" r="70" fill="${fill}"/><rect x="10" y="75" width="140" height="10"/>
    </svg>`);
  const halfShaded = bytesOf(
    `${discOf('url(#shade)')}`.replace('</svg>', '<rect x="9" width="71" height="160"/></svg>'),
  );
  const bitmapOf = (file) => sharp(file).png().toBuffer();
  expect(await kindOf(discOf('url(#shade)'))).toBe('an icon');
  expect(await kindOf(await bitmapOf(discOf('url(#shade)')))).toBe('a photo');
  expect(await kindOf(await bitmapOf(halfShaded))).toBe('an icon');
});
