import { readFileSync, writeFileSync } from 'node:fs';
import { loadImage } from '@oledkit/image';
import { pages } from '@oledkit/ui';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { picture } from '../../../../test/support/picture.js';
import { temporaryFolder } from '../../../image/test/support/folder.js';
import { asPage, block, litPng, startService, until } from './service.js';

vi.mock('@oledkit/ui', async (original) => {
  const real = await original();
  return { ...real, pages: vi.fn(real.pages) };
});

const AIR = { kind: 'meter', value: 22, max: 40, label: 'Air', unit: '°C' };
const fitted = (value) => ({ kind: 'text', value, size: 'fit' });
const isLit = (rows) => rows.join('').includes('#');

describe('pages', () => {
  test('replace the help, show on the glass and in screen.png, and can be listed', async () => {
    const service = await startService();
    await until(() => expect(isLit(service.glass())).toBe(true));
    const help = service.glass();
    const before = performance.now();
    const { status } = await service.call('PUT /pages/air', { view: AIR, lifetime: 60_000 });
    const { bytes, headers } = await service.call('GET /screen.png');
    expect([status, headers['content-type']]).toEqual([204, 'image/png']);
    expect(picture(await loadImage(bytes))).toEqual(asPage(AIR));
    await service.shows(AIR);
    const [{ age, ...listed }, ...others] = await service.get('/pages');
    expect([listed, ...others]).toEqual([{ id: 'air', view: AIR, duration: 0, lifetime: 60_000 }]);
    expect(age).toBeGreaterThanOrEqual(0);
    expect(age).toBeLessThanOrEqual(Math.ceil(performance.now() - before));
    expect((await service.call('DELETE /pages/air')).status).toBe(204);
    await until(() => expect(service.glass()).toEqual(help));
    expect([await service.stop(), service.emulator.state().on]).toEqual([0, false]);
  });

  test('can be plain text in any usual form', async () => {
    const service = await startService();
    const json = { 'content-type': 'application/json' };
    for (const [body, view, headers] of [
      ['21.5 °C\r\n', fitted('21.5 °C')],
      ['Door  \r\nopen', fitted('Door\nopen')],
      ['[WARN] disk', fitted('[WARN] disk')],
      ['\x1b[32mactive\x1b[0m', fitted('active')],
      ['BM12 is late', fitted('BM12 is late')],
      ['GIF89a is a format', fitted('GIF89a is a format')],
      [Buffer.from('\ufeffWide', 'utf16le'), fitted('Wide')],
      ['"Quoted"', fitted('Quoted'), json],
      [{ view: 7, duration: null, key: null }, fitted(7)],
      [`\ufeff\r\n ${JSON.stringify(AIR)}`, AIR],
    ]) {
      await service.call('POST /pages/K%C3%BCche', body, headers);
      expect(await service.get('/pages')).toMatchObject([{ id: 'Küche', view }]);
    }
  });

  test('can be a picture, which has the whole glass, or hold one in base64', async () => {
    const service = await startService();
    await service.call('PUT /pages/a', await litPng(64, 32));
    await until(() => expect(service.glass()).toEqual(Array(64).fill('#'.repeat(128))));
    const data = Buffer.from(await litPng(256, 64)).toString('base64');
    const children = [
      { kind: 'picture', value: data },
      { kind: 'picture', value: `data:image/png;base64,${data}`, width: 16 },
      { kind: 'picture', value: data, height: 9, fit: 'cover' },
    ];
    await service.call('PUT /pages/a', { kind: 'column', children });
    const [{ view }] = await service.get('/pages');
    expect(view.children.map(({ value }) => `${value.width}x${value.height}`)).toEqual([
      '128x32',
      '16x4',
      '128x9',
    ]);
  });

  test('take turns, and one whose sender has died goes', async () => {
    const service = await startService('--duration 0.02 --lifetime 3600');
    await service.call('PUT /pages/a', block(10));
    await service.call('PUT /pages/b?duration=0', block(20));
    await until(async () => expect(await service.get('/display')).toMatchObject({ page: 'b' }));
    await service.shows(block(20));
    await service.call('PUT /pages/b?lifetime=1', block(20));
    await until(async () =>
      expect(await service.get('/pages')).toMatchObject([
        { id: 'a', duration: 20, lifetime: 3.6e6 },
      ]),
    );
    await service.shows(block(10));
  });

  test('show the newest of many updates that come together', async () => {
    const service = await startService();
    const put = (body) =>
      `PUT /pages/a HTTP/1.1\r\nHost: localhost\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
    const bodies = Array.from({ length: 100 }, (_, index) => JSON.stringify(block(index + 1)));
    const socket = service.dial(bodies.map(put).join(''));
    await until(() => expect(socket.heard.match(/204 No Content/g)).toHaveLength(100));
    await service.shows(block(100));
  });
});

test('a notice covers the page until it is dismissed', async () => {
  const service = await startService();
  await service.call('PUT /pages/air', AIR);
  await service.shows(AIR);
  expect((await service.call('POST /notices?duration=0', 'Backup done')).status).toBe(204);
  await until(() => expect(service.glass()).not.toEqual(asPage(AIR)));
  await service.call('POST /notices?duration=0', await litPng(64, 32));
  await service.call('DELETE /notices');
  await until(() => expect(service.glass()).toEqual(Array(64).fill('#'.repeat(128))));
  await service.call('DELETE /notices');
  await service.shows(AIR);
});

test('the display can be switched, dimmed and turned to a page', async () => {
  const service = await startService('--panel-brightness 1');
  const { emulator } = service;
  for (const id of ['a', 'b']) await service.call(`PUT /pages/${id}`, block(id === 'a' ? 10 : 20));
  const { contrast } = emulator.state();
  await service.call('PUT /display', { brightness: 0.2, page: 'b' });
  await service.shows(block(20));
  expect(emulator.state().contrast).toBeLessThan(contrast);
  await service.call('PUT /display', { on: false });
  await service.call('POST /notices?duration=1', 'This does not wake it');
  expect(isLit(picture(await loadImage((await service.settle()).bytes)))).toBe(false);
  expect(emulator.state().on).toBe(false);
  const state = await service.get('/display');
  expect(state).toEqual({ on: false, brightness: 0.2, page: 'b' });
  await service.call('POST /display', { ...state, on: true, page: null });
  await service.shows(block(20));
});

test('panel care is on by default, and a notice ends its sleep', async () => {
  const { options } = await startService();
  expect(options).toMatchObject({
    exclusive: true,
    pixelShift: true,
    idle: { dimAfter: 600_000, sleepAfter: undefined, wakeOnChange: false },
  });
  const service = await startService('--sleep-after 0.1');
  await until(() => expect(service.emulator.state().on).toBe(false));
  const write = service.emulator.write.bind(service.emulator);
  let hasWoken = false;
  service.emulator.write = (writes) => {
    write(writes);
    hasWoken ||= service.emulator.state().on;
  };
  await service.call('POST /notices', 'Door');
  await until(() => expect(hasWoken).toBe(true));
});

test('a framebuffer serves as the panel', async () => {
  const file = temporaryFolder()('fb');
  writeFileSync(file, Buffer.alloc(2 * 64 * 32));
  const service = await startService(
    `-t fb:${file},width=64,height=32,depth=16 --panel-brightness 1`,
  );
  const isAll = (byte) => readFileSync(file).every((one) => one === byte);
  await service.call('PUT /pages/a', await litPng(64, 32));
  await until(() => expect(isAll(255)).toBe(true));
  expect([await service.stop(), isAll(0)]).toEqual([0, true]);
});

test("on a large screen, a page has the theme's wider margin", async () => {
  const file = temporaryFolder()('fb');
  writeFileSync(file, Buffer.alloc(2 * 240 * 112));
  const service = await startService(`-t fb:${file},width=240,height=112,depth=16`);
  await service.call('PUT /pages/a', { kind: 'spacer', invert: true, grow: 1 });
  const { pixels } = await loadImage((await service.settle()).bytes);
  expect(pixels.subarray(56 * 240).findIndex((light) => light > 0)).toBe(4);
});

test('a bus fault is told once, and what was sent meanwhile shows when it ends', async () => {
  const service = await startService();
  service.isBusDead = true;
  expect((await service.call('PUT /pages/air', AIR)).status).toBe(204);
  expect((await service.call('PUT /display', { brightness: 0.1 })).status).toBe(204);
  await until(async () => expect((await service.get('/display')).error).toMatch(/wire is loose/));
  service.emulator.powerCycle();
  service.isBusDead = false;
  await service.shows(AIR);
  await until(async () => expect(await service.get('/display')).not.toHaveProperty('error'));
  expect(service.log.match(/wire is loose|answers again/g)).toEqual([
    'wire is loose',
    'answers again',
  ]);
  service.isBusDead = true;
  expect(await service.stop()).toBe(0);
});

describe('buttons and a knob', () => {
  const INPUTS = '--buttons next=17,select=27,red=22 --knob a=5,b=6,button=13';
  const menu = (...items) => ({ kind: 'menu', items });
  const pump = (value) => ({ kind: 'toggle', key: 'pump', label: 'Pump', value });

  test('turn pages, and go out as events', async () => {
    const service = await startService(INPUTS);
    const events = await service.listen();
    for (const width of [1, 2, 3]) await service.call(`PUT /pages/p${width}`, block(width));
    await service.settle();
    service.buttons.press('next');
    service.knob.turn(1);
    expect(await service.get('/display')).toMatchObject({ page: 'p3' });
    service.knob.turn(-1);
    await service.shows(block(2));
    service.buttons.press('red', 1000);
    service.knob.press();
    service.knob.press(1000);
    await until(() =>
      expect(events()).toEqual([
        { type: 'press', button: 'next' },
        { type: 'clockwise' },
        { type: 'counterclockwise' },
        { type: 'long-press', button: 'red' },
        { type: 'press', button: 'knob' },
        { type: 'long-press', button: 'knob' },
      ]),
    );
  });

  test('work a menu, which keeps its place while other pages come and go', async () => {
    const service = await startService(INPUTS);
    const events = await service.listen();
    const go = { kind: 'action', key: 'go', label: 'Go' };
    await service.call('PUT /pages/menu', menu(go, pump(false)));
    await service.settle();
    service.knob.press();
    service.knob.turn(1);
    await service.call('PUT /pages/a', block(1));
    await service.call('PUT /pages/z', block(2));
    await service.call('PUT /pages/menu', menu(go, pump(false)));
    await service.settle();
    await service.call('DELETE /pages/a');
    await service.settle();
    service.knob.press();
    const report = { type: 'item', page: 'menu', key: 'pump', value: true };
    await until(() => expect(events().filter(({ type }) => type === 'item')).toEqual([report]));
    expect((await service.get('/pages'))[0].view).toEqual(menu(go, pump(true)));
  });

  test('answer or dismiss a notice, and reach nothing under it', async () => {
    const service = await startService(INPUTS);
    const events = await service.listen();
    for (const width of [1, 2]) await service.call(`PUT /pages/p${width}`, block(width));
    await service.call('POST /notices?duration=0', 'Read me');
    await service.settle();
    service.buttons.press('next');
    await service.shows(block(1));
    const answers = ['no', 'yes'].map((key) => ({ kind: 'action', key, label: key }));
    await service.call('POST /notices?duration=0', menu(...answers));
    await service.settle();
    service.buttons.press('next');
    await service.settle();
    service.buttons.press('select');
    await service.shows(block(1));
    await until(() => expect(events().at(-1)).toEqual({ type: 'item', key: 'yes' }));
  });

  test('never lose track of the page, as pages come and go between frames', async () => {
    const service = await startService(INPUTS);
    const steps = fc.sample(fc.tuple(fc.nat(4), fc.integer({ min: 1, max: 4 })), 60);
    for (const [count, [step, width]] of steps.entries()) {
      if (step <= 1) await service.call(`PUT /pages/${width}`, block(width));
      if (step === 2) await service.call(`DELETE /pages/${width}`);
      if (step === 3) await service.call('PUT /display', { page: `${width}` });
      if (step !== 0) service.knob.turn(width - 2);
      const { page } = await service.get('/display');
      if (page && count % 15 === 14) await service.shows(block(Number(page)));
    }
    expect(service.log).not.toContain('warning');
  });

  test('only switch on a display that is off', async () => {
    const service = await startService(INPUTS);
    for (const width of [1, 2]) await service.call(`PUT /pages/p${width}`, block(width));
    await service.call('PUT /display', { on: false });
    await service.settle();
    service.buttons.press('next');
    expect(await service.get('/display')).toMatchObject({ on: true, page: 'p1' });
    await service.shows(block(1));
  });
});

test('a view that fails while it shows is removed, and the service goes on', async () => {
  const service = await startService();
  for (const id of ['a', 'b']) await service.call(`PUT /pages/${id}`, block(id === 'a' ? 4 : 5));
  vi.mocked(pages).mockImplementationOnce(() => {
    throw new Error('Broken.');
  });
  await service.settle();
  await service.shows(block(5));
  expect(service.log).toContain('The page "a" could not be drawn, and was removed. Broken.');
});
