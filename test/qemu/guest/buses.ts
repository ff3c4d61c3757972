import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import * as oledkit from 'oledkit';
import { Board, PINS, WIRINGS } from '../../../packages/backends/test/buses/rig/board.js';
import { drawScene, sceneOnGlass } from '../../../packages/backends/test/buses/rig/scene.js';
import { pass, takeLog } from './support.js';

const { openDisplay, openTouch } = oledkit;

async function show(panel, transport) {
  const display = await openDisplay({ panel, transport });
  drawScene(oledkit, display.surface);
  await display.flush();
  await display.close();
}

takeLog();
for (const [panel, transport] of WIRINGS) {
  await show(panel, transport);
  const board = new Board(panel, { transport });
  for (const line of takeLog()) board.answer(line);
  assert.deepEqual(board.emulator.glass().pixels, sceneOnGlass(oledkit, panel).pixels);
  assert.equal(board.resets, transport.includes('reset') ? 1 : 0);
  pass(`${panel} on ${transport}`);
}

// The kernel's i2c-stub has only SMBus. It stores a block at its command byte, and logs nothing.
await show('ssd1306-128x64', 'i2c:0');
pass('an adapter with only SMBus takes every block');

for (const wiring of [{}, { reset: PINS.touchReset, interrupt: PINS.touchInterrupt }]) {
  const display = await openDisplay({ panel: 'ssd1309-128x64', transport: 'i2c:1' });
  const touch = await openTouch({ display, ...wiring });
  const down = new Promise((resolve) => touch.on('down', resolve));
  writeFileSync('/proc/wires', 'press');
  const { x, y } = await down;
  assert.deepEqual([x, y], [64, 32]);
  await Promise.all([touch.close(), display.close()]);
  pass(`touch with ${JSON.stringify(wiring)}`);
}

// A touch screen is also read now and then, so only this shows that edges come.
const { openInputLines } = await import(
  new URL('backends/linux.js', import.meta.resolve('oledkit'))
);
const news = new EventEmitter();
const lines = await openInputLines(undefined, [{ name: 'key', line: 4, bias: 'pull-up' }], {
  onEdge: (edge) => news.emit('edge', edge),
  onError: (error) => news.emit('error', error),
});
for (const _ of [1, 2]) {
  const before = Number(process.hrtime.bigint()) / 1e6;
  writeFileSync('/proc/wires', 'press');
  const [{ line, level, time }] = await once(news, 'edge');
  assert.deepEqual([line, level, await lines.read()], [4, 0, [0]]);
  assert.ok(before <= time && time <= Number(process.hrtime.bigint()) / 1e6);
}
await lines.close();
pass("edges come with the kernel's time");

const panel = 'ssd1306-128x64';
const source = `import('oledkit').then(async ({ openDisplay, openTouch }) => {
  const display = await openDisplay({ panel: '${panel}', transport: 'spi:0.0,dc=25,reset=24' });
  await openTouch({ display, interrupt: ${PINS.touchInterrupt} });
  throw new Error('On purpose.');
});`;
const worker = new Worker(source, { eval: true });
const ended = new Promise((resolve) => worker.on('exit', resolve));
assert.equal((await once(worker, 'error'))[0].message, 'On purpose.');
await ended;
const holder = await openDisplay({ panel, transport: 'spi:0.0,dc=25,reset=24', exclusive: true });
await (await openTouch({ display: holder, interrupt: PINS.touchInterrupt })).close();
pass('the lines and the lock of a worker that threw come free');

takeLog();
await show(panel, 'spi:0.1,dc=25,reset=24');
assert.ok(!takeLog().includes(`set 0 ${1 << PINS.reset} 0 `));
pass('a second panel shares D/C and RES');

for (const [transport, code, message] of [
  ['i2c:1,address=0x3d', 'NO_RESPONSE', /i2cdetect/],
  ['i2c:9', 'DEVICE_NOT_FOUND', /i2c-1/],
  ['spi:0.1,dc=24', 'DEVICE_BUSY', /oledkit, process/],
  ['spi:0.0,dc=25', 'DEVICE_BUSY', /already open in this very program/],
]) {
  await assert.rejects(openDisplay({ panel, transport, exclusive: true }), { code, message });
  pass(`${code} for ${transport}`);
}

const second = `import('oledkit').then(({ openDisplay }) =>
  openDisplay({ panel: '${panel}', transport: 'spi:0.0,wires=3' }));`;
const { stderr } = spawnSync(process.execPath, ['--eval', second], { encoding: 'utf8' });
assert.match(stderr, new RegExp(`already open in process ${process.pid}, "/node /buses.mjs"`));
pass('a second program names the first');
await holder.close();
