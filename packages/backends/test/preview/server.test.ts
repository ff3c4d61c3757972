import { execFile, spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { promisify } from 'node:util';
import { openButtons, openDisplay, PreviewTransport } from '@oledkit/backends';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { BUILT_LIBRARY } from '../../../../test/support/built.js';
import { PAGE_MODULE, pageModule } from '../../scripts/build-page.js';
import { defaultWait, FirstPage } from '../../src/preview/first-page.js';
import { DEFAULT_PORTS, listen } from '../../src/preview/listen.js';
import { PageInputs } from '../../src/preview/page-inputs.js';
import { PageStream } from '../../src/preview/page-stream.js';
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
  ['/events', { 'sec-fetch-site': 'same-site' }, undefined, 403],
  ['/input', { origin: 'http://other.example' }, '{"knob":0,"clicks":1}', 403],
  ['/input', {}, '{"button":7,"down":true}', 204],
  ['/input', {}, '{"knob":0,"clicks":101}', 400],
  ['/input', {}, '{"button":"length","down":true}', 400],
  ['/input', {}, 'null', 400],
  ['/pointer', { origin: 'null' }, 'null', 403],
  ['/pointer', {}, '{"x":1,"y":2}', 204],
  ['/pointer', {}, '{"x":"1"}', 400],
  ['/pointer', {}, ' '.repeat(300), 413],
  ['/package.json', {}, undefined, 404],
])('%s with %j, case %#', async (path, headers, body, status) => {
  expect(await statusOf(path, headers, body)).toBe(status);
});

test('it listens on loopback alone, at 1306 or the next port that is free', async () => {
  const tried = [];
  const server = Object.assign(new EventEmitter(), {
    address: () => ({ port: 1307 }),
    listen({ host, port }) {
      tried.push(`${host}:${port}`);
      process.nextTick(() => this.emit(port === 1306 ? 'error' : 'listening', new Error('in use')));
      return this;
    },
  });
  await listen(server, DEFAULT_PORTS);
  expect(tried).toEqual(['127.0.0.1:1306', '127.0.0.1:1307']);
});

test('the page may load nothing from elsewhere', async () => {
  const { headers } = await fetch(transport.url, { method: 'HEAD' });
  expect(headers.get('content-security-policy')).toMatch(/^default-src 'self';/);
});

test.each([
  [true, 0, 30_000],
  [false, undefined, 1000],
  [false, 0, 0],
])('at a terminal: %s, with port %s, it waits %i ms for a page', (isTTY, port, wait) => {
  vi.stubGlobal('process', { stderr: { isTTY }, stdin: { isTTY }, env: {} });
  const actual = defaultWait(port);
  vi.unstubAllGlobals();
  expect(actual).toBe(wait);
});

test.each([
  [false, 5000],
  [true, 100],
])('a page comes: %s, so the wait ends after %i ms', async (comes, end) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const first = new FirstPage(5000);
  const ended = vi.fn();
  void first.wait(() => {}).then(ended);
  if (comes) setTimeout(() => first.arrive(), 100);
  await vi.advanceTimersByTimeAsync(end - 1);
  expect(ended).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(ended).toHaveBeenCalled();
});

test('a preview that is open refuses a second display, and goes on', async () => {
  const { url } = transport;
  await expect(openDisplay({ panel, transport })).rejects.toEqual(
    failure('DEVICE_BUSY', /open already/),
  );
  expect(transport.url).toBe(url);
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

test.each([
  ['process.once("SIGINT", () => display.close());', [0, null]],
  ['process.on("SIGINT", () => display.close());', [0, null]],
  ['', [null, 'SIGINT']],
  ['const stop = () => {}; process.on("SIGINT", stop).off("SIGINT", stop);', [null, 'SIGINT']],
])('Ctrl-C ends the wait for a page: %j', async (handling, ending) => {
  const program = `
    import { openDisplay } from '${BUILT_LIBRARY}';
    const transport = 'preview:0,waitForPage=3600000';
    const display = await openDisplay({ panel: '${panel}', transport });
    ${handling} console.log('ready');`;
  const child = spawn(process.execPath, ['--input-type=module', '--eval', program]);
  onTestFinished(() => child.kill('SIGKILL'));
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual(ending);
});

test('a slow page skips to the newest picture, and a stalled one is dropped', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const [writeHead, write, destroy] = [vi.fn(), vi.fn(), vi.fn()];
  const page = new PageStream(Object.assign(new EventEmitter(), { writeHead, write, destroy }));
  for (const picture of ['1', '2', '3']) page.send(picture);
  write.mock.lastCall[1]();
  expect(write.mock.calls.slice(1).map(([text]) => text)).toEqual(['data: 1\n\n', 'data: 3\n\n']);
  vi.advanceTimersByTime(1999);
  expect(destroy).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(destroy).toHaveBeenCalled();
});

test('a page that goes away in mid-press lets its button go', async () => {
  const buttons = await openButtons({ display, pins: { key: 5 } });
  onTestFinished(() => buttons.close());
  const heard = [];
  for (const type of ['down', 'up']) buttons.on(type, () => heard.push(type));
  const page = await fetch(`${transport.url}events`);
  await statusOf('/input', {}, '{"button":0,"down":true}');
  await expect.poll(() => heard, { timeout: 10_000 }).toEqual(['down']);
  await page.body.cancel();
  await expect.poll(() => heard, { timeout: 10_000 }).toEqual(['down', 'up']);
});

test('a plain stream of events ends when the display closes', async () => {
  const other = await openDisplay({
    panel,
    transport: new PreviewTransport({ port: 0, log() {} }),
  });
  const response = await fetch(`${other.transport.url}events`);
  await other.close();
  expect(await response.text()).toMatch(/"shades"/);
});

test('the embedded page is what its sources give', () => {
  expect(readFileSync(PAGE_MODULE, 'utf8')).toBe(pageModule());
});

test.each([
  [false, 400],
  [true, 100],
])('an open page comes back: %s, so the first frame waits %i ms', async (comes, end) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const first = new FirstPage(5000);
  const ended = vi.fn();
  void first.waitForOpenPage().then(ended);
  if (comes) setTimeout(() => first.arrive(), 100);
  await vi.advanceTimersByTimeAsync(end - 1);
  expect(ended).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(ended).toHaveBeenCalled();
});

test.each([
  { button: 0, down: true },
  { button: 0, down: false },
  { knob: 0, down: false },
  { knob: 0, clicks: 1 },
])('%j from a page is ignored if that input has been closed', (handling) => {
  expect(() => new PageInputs(() => {}).handle(handling)).not.toThrow();
});
