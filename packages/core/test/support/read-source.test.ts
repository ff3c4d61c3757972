import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { decodeText, readSource } from '@oledkit/core/internal';
import { expect, test } from 'vitest';

const read = (source, limit = 1e6) =>
  readSource(source, { noun: 'font', limit, files: () => import('node:fs/promises') });
const thisFile = new URL(import.meta.url);

test.each([
  ['a path', fileURLToPath(thisFile)],
  ['a URL', thisFile],
  ['the text of a URL', thisFile.href],
  ['bytes', readFileSync(thisFile)],
])('reads %s, up to exactly the limit', async (_, source) => {
  const expected = new Uint8Array(readFileSync(thisFile));
  expect((await read(source, expected.length)).bytes).toEqual(expected);
  await expect(read(source, expected.length - 1)).rejects.toMatchObject({ code: 'TOO_LARGE' });
});

test.each([
  ['absent.bdf', 'FILE_UNREADABLE', /the font "absent.bdf": there is no such file/],
  ['.', 'FILE_UNREADABLE', /it is a folder/],
  ['/dev/zero', 'TOO_LARGE', /limit/],
  ['https://fonts.invalid/a.bdf', 'INVALID_ARGUMENT', /fetches nothing/],
  ['', 'INVALID_ARGUMENT', /a path, a file URL or a Uint8Array/],
  [undefined, 'INVALID_ARGUMENT', /not undefined/],
])('refuses %j', async (source, code, message) => {
  await expect(read(source)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test.each(['', '\ufeff'])('text decodes from UTF-8 and UTF-16, after the mark %j', (mark) => {
  const utf16 = () => Buffer.from(`${mark}P é温`, 'utf16le');
  for (const bytes of [Buffer.from(`${mark}P é温`), utf16(), utf16().swap16()]) {
    expect(decodeText(bytes)).toBe('P é温');
  }
});
