import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Surface } from '@oledkit/core';
import { drawView } from '@oledkit/ui';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SAMPLE_STATS } from '../../../scripts/docs/views.js';
import { ROOT } from '../../../test/support/built.js';
import { expectGolden } from '../../../test/support/golden.js';
import { temporaryFolder } from '../../image/test/support/folder.js';
import { addressIn, diskShare, findSensor } from '../src/stats/read-stats.js';
import { statsScreen } from '../src/stats/stats-screen.js';
import { run } from './support/run.js';

const opened = vi.hoisted(() => []);
vi.mock('@oledkit/backends', async (original) => {
  const backends = await original();
  const openDisplay = (options) => {
    if (options.transport !== 'emulated') return backends.openDisplay(options);
    opened.push(new backends.Emulator(options.panel));
    return backends.openDisplay({ ...options, transport: opened.at(-1) });
  };
  return { ...backends, openDisplay };
});

function drawn(stats, width, height, time = 0) {
  const surface = new Surface(width, height, { antialias: width > 128 });
  drawView(surface, (info) => statsScreen(stats, info), { time });
  return surface;
}

test.each([
  [64, 48],
  [128, 32],
  [128, 64],
  [320, 132],
])('the screen on %ix%i', (width, height) => {
  expectGolden(
    drawn(SAMPLE_STATS, width, height),
    new URL(`golden/stats-${width}x${height}.png`, import.meta.url),
  );
});

test.each([
  '64x32',
  '72x40',
  '96x16',
  '64x48',
  '128x32',
  '96x64',
  '32x128',
  '128x128',
  '160x32',
  '256x64',
])('every fact is shown on %s, in turn if need be', (size) => {
  const [width, height] = size.split('x').map(Number);
  const film = (stats) =>
    Buffer.concat(
      [1000, 6000, 11_000, 16_000].map((time) => drawn(stats, width, height, time).pixels),
    );
  const others = {
    host: 'nas',
    address: undefined,
    cpu: 1,
    memory: 1,
    disk: 1,
    temperature: undefined,
  };
  const unseen = Object.keys(others).filter((name) =>
    film({ ...SAMPLE_STATS, [name]: others[name] }).equals(film(SAMPLE_STATS)),
  );
  expect(unseen).toEqual([]);
  // The pixel shift may push the outermost pixels off the glass.
  const inner = drawn(SAMPLE_STATS, width, height);
  inner.rect(1, 1, width - 2, height - 2, { fill: 0 });
  expect(inner.pixels.some(Boolean)).toBe(false);
});

test('-o writes a picture of the glass', async () => {
  const path = temporaryFolder()('stats.png');
  expect(await run(['stats', '-p', 'ssd1331-96x64', '-o', path])).toMatchObject({
    code: 0,
    stderr: '',
  });
  const { width, data } = PNG.sync.read(readFileSync(path));
  expect(width).toBe(96);
  expect(data.some((red, at) => at % 4 === 0 && red !== data[at + 2])).toBe(true);
});

test('it runs until it is interrupted, and leaves the glass dark', async () => {
  const interrupt = new AbortController();
  const running = run('stats -p ssd1306-128x64 -t emulated', { signal: interrupt.signal });
  await vi.waitFor(() => expect(opened[0].glass().pixels).toContain(255), { timeout: 60_000 });
  interrupt.abort();
  expect(await running).toMatchObject({ code: 0, stderr: '' });
  expect(opened[0].glass().pixels).not.toContain(255);
});

test('the picture shifts each minute, and a bus fault at that moment does not end it', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const interrupt = new AbortController();
  opened.length = 0;
  const running = run('stats -p ssd1306-128x64 -t emulated --interval 86400', {
    signal: interrupt.signal,
  });
  await vi.waitFor(() => expect(opened[0].glass().pixels).toContain(255), { timeout: 60_000 });
  const [emulator] = opened;
  const firstLit = () => emulator.glass().pixels.indexOf(255);
  const before = firstLit();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(firstLit()).toBe(before + 1);
  const write = vi.spyOn(emulator, 'write').mockRejectedValue(new Error('Loose wire'));
  await vi.advanceTimersByTimeAsync(60_000);
  await vi.waitFor(() => expect(write).toHaveBeenCalled());
  write.mockRestore();
  await vi.advanceTimersByTimeAsync(60_000);
  await vi.waitFor(() => expect(firstLit()).toBe(before + 128));
  interrupt.abort();
  expect(await running).toMatchObject({ code: 0 });
});

test.each([
  ['--disk /no/such/disk', 1, /Cannot read the disk at "\/no\/such\/disk"/],
  ['--interval 0', 2, /--interval must be/],
])('%s is refused', async (flags, code, message) => {
  expect(await run(`stats -p ssd1306-128x64 ${flags}`)).toMatchObject({
    code,
    stderr: expect.stringMatching(message),
  });
});

test('the address is the one that others can reach', () => {
  const one = (address, internal = false) => ({
    address,
    internal,
    family: address.includes(':') ? 'IPv6' : 'IPv4',
  });
  const always = { lo: [one('127.0.0.1', true)], eth0: [one('fe80::1')] };
  const found = [
    {},
    { docker0: [one('172.17.0.1')] },
    { docker0: [one('172.17.0.1')], usb0: [one('169.254.3.3')], wlan0: [one('2001:db8::2')] },
    { docker0: [one('172.17.0.1')], wlan0: [one('2001:db8::2'), one('192.168.1.9')] },
  ].map((more) => addressIn({ ...always, ...more }));
  expect(found).toEqual([undefined, '172.17.0.1', '2001:db8::2', '192.168.1.9']);
});

test("the sensor is the processor's, or else any", async () => {
  const inFolder = temporaryFolder();
  const add = (files) => {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(inFolder(name)), { recursive: true });
      writeFileSync(inFolder(name), `${content}\n`);
    }
    return findSensor(inFolder());
  };
  expect(await add({ 'thermal/cooling_device0/type': 'Processor' })).toBeUndefined();
  expect(await add({ 'thermal/zone0/type': 'acpitz', 'thermal/zone0/temp': 27800 })).toMatch(
    /zone0/,
  );
  expect(await add({ 'hwmon/hwmon1/name': 'k10temp', 'hwmon/hwmon1/temp1_input': 48000 })).toMatch(
    /hwmon1/,
  );
});

test.runIf(process.platform === 'linux')('the disk agrees with df', async () => {
  const percent = Number(/(\d+)%/.exec(execFileSync('df', ['-P', ROOT], { encoding: 'utf8' }))[1]);
  expect(Math.abs(100 * (await diskShare(ROOT)) - percent)).toBeLessThan(2);
});

const hasSystemd = !spawnSync('systemd-analyze', ['--version']).error;

test.runIf(hasSystemd)('systemd accepts the unit in the docs', () => {
  const path = temporaryFolder()('oledkit-stats.service');
  writeFileSync(
    path,
    /^```ini\n(.*?)^```/ms.exec(readFileSync(join(ROOT, 'docs/screens.md'), 'utf8'))[1],
  );
  const { status, stderr } = spawnSync('systemd-analyze', ['verify', path], { encoding: 'utf8' });
  expect([status, stderr.match(/.*oledkit-stats.*/g)]).toEqual([0, null]);
});
