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

test.each([
  ['clear in xterm', 'a\nb\x1b[H\x1b[2J\x1b[3Jc', 'c'],
  ['clear on a Linux console', 'a\nb\x1b[H\x1b[Jc', 'c'],
  ['an erased screen', 'a\n\x1b[2Jc', 'c'],
  ['a reset', 'a\n\x1bcc', 'c'],
  ['a return to the corner', 'a\n\x1b[1;1Hc', 'c'],
  ['no other erasing', 'a\n\x1b[Kb\x1b[J\x1b[?2J\x1b(c', 'a\nb'],
  ['no cursor move in a plain log', 'a\n\x1b[1;2Hb\x1b[3d', 'a\nb'],
  [
    'watch',
    '\x1b[?1049h\x1b[H\x1b[2Jup 9\x1b[2;3H21 C\r\x1b[3dok\x1b[24;80H\x1b[1;4H10\x1b[2;4H2\x1b[24;80H',
    'up 10\n  22 C\nok',
  ],
  [
    'steps of the cursor',
    '\x1b[2J\x1b[2;2fa\x1b[Ab\x1b[2Bc\x1b[3Dd\x1b[2Ce\x1b[Gf\b\bg',
    '  b\n a\ngd ce',
  ],
  [
    'erasing in a line',
    '\x1b[2Jabcde\nabcde\nabcde\x1b[1;3H\x1b[K\x1b[2;3H\x1b[1K\x1b[3;2H\x1b[2X',
    'ab\n   de\na  de',
  ],
  ['erasing a line, and below', '\x1b[2Jab\ncde\nf\x1b[1;2H\x1b[2K\x1b[2;2H\x1b[J', '\nc'],
  [
    'repeats, deletions and new lines',
    '\x1b[2J\x1b[1;2Ha\x1b[2bc\x1b[1;2H\x1b[P\n\x07d\te\x1b[2;2H\x1b[6P',
    ' aac\nd e',
  ],
  ['a cursor that is sent far away', '\x1b[2J\x1b[9999;9999H\x1b[Cx\ra\nb\nc', 'a\nb\nc'],
  ['a log again after the next clear', '\x1b[2J\x1b[2;2Ha\x1b[2J10%\r5%', '5%'],
])('it follows %s, however that is cut into pieces', (_, written, seen) => {
  expect(logged([written])).toEqual(shown(seen, { font }, SIZE));
  expect(logged([...written])).toEqual(shown(seen, { font }, SIZE));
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
