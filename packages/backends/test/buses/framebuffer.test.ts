// What only the driver's ioctls tell. ../framebuffer has the rest.
import { expect, test } from 'vitest';
import { Board } from './rig/board.js';
import { describeOnBothRoutes, runShared } from './rig/run.js';

const PIXEL_0_1 = `const display = await oledkit.openFramebuffer({ device: 1 });
  display.surface.setPixel(0, 1, display.surface.color ? 'red' : 255);
  await display.flush();
  const bytes = readFileSync('/dev/fb1', 'hex');
  await display.close({ off: true });
  return bytes;`;

describeOnBothRoutes('a framebuffer', () => {
  test.each([
    [
      'is panned, and has red at the bottom',
      'lcd 2 4 1 2 1 1 16 0 5 5 6 11 5',
      'aaaaaaaa aaaa0000 aaaa1f00 aaaaaaaa',
    ],
    ['has 5 bits of green', 'lcd 2 2 1 2 0 0 16 10 5 5 5 0 5', '0000 007c'],
    ['shows a set bit as dark', 'mono 0 1 8 2 0 0 1 0 1 0 1 0 1', 'ff fe'],
    ['is an OLED by its name', 'fb_sh1106 2 2 1 2 0 0 16 11 5 5 6 0 5', '0000 ffff'],
  ])('that %s', async (_, facts, rows) => {
    const board = new Board('ssd1306-64x32');
    const bytes = rows.replaceAll(' ', '');
    const devices = { 'dev/framebuffer': facts, 'dev/fb1': Buffer.alloc(bytes.length / 2, 0xaa) };
    expect(await runShared(board, PIXEL_0_1, { devices })).toBe(bytes);
    expect(board.blanks).toEqual([0, 4]);
  });

  test.each([
    ['fbcon=map:1', '1', ['ok', 'warning']],
    ['fbcon=map:9', '1', ['ok', 'ok']],
    ['quiet', '0', ['ok', 'ok']],
  ])(
    'known only from /sys is judged, with %s and a binding of %s',
    async (line, bind, statuses) => {
      const devices = {
        'proc/cmdline': `root=/dev/sda ${line}\n`,
        'sys/class/vtconsole/vtcon1/name': '(M) frame buffer device\n',
        'sys/class/vtconsole/vtcon1/bind': bind,
      };
      for (const name of ['fb0', 'fb1']) {
        devices[`dev/${name}`] = '';
        devices[`sys/class/graphics/${name}/virtual_size`] = '8,4';
        devices[`sys/class/graphics/${name}/bits_per_pixel`] = '32';
      }
      const body = `return (await oledkit.diagnoseBuses()).filter(({ topic }) => topic === 'framebuffer');`;
      const findings = await runShared(new Board('ssd1306-64x32'), body, { devices });
      expect(findings.map(({ status }) => status)).toEqual(statuses);
      expect(findings[0].message).toBe(
        '/dev/fb0 is ready, as "fb:0": an unknown driver, 8x4, 32-bit.',
      );
    },
  );

  test('is listed by doctor, which tells of the text console and of a missing permission', async () => {
    const devices = {
      'dev/framebuffer': 'fb_st7789v 2 640 320 240 0 0 16 11 5 5 6 0 5',
      'sys/class/vtconsole/vtcon1/name': '(M) frame buffer device\n',
      'sys/class/vtconsole/vtcon1/bind': '1\n',
      ...Object.fromEntries([0, 1, 2].map((number) => [`dev/fb${number}`, ''])),
    };
    const body = `return (await oledkit.diagnoseBuses()).filter(({ topic }) => topic === 'framebuffer')
      .map(({ status, message }) => status + ' ' + message);`;
    expect(
      await runShared(new Board('ssd1306-64x32'), body, { devices, denied: 'dev/fb2' }),
    ).toEqual([
      expect.stringMatching(/^warning \/dev\/fb0 .*text console/),
      'ok /dev/fb1 is ready, as "fb:1": fb_st7789v, 320x240, 16-bit.',
      'warning This user may not use /dev/fb2.',
    ]);
  });
});
