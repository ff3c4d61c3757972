// /dev/fb0 is bochs, a DRM driver with the text console on it. vfb, which is memory, becomes fb1.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { openFramebuffer } from 'oledkit';
import { busybox, pass, until } from './support.js';

function loadVfb(width, height, depth, rows = height) {
  busybox('insmod', '/vfb.ko', 'vfb_enable=1');
  // FBIOPUT_VSCREENINFO, as fbset would call it.
  const setMode = `open my $file, '+<', '/dev/fb1'; ioctl $file, 0x4601, my $mode = pack 'L7 x132', @ARGV or die $!`;
  execFileSync('/perl', ['-e', setMode, ...[width, height, width, rows, 0, 0, depth].map(String)]);
}

function bytesAt(row, length) {
  const start = row * Number(readFileSync('/sys/class/graphics/fb1/stride'));
  return readFileSync('/dev/fb1').toString('hex', start, start + length);
}

const command = (line, input) =>
  execFileSync(process.execPath, ['/node_modules/oledkit/dist/cli/index.js', ...line.split(' ')], {
    encoding: 'utf8',
    input,
  });

// vfb has red in the lowest bits, and at 1 bit a pixel a set bit is dark. Only the ioctls tell.
for (const [depth, color, bytes] of [
  [1, 255, 'feff'],
  [16, '#ff0000', '1f000000'],
  [24, '#bc00ff', 'bc00ff00'],
  [32, '#bc00ff', 'bc00ff0000'],
]) {
  loadVfb(100, 60, depth, 120);
  const display = await openFramebuffer({ device: 'Virtual FB' });
  assert.deepEqual([display.surface.width, display.surface.height], [100, 60]);
  display.surface.setPixel(0, 7, color);
  const { bytes: count } = await display.flush();
  assert.equal(bytesAt(7, bytes.length / 2), bytes);
  assert.equal(count, 2 * 4 * Math.ceil((100 * depth) / 32));
  await display.close({ off: true });
  assert.notEqual(bytesAt(7, bytes.length / 2), bytes);
  busybox('rmmod', 'vfb');
  pass(`vfb at ${depth} bits, with twice the rows that show`);
}

loadVfb(320, 240, 16);
assert.match(
  command('doctor'),
  /fb0 .*bochs.*text console[\s\S]*"fb:1": Virtual FB, 320x240, 16-bit/,
);
for (const [line, input] of [['show --text Hello'], ['console', 'Hello\n']]) {
  command('clear -t fb:1');
  assert.ok(!readFileSync('/dev/fb1').includes(0xff));
  command(`${line} -t fb:1`, input);
  assert.ok(readFileSync('/dev/fb1').includes(0xff));
}
busybox('rmmod', 'vfb');
pass('doctor, clear, show and console');

const errors = [];
const display = await openFramebuffer({
  device: 'bochs',
  onError: ({ code }) => errors.push(code),
});
const dpms = () => readFileSync('/sys/class/drm/card0-Virtual-1/dpms', 'utf8').trim();
await display.sleep();
assert.equal(dpms(), 'Off');
await display.wake();
assert.equal(dpms(), 'On');
pass('bochs goes off and on');

display.surface.rect(100, 100, 50, 50, { fill: '#ff0000' });
await display.flush();
const driver = `/sys/bus/pci/drivers/bochs-drm`;
for (const step of ['unbind', 'bind']) {
  busybox('sh', '-c', `echo 0000:00:02.0 > ${driver}/${step}`);
  await until('the loss was told', () => errors.length === 1);
}
await until('the picture came back', () =>
  readFileSync(
    `/dev/${busybox('ls', '/sys/bus/pci/devices/0000:00:02.0/graphics').trim()}`,
  ).includes(Buffer.from([0, 0, 255, 0, 0, 0, 255, 0])),
);
pass('bochs is unbound and bound again, and the picture returns');

// One changed row. run.ts looks for both shapes on QEMU's screen.
display.surface.rect(100, 300, 50, 1, { fill: '#00ff00' });
await display.flush();
await display.close();
