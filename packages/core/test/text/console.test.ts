import { Surface, TextConsole } from '@oledkit/core';
import { fixed4x6 as font } from '@oledkit/fonts';
import { expect, test } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { shown } from '../../../fonts/test/support/text.js';

/** Eight columns and three rows. */
const SIZE = { width: 32, height: 18 };

function logged(pieces) {
  const surface = new Surface(SIZE.width, SIZE.height);
  const log = new TextConsole(surface, { font });
  for (const piece of pieces) {
    log.write(piece);
    log.draw();
  }
  return picture(surface);
}

test.each([
  ['scrolls', '1\n2\n3\n4\n', '2\n3\n4'],
  ['wraps, and shows the end of a long line', `a\n${'x'.repeat(8000)}yz`, 'xxxxxxxx\nxxxxxxxx\nyz'],
  ['drops colours and titles', '\x1b[1;31mred\x1b[0m \x1b]0;title\x07ok', 'red ok'],
  ['ends a title that is never closed with its line', '\x1b]0;title\na\nb', '\na\nb'],
  ['lets a progress line replace itself', 'a\r\n10%\r20%', 'a\n20%'],
])('it %s', (_, written, seen) => {
  expect(logged([written])).toEqual(shown(seen, { font }, SIZE));
});

const TEXT = 'é€\x1b[32m\r\nЖ';
test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('%s may be split at every byte', (_, bytes) => {
  expect(logged(Array.from(bytes, (byte) => Uint8Array.of(byte)))).toEqual(
    shown('é€\nЖ', { font }, SIZE),
  );
});
