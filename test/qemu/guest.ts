// Runs inside the guest, where wires.c stands behind the real i2c-dev, spidev and GPIO drivers.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import * as oledkit from 'oledkit';
import { Board, PINS, WIRINGS } from '../../packages/backends/test/buses/rig/board.js';
import { drawScene, sceneOnGlass } from '../../packages/backends/test/buses/rig/scene.js';

// On any other machine, the same names may be real devices.
assert.match(
  readFileSync('/proc/modules', 'utf8'),
  /^wires /m,
  'Start this with test/qemu/run.ts.',
);

const { openDisplay, openTouch } = oledkit;
const takeLog = () => readFileSync('/proc/wires', 'latin1').split('\n').filter(Boolean);

async function show(panel, transport) {
  const display = await openDisplay({ panel, transport });
  drawScene(oledkit, display.surface);
  await display.flush();
  await display.close();
}

for (const [panel, transport] of WIRINGS) {
  await show(panel, transport);
  const board = new Board(panel, { transport });
  for (const line of takeLog()) board.answer(line);
  assert.deepEqual(board.emulator.glass().pixels, sceneOnGlass(oledkit, panel).pixels);
  assert.equal(board.resets, transport.includes('reset') ? 1 : 0);
  console.log(`ok ${panel} on ${transport}`);
}

// The kernel's i2c-stub has only SMBus. It stores a block at its command byte, and logs nothing.
await show('ssd1306-128x64', 'i2c:0');
console.log('ok an adapter with only SMBus takes every block');

for (const wiring of [{}, { reset: PINS.touchReset, interrupt: PINS.touchInterrupt }]) {
  const display = await openDisplay({ panel: 'ssd1309-128x64', transport: 'i2c:1' });
  const touch = await openTouch({ display, ...wiring });
  const down = new Promise((resolve) => touch.on('down', resolve));
  writeFileSync('/proc/wires', 'press');
  const { x, y } = await down;
  assert.deepEqual([x, y], [64, 32]);
  await Promise.all([touch.close(), display.close()]);
  console.log(`ok touch with ${JSON.stringify(wiring)}`);
}

const panel = 'ssd1306-128x64';
const holder = await openDisplay({ panel, transport: 'spi:0.0,dc=25' });
for (const [transport, code, message] of [
  ['i2c:1,address=0x3d', 'NO_RESPONSE', /i2cdetect/],
  ['i2c:9', 'DEVICE_NOT_FOUND', /i2c-1/],
  ['spi:0.1,dc=25', 'DEVICE_BUSY', /oledkit, process/],
]) {
  await assert.rejects(openDisplay({ panel, transport }), { code, message });
  console.log(`ok ${code}`);
}
await holder.close();
console.log('all passed');
