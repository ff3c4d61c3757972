import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { open as openFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import {
  ButtonEmulator,
  openButtons,
  openDisplay,
  openFramebuffer,
  openTouch,
  TouchEmulator,
} from '@oledkit/backends';
import { dither, lightToSrgb } from '@oledkit/core';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../../../cli/test/support/run.js';
import { failure, hexOf, scribble } from '../support/glass.js';

// /dev and /sys are moved into a folder of the test, so that no real device is in reach.
const machine = vi.hoisted(() => {
  const state = { root: '/no/such/root' };
  const moved = (path) => (/^\/(dev|sys)(\/|$)/.test(path) ? state.root + path : path);
  state.redirect = (module) => {
    const calls = Object.entries(module).filter(([name]) => /Sync$|^open$|^writeFile$/.test(name));
    const wrapped = calls.map(([name, call]) => [
      name,
      (path, ...rest) => call(moved(path), ...rest),
    ]);
    return { ...module, ...Object.fromEntries(wrapped) };
  };
  return state;
});
vi.mock('node:fs', async (original) => machine.redirect(await original()));
vi.mock('node:fs/promises', async (original) => machine.redirect(await original()));
// As with neither koffi nor perl. test/buses/framebuffer.test.ts has the ioctls.
vi.mock('../../src/linux/system/start-system.js', () => ({
  startSystem: () => Promise.reject(new Error('No system calls.')),
}));

beforeEach(() => {
  machine.root = mkdtempSync(join(tmpdir(), 'oledkit-fb-'));
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  rmSync(machine.root, { recursive: true });
});

function stopClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
}

function put(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** Makes a framebuffer that is full of 0xAA, and gives a function that reads it. */
function plug({
  number = 1,
  name = 'fb_st7789v',
  width = 2,
  height = 2,
  depth = 16,
  ...rest
} = {}) {
  const { stride = Math.ceil((width * depth) / 8), files } = rest;
  const facts = {
    name,
    virtual_size: `${width},${height}`,
    bits_per_pixel: depth,
    stride,
    blank: '',
  };
  for (const [file, text] of Object.entries({ ...facts, ...files })) {
    put(`/sys/class/graphics/fb${number}/${file}`, `${text}\n`);
  }
  put(`/dev/fb${number}`, Buffer.alloc(stride * height, 0xaa));
  return () => readFileSync(`/dev/fb${number}`);
}

const setting = (file) => readFileSync(`/sys/class/graphics/fb1/${file}`, 'utf8').trim();
const BACKLIGHT = {
  'device/backlight/b/max_brightness': 255,
  'device/backlight/b/brightness': 127,
};

async function open(options) {
  const display = await openFramebuffer({ device: 1, ...options });
  onTestFinished(() => display.close());
  return display;
}

describe('pixels', () => {
  const chip = (name) => ({ 'device/of_node/compatible': `solomon,${name}` });

  test.each([
    ['an LCD gets sRGB, low byte first', {}, 128, 'D7 BD'],
    ['red is on top', {}, 'red', '00 F8'],
    ['an LCD of 32 bits', { name: 'bochs-drmdrmfb', depth: 32 }, '#bc00ff', 'FF 00 BC 00'],
    ['an LCD of 24 bits', { depth: 24 }, '#bc00ff', 'FF 00 BC'],
    ['a colour OLED gets light', { name: 'fb_ssd1351' }, 128, '10 84'],
    ['an OLED that lights any value but 0', { name: 'fb_sh1106' }, 100, '00 00'],
    ['the same, lit', { name: 'fb_sh1106' }, 150, 'FF FF'],
    ['a gray OLED of 16 bits', { name: 'fb_ssd1325' }, 136, '51 8C'],
    ['an unknown chip under DRM', { name: 'ssd130xdrmfb', depth: 32 }, 150, 'FF FF FF 00'],
    [
      'an SSD1327 under DRM',
      { name: 'ssd130xdrmfb', depth: 32, files: chip('ssd1327') },
      150,
      '99 99 99 00',
    ],
    [
      'an SSD1331 under DRM',
      { name: 'ssd130xdrmfb', depth: 32, files: chip('ssd1331') },
      150,
      'AA 92 92 00',
    ],
  ])('%s', async (_, device, color, bytes) => {
    const read = plug({ ...device, width: 1, height: 1 });
    const display = await open({ dither: 'none' });
    display.surface.clear(color);
    await display.flush();
    expect(hexOf(read())).toBe(bytes);
  });

  test('at 1 bit, bit 0 is on the left, and padding is left alone', async () => {
    const read = plug({ name: 'Solomon SSD1307', width: 12, depth: 1, stride: 3 });
    const display = await open();
    expect([display.levels, display.surface.color, display.surface.antialias]).toEqual([
      2,
      false,
      false,
    ]);
    display.surface.setPixel(0, 0);
    display.surface.setPixel(9, 1);
    await display.flush();
    expect(hexOf(read())).toBe('01 A0 AA 00 A2 AA');
  });

  test.each([2, 16])('levels: %i gives the dithered picture, as exact values', async (levels) => {
    const read = plug({ width: 40, height: 9, depth: 32, stride: 192 });
    const display = await open({ levels });
    scribble(display.surface);
    await display.flush();
    const wanted = dither(display.surface, { levels, method: 'blue-noise' }).pixels;
    const bytes = read();
    const green = wanted.map(
      (_, index) => bytes[192 * Math.floor(index / 40) + 4 * (index % 40) + 1],
    );
    expect([display.levels, green]).toEqual([levels, wanted]);
  });

  test('a gray between two steps of an LCD is dithered to the right mean', async () => {
    const read = plug({ width: 64, height: 64 });
    const display = await open();
    display.surface.clear(40);
    await display.flush();
    const blues = read()
      .filter((_, index) => index % 2 === 0)
      .map((byte) => byte & 31);
    const mean = blues.reduce((sum, step) => sum + step, 0) / blues.length;
    expect(Math.abs((mean * 255) / 31 - lightToSrgb(40))).toBeLessThan(1);
  });

  test.each([
    [0, [8, 2], '01 00'],
    [90, [2, 8], '80 00'],
    [180, [8, 2], '00 80'],
    [270, [2, 8], '00 01'],
  ])('rotation %i', async (rotation, size, bytes) => {
    const read = plug({ width: 8, depth: 1 });
    const display = await open({ rotation });
    const { surface } = display;
    surface.setPixel(0, 0);
    await display.flush();
    expect([[surface.width, surface.height], hexOf(read())]).toEqual([size, bytes]);
  });
});

describe('writes', () => {
  test.each([
    ['nothing new', 'fb', [], '........', 0],
    ['two rows for one', 'fb', [2], '..##....', 1],
    ['two rows for the last', 'fb', [7], '......##', 1],
    ['runs apart', 'fb', [0, 1, 2, 5], '###..##.', 2],
    ['runs that touch', 'fb', [0, 2], '###.....', 1],
    ['one run where each write sends all', 'Solomon SSD1307', [1, 5], '.#####..', 1],
  ])('%s', async (_, name, rows, written, writes) => {
    const read = plug({ name, width: 8, height: 8, depth: 1 });
    const display = await open();
    writeFileSync('/dev/fb1', Buffer.alloc(8, 0xaa));
    for (const row of rows) display.surface.setPixel(0, row);
    const result = await display.flush();
    expect([...read()].map((byte) => (byte === 0xaa ? '.' : '#')).join('')).toBe(written);
    expect(result).toEqual({ bytes: written.replaceAll('.', '').length, writes });
    await display.refresh();
    expect(read().includes(0xaa)).toBe(false);
  });

  test('flushes that wait merge, and each takes the picture as it was at the call', async () => {
    const read = plug({ width: 8, height: 1, depth: 1 });
    const display = await open();
    const flushes = [0, 1, 2].map((x) => display.surface.setPixel(x, 0) ?? display.flush());
    display.surface.clear(255);
    await display.close();
    expect([new Set(await Promise.all(flushes)).size, hexOf(read())]).toEqual([1, '07']);
    await expect(display.flush()).rejects.toEqual(failure('CLOSED'));
  });

  test('keep touches nothing before the first flush, and a sleep gives the old picture back', async () => {
    const read = plug({ width: 8, depth: 1 });
    const display = await open({ keep: true });
    expect([hexOf(read()), setting('blank')]).toEqual(['AA AA', '']);
    await display.sleep();
    await display.wake();
    expect(hexOf(read())).toBe('AA AA');
  });
});

describe('controls', () => {
  async function openLit(device) {
    const read = plug({ width: 1, height: 1, depth: 32, ...device });
    const display = await open({ dither: 'none' });
    display.surface.clear(255);
    await display.flush();
    return { display, state: () => [read()[0], setting('blank')] };
  }

  test.each([
    ['sleep', (display) => display.sleep(), (display) => display.wake()],
    ['brightness 0', (display) => display.setBrightness(0), (display) => display.setBrightness(1)],
  ])('%s blanks and paints black, until it is undone', async (_, darken, undo) => {
    const { display, state } = await openLit();
    await darken(display);
    await display.flush();
    expect(state()).toEqual([0, '4']);
    await undo(display);
    expect(state()).toEqual([255, '0']);
  });

  test.each([
    [undefined, [255, '0']],
    [{ off: true }, [0, '4']],
  ])('close(%j)', async (options, wanted) => {
    const { display, state } = await openLit();
    await display.close(options);
    expect(state()).toEqual(wanted);
  });

  test("brightness goes to the driver's backlight, and stays lit", async () => {
    const { display, state } = await openLit({ files: BACKLIGHT });
    const values = [setting('device/backlight/b/brightness')];
    for (const brightness of [0.2, 0.0001, 1]) {
      await display.setBrightness(brightness);
      values.push(setting('device/backlight/b/brightness'));
      expect(state()).toEqual([255, '0']);
    }
    expect(values).toEqual(['127', '51', '1', '255']);
    await expect(display.setBrightness(1.1)).rejects.toEqual(failure('INVALID_ARGUMENT'));
  });

  test('a backlight that is found at 0 is lit', async () => {
    await openLit({ files: { ...BACKLIGHT, 'device/backlight/b/brightness': 0 } });
    expect(setting('device/backlight/b/brightness')).toBe('255');
  });

  test("an LCD's backlight is the one that the device tree names, and no other", async () => {
    for (const name of ['a', 'b']) {
      const files = {
        max_brightness: '10',
        brightness: '7',
        'device/of_node/phandle': `${name}\n`,
      };
      for (const [file, text] of Object.entries(files))
        put(`/sys/class/backlight/${name}/${file}`, text);
    }
    const { display } = await openLit({ files: { 'device/of_node/backlight': 'b' } });
    await display.setBrightness(0.3);
    const read = (name) => readFileSync(`/sys/class/backlight/${name}/brightness`, 'utf8');
    expect([read('a'), read('b')]).toEqual(['7', '3']);
  });

  test.each([
    ['an LCD', {}, 0.5, 137],
    [
      'an LCD whose backlight is only on or off',
      { files: { ...BACKLIGHT, 'device/backlight/b/max_brightness': 1 } },
      0.5,
      137,
    ],
    ['an LCD, however dim', {}, 1e-9, 13],
    ['a gray OLED, however dim', { name: 'fb_ssd1325' }, 1e-9, 17],
  ])('with no backlight the picture is dimmed: %s', async (_, device, brightness, value) => {
    const { display, state } = await openLit(device);
    await display.setBrightness(brightness);
    expect(state()).toEqual([value, '0']);
  });

  test('two levels with no backlight stay lit, with a warning', async () => {
    const warning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const { display, state } = await openLit({ name: 'ssd130xdrmfb' });
    await display.setBrightness(0.1);
    expect(state()).toEqual([255, '0']);
    expect(`${warning.mock.calls}`).toMatch(/fb1 stays at its present brightness/);
  });
});

describe('care', () => {
  beforeEach(stopClock);

  test('idle dims, then sleeps, and a key or a changed picture ends both', async () => {
    plug({ files: BACKLIGHT });
    const display = await open({ idle: { dimAfter: 100, dimBrightness: 0.2, sleepAfter: 200 } });
    // A flush that changes nothing is no activity, and waits for what the timers began.
    async function stateAfter(milliseconds) {
      vi.advanceTimersByTime(milliseconds);
      await display.flush();
      return `${setting('device/backlight/b/brightness')} ${setting('blank')}`;
    }
    const states = [await stateAfter(99), await stateAfter(1), await stateAfter(100)];
    expect([display.noteActivity(), display.noteActivity()]).toEqual([true, false]);
    states.push(await stateAfter(0), await stateAfter(200));
    display.surface.clear(255);
    states.push(await stateAfter(0));
    expect(states).toEqual(['127 0', '51 0', '51 4', '127 0', '51 4', '127 0']);
    await stateAfter(200);
    await display.close();
    expect([setting('device/backlight/b/brightness'), setting('blank')]).toEqual(['127', '4']);
  });

  test('pixelShift moves the picture, and refreshInterval writes it again', async () => {
    const read = plug({ width: 8, depth: 1 });
    const display = await open({ pixelShift: { interval: 700 }, refreshInterval: 800 });
    display.surface.setPixel(1, 1);
    await display.flush();
    vi.advanceTimersByTime(700);
    await display.wake();
    expect(hexOf(read())).toBe('00 04');
    writeFileSync('/dev/fb1', 'xx');
    vi.advanceTimersByTime(100);
    await display.close();
    expect([hexOf(read()), vi.getTimerCount()]).toEqual(['00 04', 0]);
  });
});

describe('the device', () => {
  function plugThree() {
    plug({ number: 0, name: 'vc4drmfb', width: 4 });
    plug({ number: 2, name: 'fb_st7789v', width: 5 });
    plug({ number: 3, name: 'panel-mipi-dbid', width: 6 });
  }

  test.each([
    [2, 5],
    ['fb2', 5],
    ['/dev/fb3', 6],
    ['/dev/lcd', 5],
    ['ST7789V', 5],
    ['panel-mipi-dbidrmfb', 6],
  ])('is found as %j', async (device, width) => {
    plugThree();
    symlinkSync('fb2', `${machine.root}/dev/lcd`);
    expect((await open({ device })).surface.width).toBe(width);
  });

  test('by its whole name, though another name contains that', async () => {
    plug({ number: 1, name: 'fb_st77' });
    plugThree();
    expect((await open({ device: 'fb_st77' })).surface.width).toBe(2);
  });

  test('needs no /sys when its size is given', async () => {
    put('/dev/fb1', Buffer.alloc(4, 0xaa));
    await expect(open()).rejects.toEqual(failure('DEVICE_NOT_FOUND', /width=320/));
    expect(hexOf(readFileSync('/dev/fb1'))).toBe('AA AA AA AA');
    const display = await open({ width: 1, height: 2, depth: 16 });
    display.surface.setPixel(0, 1, 'blue');
    await display.flush();
    expect(hexOf(readFileSync('/dev/fb1'))).toBe('00 00 1F 00');
  });

  test.each([
    [{ device: undefined }, 'INVALID_ARGUMENT', /^device must be a number/],
    [{ device: -1 }, 'INVALID_ARGUMENT', /^device must be/],
    [{ device: 1 }, 'DEVICE_NOT_FOUND', /fb1 does not exist. This machine has \/dev\/fb0, /],
    [{ device: 'ili9341' }, 'DEVICE_NOT_FOUND', /^No framebuffer.*fb2 \(fb_st7789v\)/],
    [{ device: 'fb' }, 'DEVICE_NOT_FOUND', /^More than one/],
    [{ device: 4 }, 'UNSUPPORTED', /8 bits a pixel.*fbset/],
    [{ device: 2, width: 6 }, 'INVALID_ARGUMENT', /is 5x2 with 16 bits/],
    [{ device: 2, height: 3 }, 'INVALID_ARGUMENT', /cannot show 5x3/],
    [{ device: 2, depth: 32 }, 'INVALID_ARGUMENT', /cannot show 5x2 with 32/],
    [{ device: 2, depth: 8 }, 'INVALID_ARGUMENT', /^depth must be/],
    [{ device: 2, width: 0 }, 'INVALID_ARGUMENT', /^width must be/],
    [{ device: 2, levels: 4 }, 'INVALID_ARGUMENT', /^levels must be/],
    [{ device: 5, levels: 16 }, 'INVALID_ARGUMENT', /2 at 1 bit a pixel/],
    [{ device: 2, panel: 'ssd1306' }, 'INVALID_ARGUMENT', /no option "panel"/],
  ])('%j is refused', async (options, code, message) => {
    plugThree();
    plug({ number: 4, depth: 8 });
    plug({ number: 5, depth: 1 });
    await expect(open(options)).rejects.toEqual(failure(code, message));
  });

  test('is refused if it is neither a framebuffer nor a plain file', async () => {
    const path = join(machine.root, 'fifo');
    execFileSync('mkfifo', [path]);
    await expect(open({ device: path, width: 1, height: 1, depth: 16 })).rejects.toEqual(
      failure('DEVICE_NOT_FOUND', /is not a real framebuffer device/),
    );
  });

  test('that vanishes is told once, and gets its picture back under a new number', async () => {
    stopClock();
    plug({ width: 8, depth: 1 });
    const errors = [];
    const display = await open({ device: 'st7789v', onError: (error) => errors.push(error) });
    display.surface.setPixel(1, 1);
    await display.flush();
    for (const path of ['/dev/fb1', '/sys/class/graphics/fb1']) rmSync(path, { recursive: true });
    // Each turn of waitFor also moves the fake clock.
    const soon = (check) =>
      vi.waitFor(() => vi.advanceTimersByTime(500) && check(), { interval: 1, timeout: 20_000 });
    await soon(() => expect(errors).toEqual([failure('DEVICE_NOT_FOUND', /fb1 has gone/)]));
    const readOther = plug({ number: 2, width: 16, depth: 1 });
    await expect(display.flush()).rejects.toEqual(failure('DEVICE_NOT_FOUND', /another screen/));
    expect(hexOf(readOther())).toBe('AA AA AA AA');
    const read = plug({ number: 2, width: 8, depth: 1 });
    await soon(() => expect(hexOf(read())).toBe('00 02'));
    await display.close();
    expect([errors.length, vi.getTimerCount()]).toEqual([1, 0]);
  });
});

test.each([
  ['is there', () => {}, 'TRANSFER_FAILED', /fb1 failed: Broken/],
  ['has gone', () => rmSync('/dev/fb1'), 'DEVICE_NOT_FOUND', /fb1 has gone/],
])('a write that fails while the device %s says so', async (_, change, code, message) => {
  plug();
  const display = await open({ onError() {} });
  const file = await openFile('/dev/fb1');
  await file.close();
  vi.spyOn(Object.getPrototypeOf(file), 'write').mockRejectedValueOnce(new Error('Broken'));
  change();
  display.surface.clear(255);
  await expect(display.flush()).rejects.toEqual(failure(code, message));
});

test('buttons and a touch screen take a framebuffer as their display', async () => {
  plug({ width: 40, height: 20 });
  const display = await open({ rotation: 90 });
  await (await openButtons({ display, pins: { next: 5 }, emulator: new ButtonEmulator() })).close();
  const emulator = new TouchEmulator({ width: 40, height: 20 });
  const touch = await openTouch({ display, emulator });
  const down = new Promise((resolve) => touch.on('down', resolve));
  await emulator.press(39, 3);
  expect(await down).toMatchObject({ x: 3, y: 0 });
  await touch.close();
});

test('openDisplay says where a framebuffer is opened', async () => {
  await expect(openDisplay({ panel: 'ssd1306-128x64', transport: 'fb:1' })).rejects.toEqual(
    failure('INVALID_ARGUMENT', /openFramebuffer/),
  );
});

describe('the command', () => {
  test.each([
    ['show --text Hi', ''],
    ['show --text Hi --rotation 90 --levels 2', ''],
    ['console', 'Hi\n'],
    ['test-pattern', ''],
  ])('%s draws with no --panel, and leaves the picture lit', async (line, input) => {
    const read = plug({ width: 64, height: 48 });
    expect(await run(`${line} -t fb:st7789v`, { input })).toMatchObject({ code: 0, stderr: '' });
    const pixels = new Set(new Uint16Array(new Uint8Array(read()).buffer));
    expect([pixels.has(0), pixels.has(0xffff), pixels.has(0xaaaa)]).toEqual([true, true, false]);
    expect(setting('blank')).toBe('0');
  });

  test('stats draws until it is stopped, which switches the glass off', async () => {
    const read = plug({ width: 128, height: 64, depth: 1 });
    const stop = new AbortController();
    const running = run('stats -t fb:1', { signal: stop.signal });
    await vi.waitFor(() => expect(read().some((byte) => byte % 0xaa)).toBe(true), 20_000);
    stop.abort();
    expect(await running).toMatchObject({ code: 0, stderr: '' });
    expect([read().some(Boolean), setting('blank')]).toEqual([false, '4']);
  });

  test.each([
    ['--panel-brightness 0.2', 0, '51'],
    ['--panel-contrast 16', 0, '16'],
    ['--panel-contrast 0', 0, '1'],
    ['--panel-brightness 2', 2, '127'],
    ['--panel-brightness 1 --panel-contrast 1', 2, '127'],
  ])('%s', async (flags, code, brightness) => {
    plug({ width: 64, height: 48, files: BACKLIGHT });
    expect(await run(`show --text Hi -t fb:1 ${flags}`)).toMatchObject({ code });
    expect(setting('device/backlight/b/brightness')).toBe(brightness);
  });

  test('says that a flag for a module has no effect', async () => {
    plug();
    expect((await run('clear -t fb:1 --mirror-x')).stderr).toMatch(/no effect on a framebuffer/);
  });

  test.each([
    ['clear', '0'],
    ['off', '4'],
  ])('%s needs no --panel', async (name, blank) => {
    const read = plug({ width: 8, depth: 1 });
    expect(await run(`${name} -t fb:1`)).toMatchObject({ code: 0, stderr: '' });
    expect([hexOf(read()), setting('blank')]).toEqual(['00 00', blank]);
  });

  test.each([
    ['fb', /Say which framebuffer/],
    ['fb:width=3', /Say which framebuffer/],
    ['fb:1,speed=3', /no setting "speed=3"/],
    ['FB:1,Width=9', /cannot show 9x2/],
  ])('refuses %s', async (transport, message) => {
    plug();
    expect(await run(`clear -t ${transport}`)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
  });
});
