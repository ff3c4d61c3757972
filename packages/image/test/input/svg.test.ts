import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { loadImage } from '@oledkit/image';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { temporaryFolder } from '../support/folder.js';
import { failure, pngOf, TEXT_ENCODINGS } from '../support/pictures.js';

const LEFT_HALF = '<rect width="50%" height="100%" fill="white"/>';
const svg = (attributes, body = LEFT_HALF) =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>\n`;
const load = (text, options) => loadImage(Buffer.from(text), options);

test.each([
  'viewBox="0 0 2 1"',
  'viewBox="0,0,0.2,0.1"',
  'width="2" height="1"',
  'width="200000" height="100000"',
  "width='20mm' height='1cm' viewBox='0 0 4 2'",
  'width="100%" height="100%" viewBox="0 0 4 2"',
  'viewBox="0 0 4 2" style="width: 1em; height: 1em; stroke-width: 2"',
])('<svg %s> is drawn at the target size, so its edges are sharp', async (attributes) => {
  for (const width of [2, 14, 50, 250]) {
    const row = '#'.repeat(width / 2).padEnd(width, '.');
    expect(picture(await load(svg(attributes), { width }))).toEqual(Array(width / 2).fill(row));
  }
});

test.each(['', '<?xml version="1.0"?>'])('an SVG may have blank lines before %j', async (head) => {
  expect(picture(await load(`\r\n\t ${head}${svg('width="2" height="1"')}`))).toEqual(['#.']);
});

test.each([
  ['width="30" height="20"', 30, 20],
  ['width="1in" height="36pt"', 96, 48],
  ['viewBox="0 0 24 12"', 24, 12],
  ['height="6" viewBox="0 0 24 12"', 12, 6],
])('<svg %s> has a size of its own', async (attributes, width, height) => {
  expect(await load(svg(attributes))).toMatchObject({ width, height });
});

test('every fit works', async () => {
  const fitted = async (fit) =>
    picture(await load(svg('viewBox="0 0 2 1"'), { width: 4, height: 4, fit }));
  expect(await fitted('contain')).toEqual(['....', '##..', '##..', '....']);
  expect(await fitted('cover')).toEqual(Array(4).fill('##..'));
  expect(await fitted('fill')).toEqual(Array(4).fill('##..'));
});

test('a viewBox of another shape stays centred', async () => {
  const surface = await load(svg('width="8" height="2" viewBox="0 0 1 1"'));
  expect(picture(surface)).toEqual(['...#....', '...#....']);
});

test.each([...TEXT_ENCODINGS, ['gzip', gzipSync]])('saved with %s', async (_, save) => {
  const prologue = '<?xml version="1.0" encoding="UTF-8"?>\n<!-- <b> é -->\n<!DOCTYPE svg>\n';
  expect(picture(await loadImage(save(prologue + svg('width="2" height="1"'))))).toEqual(['#.']);
});

test('the root is read as XML, with entities, and a > in a value', async () => {
  const doctype = `<!DOCTYPE svg [<!-- it's <b> --><!ENTITY wide "2"><!ENTITY no "<a>">]>`;
  const root = svg('data-note="a > b &amp; &quot;c" width="&wide;" height="&#49;"');
  expect(picture(await load(doctype + root))).toEqual(['#.']);
});

describe('in a code page', () => {
  const saved = (declaration, element) =>
    Buffer.from(
      declaration + svg('width="2" height="1"', `${LEFT_HALF}<${element}>\xcf\xf0</${element}>`),
      'latin1',
    );
  const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>`;

  test('it loads if it names that, or has no text to draw', async () => {
    expect(picture(await loadImage(saved(declaring('windows-1251'), 'title')))).toEqual(['#.']);
    expect(picture(await loadImage(saved('', 'title')))).toEqual(['#.']);
  });

  test.each(['', declaring('klingon')])(
    'after %j, the encoding is named as the cause',
    async (head) => {
      await expect(loadImage(saved(head, 'text'))).rejects.toEqual(
        failure('INVALID_IMAGE', /data: its .*encoding.*Save it as UTF-8/),
      );
    },
  );
});

test('one of 11 MiB loads', async () => {
  const large = svg('width="2" height="1"', `${LEFT_HALF}<g id="${'x'.repeat(11 * 2 ** 20)}"/>`);
  expect(picture(await load(large))).toEqual(['#.']);
});

test('one that unzips past 32 MiB is refused', async () => {
  const bomb = Buffer.concat(Array(33).fill(gzipSync(Buffer.alloc(2 ** 20, 'x'))));
  await expect(loadImage(bomb)).rejects.toEqual(failure('TOO_LARGE', /32 MiB/));
});

test('markup pasted from a web page needs no namespace', async () => {
  expect(picture(await load(`<svg viewBox="0 0 2 1">${LEFT_HALF}</svg>`))).toEqual(['#.']);
});

test('an icon in the default black draws the warning', async () => {
  const onWarning = vi.fn();
  await load(svg('viewBox="0 0 9 9"', '<circle r="5" fill="currentColor"/>'), { onWarning });
  expect(onWarning).toHaveBeenCalledOnce();
});

test('broken markup is refused', async () => {
  await expect(load(svg('width="2" height="1"', '<g>'))).rejects.toEqual(
    failure('INVALID_IMAGE', /damaged/),
  );
});

test('an embedded picture shows, and no linked file or address is read', async () => {
  const white = await pngOf(1, 1, () => 255);
  const answer = vi.fn((_, response) => response.end(white));
  const server = createServer(answer).listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const path = temporaryFolder();
  writeFileSync(path('white.png'), white);
  const links = [
    `data:image/png;base64,${white.toString('base64')}`,
    `http://127.0.0.1:${server.address().port}/white.png`,
    'white.png',
    pathToFileURL(path('white.png')),
  ];
  const images = links.map((link, x) => `<image href="${link}" x="${x}" width="1" height="1"/>`);
  writeFileSync(path('links.svg'), svg('width="4" height="1"', images.join('')));
  expect(picture(await loadImage(path('links.svg')))).toEqual(['#...']);
  expect(answer).not.toHaveBeenCalled();
});

test('maxPixels counts the size at which it is drawn, before cropping', async () => {
  const [huge, thin] = [svg('width="4000" height="2000"'), svg('viewBox="0 0 100 1"')];
  expect(await load(huge, { width: 8, maxPixels: 32 })).toMatchObject({ width: 8, height: 4 });
  await expect(load(huge, { maxPixels: 32 })).rejects.toEqual(
    failure('TOO_LARGE', /8000000 pixels.*limit of 32/),
  );
  await expect(load(thin, { width: 4, height: 4, fit: 'cover', maxPixels: 32 })).rejects.toEqual(
    failure('TOO_LARGE', /1600 pixels/),
  );
});
