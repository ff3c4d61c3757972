import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import * as oledkit from 'oledkit';
import { Board } from '../../../packages/backends/test/buses/rig/board.js';
import { drawScene, sceneOnGlass } from '../../../packages/backends/test/buses/rig/scene.js';
import { busybox, pass, takeLog, until } from './support.js';

const panel = 'ssd1306-128x64';
const wanted = sceneOnGlass(oledkit, panel).pixels;
const isTiny = (name) => readFileSync(`/sys/class/i2c-dev/${name}/name`, 'utf8').includes('tiny');

/** The guest has no udev, so this also makes the link. Gives the adapter's name in /dev. */
async function plug() {
  takeLog();
  busybox('insmod', '/plug.ko');
  const name = await until('the adapter came', () =>
    readdirSync('/sys/class/i2c-dev').find(isTiny),
  );
  symlinkSync(name, '/dev/oled');
  return name;
}

async function unplug() {
  busybox('rmmod', 'plug');
  rmSync('/dev/oled');
  // The hub's worker removes this only after every program has closed the adapter.
  await until('the hub let go', () => !readdirSync('/sys/bus/usb/devices').includes('1-1'));
}

/** The panel is a new one each time, as it has lost its power. */
async function untilPictureShows() {
  const board = new Board(panel);
  await until('the picture came', () => {
    for (const line of takeLog()) board.answer(line);
    return Buffer.compare(board.emulator.glass().pixels, wanted) === 0;
  });
}

const first = await plug();
const errors = [];
const onError = ({ code }) => errors.push(code);
const display = await oledkit.openDisplay({ panel, transport: 'i2c:/dev/oled', onError });
drawScene(oledkit, display.surface);
await display.flush();
await untilPictureShows();

await unplug();
await until('the loss was told', () => errors.length > 0);
// That frees a lower number.
busybox('rmmod', 'i2c_stub');
const second = await plug();
await untilPictureShows();
assert.notEqual(second, first);
assert.deepEqual(errors, ['DEVICE_NOT_FOUND']);
pass(`an idle display lets go of ${first}, and its picture returns on ${second}`);

let isBusy = true;
const refreshing = (async () => {
  while (isBusy) await display.refresh().catch(onError);
})();
await unplug();
await until('a write failed', () => errors.length > 1);
isBusy = false;
await refreshing;
await plug();
await untilPictureShows();
assert.equal(errors.at(-1), 'DEVICE_NOT_FOUND');
pass('a display that is unplugged in the middle of its writes does the same');

await display.close();
await unplug();
busybox('insmod', '/i2c-stub.ko', 'chip_addr=0x3c');
