// What must work under every runtime.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import * as oledkit from 'oledkit';
import { Board } from '../../../packages/backends/test/buses/rig/board.js';
import { drawScene, sceneOnGlass } from '../../../packages/backends/test/buses/rig/scene.js';
import { pass, takeLog } from './support.js';

const panel = 'ssd1306-128x64';

for (const transport of ['i2c:1', 'spi:0.0,dc=gpiochip0:25,reset=pinctrl-bcm2711:24']) {
  takeLog();
  const display = await oledkit.openDisplay({ panel, transport });
  drawScene(oledkit, display.surface);
  await display.flush();
  await display.close();
  const board = new Board(panel);
  for (const line of takeLog()) board.answer(line);
  assert.deepEqual(board.emulator.glass().pixels, sceneOnGlass(oledkit, panel).pixels);
  pass(`a picture on ${transport}`);
}

for (const [key, what] of [
  [5, 'with an interrupt'],
  [26, 'with no interrupt'],
]) {
  writeFileSync('/proc/wires', '1');
  const buttons = await oledkit.openButtons({ pins: { key }, longPress: 60_000 });
  // An event that came one edge late would never come here.
  for (const type of ['down', 'up', 'down', 'up']) {
    const heard = new Promise((resolve) => buttons.on(type, resolve));
    writeFileSync('/proc/wires', type === 'down' ? '0' : '1');
    await heard;
  }
  await buttons.close();
  pass(`a button on a line ${what}`);
}
writeFileSync('/proc/wires', '0');

// A display that is left open must not keep the program from ending.
await oledkit.openDisplay({ panel, transport: 'i2c:1' });
