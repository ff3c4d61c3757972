import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { promisify } from 'node:util';
import { openDisplay, PreviewTransport } from '@oledkit/backends';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { BUILT_LIBRARY } from '../../../../test/support/built.js';
import { PAGE_MODULE, pageModule } from '../../scripts/build-page.js';
import { failure } from '../support/glass.js';

const panel = 'ssd1306-128x64';
const lines = [];
const transport = new PreviewTransport({
  port: 0,
  waitForPage: 0,
  log: (line) => lines.push(line),
});
let display;
beforeAll(async () => {
  display = await openDisplay({ panel, transport });
});
afterAll(() => display.close());

function statusOf(path, headers, body) {
  return new Promise((resolve, reject) => {
    const options = { headers, method: body ? 'POST' : 'GET' };
    request(new URL(path, transport.url), options, (response) =>
      resolve(response.destroy().statusCode),
    )
      .on('error', reject)
      .end(body);
  });
}

test('it prints its address, which is on loopback', () => {
  expect(lines).toEqual([`oledkit preview: ${transport.url}`]);
  expect(transport.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
});

test.each([
  ['/', {}, undefined, 200],
  ['/', { host: 'localhost:9' }, undefined, 200],
  ['/', { host: 'other.example' }, undefined, 403],
  ['/events', { host: '127.0.0.1.other.example' }, undefined, 403],
  ['/events', { origin: 'http://other.example' }, undefined, 403],
  ['/events', { 'sec-fetch-site': 'cross-site' }, undefined, 403],
  ['/pointer', { origin: 'null' }, 'null', 403],
  ['/pointer', {}, '{"x":1,"y":2}', 204],
  ['/pointer', {}, '{"x":"1"}', 400],
  ['/pointer', {}, ' '.repeat(300), 413],
  ['/package.json', {}, undefined, 404],
])('%s with %j, case %#', async (path, headers, body, status) => {
  expect(await statusOf(path, headers, body)).toBe(status);
});

test('a port that is in use is explained', async () => {
  const opening = openDisplay({ panel, transport: `preview:${new URL(transport.url).port}` });
  await expect(opening).rejects.toEqual(failure('DEVICE_BUSY', /Choose another port/));
});

test.each(['await display.close();', ''])('a short program ends by itself: %j', async (ending) => {
  const program = `
    import { openDisplay } from '${BUILT_LIBRARY}';
    const display = await openDisplay({ panel: '${panel}', transport: 'preview:0' });
    await display.flush(); ${ending}`;
  const { stderr } = await promisify(execFile)(process.execPath, [
    '--input-type=module',
    '--eval',
    program,
  ]);
  expect(stderr).toMatch(/^oledkit preview: http:/);
});

test('the embedded page is what its sources give', () => {
  expect(readFileSync(PAGE_MODULE, 'utf8')).toBe(pageModule());
});
