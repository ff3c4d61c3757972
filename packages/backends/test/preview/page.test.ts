import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import {
  definePanel,
  openButtons,
  openDisplay,
  openEncoder,
  openTouch,
  PreviewTransport,
} from '@oledkit/backends';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { BUILT_LIBRARY } from '../../../../test/support/built.js';
import { hasChromium, launchChromium } from '../../../../test/support/chromium.js';

const PANEL = 'ssd1309-128x64';
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

describe.skipIf(!hasChromium)('the page, in Chromium', () => {
  let browser;
  /** The tests share it, since starting a tab takes longer than most of them. */
  let tab;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function startProgram(panel, port = 0, options = {}) {
    const transport = new PreviewTransport({ port, waitForPage: 0, log() {} });
    const display = await openDisplay({ panel, transport, ...options });
    onTestFinished(() => display.close());
    return { display, url: transport.url };
  }

  async function openPage(url) {
    if (!tab || tab.isClosed()) tab = await browser.newPage();
    const page = tab;
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(url);
    // The last test's page may have tried to reconnect until now.
    requests.splice(0, requests.indexOf(url));
    await eventually(() => page.textContent('#status')).toBe('Live');
    const colorAt = (x, y) =>
      page.$eval(
        '#picture',
        (canvas, [x, y]) => {
          const scale = canvas.width / 128;
          return [...canvas.getContext('2d').getImageData(x * scale, y * scale, 1, 1).data]
            .slice(0, 3)
            .join();
        },
        [x, y],
      );
    return { page, requests, colorAt };
  }

  test('shows the glass, the written windows and the cost, and saves a PNG', async () => {
    const { display, url } = await startProgram(PANEL);
    const { page, requests, colorAt } = await openPage(url);
    display.surface.rect(10, 8, 20, 8, { fill: 255 });
    await display.flush();
    await eventually(() => colorAt(10, 8)).toBe('0,255,0');
    expect(await colorAt(9, 8)).toBe('0,0,0');
    const outlines = () =>
      page.$$eval('#outlines rect', (all) =>
        all.map((rect) =>
          [rect.x, rect.y, rect.width, rect.height].map(({ baseVal }) => baseVal.value),
        ),
      );
    await eventually(outlines).toEqual([[10, 8, 20, 8]]);
    await eventually(() => page.textContent('#bytes')).toBe('26 bytes');
    expect(await page.textContent('#i2c')).toBe('1,436 fps');
    expect(await page.textContent('#i2c-title')).toBe('I2C at 400 kHz allows');
    expect(await page.textContent('#spi-title')).toBe('SPI at 10 MHz allows');
    expect(await page.isChecked('#show-outlines')).toBe(false);
    expect(await page.locator('#outlines').isHidden()).toBe(true);

    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
    const saved = PNG.sync.read(readFileSync(await download.path()));
    expect([saved.width, saved.data[4 * (48 * saved.width + 60) + 1]]).toEqual([768, 255]);
    expect(requests.filter((request) => !request.startsWith(url))).toEqual([]);
  });

  test('the band of two-colour glass stays at the top of the glass at any rotation', async () => {
    const { display, url } = await startProgram('ssd1306-128x64-yellow-blue', 0, { rotation: 180 });
    const { colorAt } = await openPage(url);
    display.surface.clear(255);
    await display.flush();
    await eventually(() => colorAt(0, 15)).toBe('255,224,64');
    expect(await colorAt(0, 16)).toBe('64,200,255');
  });

  test('the pointer is the touch screen', async () => {
    const { display, url } = await startProgram(PANEL, 0, { rotation: 180 });
    const touch = await openTouch({ display });
    onTestFinished(() => touch.close());
    const events = [];
    for (const type of ['down', 'move', 'up'])
      touch.on(type, ({ x, y }) => events.push([type, x, y]));
    const { page } = await openPage(url);
    await page.waitForSelector('#picture.touch');
    const box = await page.locator('#picture').boundingBox();
    const moveTo = (x, y) =>
      page.mouse.move(box.x + ((x + 0.5) * box.width) / 128, box.y + ((y + 0.5) * box.height) / 64);
    await moveTo(7, 3);
    await page.mouse.down();
    await moveTo(27, 13);
    await page.mouse.up();
    await eventually(() => events).toEqual([
      ['down', 120, 60],
      ['move', 100, 50],
      ['up', 100, 50],
    ]);
  });

  test('buttons and a knob are on the page and on the keyboard', async () => {
    const { display, url } = await startProgram(PANEL);
    // The long press is out of reach, so that a slow machine cannot make one of a click.
    const slow = { display, longPress: 60_000 };
    const buttons = await openButtons({ ...slow, pins: { next: 5, select: 6, '<b>x</b>': 13 } });
    const knob = await openEncoder({ ...slow, a: 17, b: 27, button: 22 });
    onTestFinished(() => Promise.all([buttons.close(), knob.close()]));
    const heard = [];
    buttons.on('press', ({ button }) => heard.push(button));
    knob.on('input', ({ type }) => heard.push(`knob ${type}`));
    const { page } = await openPage(url);
    await page.getByRole('button', { name: '<b>x</b>' }).click();
    for (const key of ['ArrowDown', 'Enter', '3', 'ArrowLeft', 'ArrowRight', ' '])
      await page.keyboard.press(key);
    await page.getByRole('button', { name: 'Knob' }).click();
    await page.mouse.wheel(0, -100);
    await eventually(() => heard.join()).toBe(
      '<b>x</b>,next,select,<b>x</b>,knob previous,knob next,knob select,knob select,knob previous',
    );

    await knob.close();
    await eventually(() => page.locator('#inputs button').count()).toBe(3);
    const isDown = new Promise((resolve) => buttons.on('down', resolve));
    await page.keyboard.down('Enter');
    await isDown;
    await page.close();
    await eventually(() => heard.slice(9)).toEqual(['select']);
  });

  test('a held knob goes back', async () => {
    const { display, url } = await startProgram(PANEL);
    const knob = await openEncoder({ display, a: 17, b: 27, button: 22 });
    onTestFinished(() => knob.close());
    const { page } = await openPage(url);
    const heard = new Promise((resolve) => knob.on('input', resolve));
    await page.getByRole('button', { name: 'Knob' }).hover();
    await page.mouse.down();
    expect(await heard).toEqual({ type: 'back' });
    await page.mouse.up();
  });

  test('keeps the last picture, and reconnects when the program restarts', async () => {
    const { display, url } = await startProgram(PANEL);
    const { page, colorAt } = await openPage(url);
    display.surface.clear(255);
    void display.flush();
    await display.close();
    await eventually(() => page.textContent('#status')).toMatch(/^Display closed/);
    await eventually(() => colorAt(0, 0)).toBe('0,255,0');

    const name = '<b>mine</b>';
    await startProgram(definePanel({ extends: PANEL, name }), Number(new URL(url).port));
    await eventually(() => page.textContent('#name')).toBe(name);
    await eventually(() => colorAt(0, 0)).toBe('0,0,0');
  });

  test.each([
    ['', /^Finished/, ''],
    ['await display.close();', /^Finished/, ''],
    ['process.exit(3);', /^Ended with exit code 3/, ''],
    ['throw new Error("<b>oops</b>");', /^Crashed/, '<b>oops</b>'],
    ['try { throw new Error("late"); } finally { await display.close(); }', /^Crashed/, 'late'],
    ['process.kill(process.pid, "SIGKILL");', /^Stopped/, ''],
  ])('tells how a program ended: %j', async (ending, status, error) => {
    const program = `
      import { once } from 'node:events';
      import { openDisplay } from '${BUILT_LIBRARY}';
      const display = await openDisplay({ panel: '${PANEL}', transport: 'preview:0' });
      console.log(display.transport.url);
      await once(process.stdin.resume(), 'end');
      ${ending}`;
    const child = spawn(process.execPath, ['--input-type=module', '--eval', program]);
    onTestFinished(() => child.kill());
    const [url] = await once(child.stdout, 'data');
    const { page } = await openPage(String(url).trim());
    child.stdin.end();
    await once(child, 'exit');
    await eventually(() => page.textContent('#status')).toMatch(status);
    expect(await page.textContent('#crash')).toBe(error);
  });

  test('a page left open hears that the next run crashed in its first frame', async () => {
    const start = (transport, ending) => {
      const program = `
        import { once } from 'node:events';
        import { openDisplay } from '${BUILT_LIBRARY}';
        const display = await openDisplay({ panel: '${PANEL}', transport: '${transport}' });
        console.log(display.transport.url);
        ${ending}`;
      const child = spawn(process.execPath, ['--input-type=module', '--eval', program]);
      onTestFinished(() => child.kill());
      return child;
    };
    const first = start('preview:0', "await once(process.stdin.resume(), 'end');");
    const url = String(await once(first.stdout, 'data')).trim();
    const { page } = await openPage(url);
    first.stdin.end();
    await eventually(() => page.textContent('#status')).toMatch(/^Finished/);
    // On a very busy machine the page can miss one run, so the program is run until it is heard.
    await eventually(async () => {
      const crash = 'await display.flush(); throw new Error("first");';
      await once(start(`preview:${new URL(url).port}`, crash), 'exit');
      return page.textContent('#status');
    }).toMatch(/^Crashed/);
  });

  test('a hardware scroll moves by itself', async () => {
    const { display, url } = await startProgram(PANEL);
    const { colorAt } = await openPage(url);
    display.surface.rect(0, 0, 64, 8, { fill: 255 });
    await display.flush();
    await display.startScroll({ direction: 'right', framesPerStep: 1 });
    await eventually(() => colorAt(70, 0)).toBe('0,255,0');
  });
});
