import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { open, readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { writeWholeFile } from '@oledkit/image';
import { expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../support/folder.js';
import { failure } from '../support/pictures.js';

test('makes a file, then replaces it and keeps its mode', async () => {
  const path = temporaryFolder();
  await writeWholeFile(path('out'), 'a longer text');
  fs.chmodSync(path('out'), 0o640);
  await writeWholeFile(pathToFileURL(path('out')), Uint8Array.of(65));
  expect(fs.readFileSync(path('out'), 'utf8')).toBe('A');
  expect(fs.statSync(path('out')).mode & 0o777).toBe(0o640);
  expect(fs.readdirSync(path())).toEqual(['out']);
});

test('a disk that fills in mid write leaves the old file, and nothing else', async () => {
  const path = temporaryFolder();
  fs.writeFileSync(path('out'), 'old');
  const handle = await open(path('out'));
  await handle.close();
  const spy = vi.spyOn(Object.getPrototypeOf(handle), 'writeFile');
  onTestFinished(() => spy.mockRestore());
  spy.mockImplementation(async function (data) {
    await this.write(data.slice(0, 2));
    throw Object.assign(new Error('full'), { code: 'ENOSPC' });
  });
  await expect(writeWholeFile(path('out'), 'newer')).rejects.toEqual(
    failure('FILE_UNWRITABLE', /disk is full/),
  );
  expect(fs.readFileSync(path('out'), 'utf8')).toBe('old');
  expect(fs.readdirSync(path())).toEqual(['out']);
});

test('the data reaches the disk before it takes the place of the old file', async () => {
  const path = temporaryFolder();
  fs.writeFileSync(path('out'), 'old');
  const handle = await open(path('out'));
  await handle.close();
  const spy = vi.spyOn(Object.getPrototypeOf(handle), 'sync');
  onTestFinished(() => spy.mockRestore());
  const seen = [];
  spy.mockImplementation(async function () {
    seen.push((await this.stat()).size, fs.readFileSync(path('out'), 'utf8'));
  });
  await writeWholeFile(path('out'), 'newer');
  expect(seen).toEqual([5, 'old']);
});

test('follows a link, even to a file that is not there yet', async () => {
  const path = temporaryFolder();
  fs.symlinkSync('target', path('link'));
  await writeWholeFile(path('link'), 'text');
  expect(fs.lstatSync(path('link')).isSymbolicLink()).toBe(true);
  expect(fs.readFileSync(path('target'), 'utf8')).toBe('text');
});

test('writes into a pipe', async () => {
  const pipe = temporaryFolder()('pipe');
  execFileSync('mkfifo', [pipe]);
  const [heard] = await Promise.all([readFile(pipe, 'utf8'), writeWholeFile(pipe, 'text')]);
  expect(heard).toBe('text');
  expect(fs.statSync(pipe).isFIFO()).toBe(true);
});

test.each([
  ['absent/out', /folder does not exist/],
  ['', /it is a folder/],
])('explains why it cannot write "%s"', async (name, message) => {
  await expect(writeWholeFile(temporaryFolder()(name), 'text')).rejects.toEqual(
    failure('FILE_UNWRITABLE', message),
  );
});

test('a missing await is pointed out', async () => {
  await expect(writeWholeFile('out', Promise.resolve(''))).rejects.toEqual(
    failure('INVALID_ARGUMENT', /await missing/),
  );
});
