import * as oledkit from 'oledkit';
import { expect, test } from 'vitest';
import { expectGlass } from '../support/glass.js';
import { Board } from './rig/board.js';
import { DRAW, describeOnAnyRoute, opening, runShared } from './rig/run.js';
import { sceneOnGlass } from './rig/scene.js';

const PANEL = 'ssd1306-64x32';
const MODEL = 'sys/firmware/devicetree/base/model';
const SPI_OFF = {
  'dev/spidev0.0': undefined,
  'dev/spidev0.1': undefined,
  'dev/spidev10.0': 'spi 0 4096',
};
const PI_5 = { ...SPI_OFF, [MODEL]: 'Raspberry Pi 5 Model B Rev 1.0\0' };
const NOT_PASSED_IN = { 'dev/i2c-1': undefined, 'sys/class/i2c-dev/i2c-1/name': 'bcm2835' };
const DOCKER = { '.dockerenv': '' };

const SURVEY = `return (await oledkit.diagnoseBuses())
  .map(({ status, message, remedy }) => [status, message, remedy].join(' ')).join('\\n');`;
const survey = (machine) => runShared(new Board(PANEL), SURVEY, machine);

describeOnAnyRoute('on a Pi 5', () => {
  test('doctor says that SPI is off, and offers neither the boot EEPROM nor HDMI', async () => {
    const hdmi = { 'dev/i2c-13': 'i2c i2c 0', 'sys/class/i2c-dev/i2c-13/name': '107d508200.i2c' };
    const text = await survey({ devices: { ...PI_5, ...hdmi } });
    expect(text).toMatch(/^warning The SPI bus on the header.* is switched off.*do_spi/m);
    expect(text).toMatch(/^ok \/dev\/spidev10\.0 is the boot EEPROM/m);
    expect(text).not.toMatch(/spi:10|i2c:13|I2C bus on the header/);
  });

  test.each([
    ['by its device tree', PI_5],
    [
      'in Docker, which hides that',
      { ...SPI_OFF, 'proc/cpuinfo': 'Model\t\t: Raspberry Pi Compute Module 5\n' },
    ],
  ])('the boot EEPROM is refused, %s', async (_, devices) => {
    const board = new Board(PANEL);
    expect(await runShared(board, opening(PANEL, 'spi:10.0,dc=25'), { devices })).toEqual({
      code: 'UNSUPPORTED',
      message: expect.stringMatching(/boot EEPROM.*spi:0\.0/),
    });
    expect(board.transfers).toEqual([]);
  });
});

describeOnAnyRoute('on another board', () => {
  test('SPI bus 10 is a bus like any other', async () => {
    const devices = { ...SPI_OFF, [MODEL]: 'Radxa ROCK 5B\0' };
    expect(await survey({ devices })).toMatch(/^ok .*"spi:10\.0,dc=CHIP:LINE"/m);
    const body = `${opening(PANEL, 'spi:10.0,dc=25')} await display.close();`;
    expect(await runShared(new Board(PANEL), body, { devices })).toBeNull();
  });

  test.each(['dc=gpio3:25,reset=gpiochip0:24', 'dc=25,reset=0:24,gpioChip=4'])(
    'D/C and RES are on two chips: %s',
    async (pins) => {
      const board = new Board(PANEL);
      const devices = { 'dev/gpiochip4': 'gpio 4 gpio3 32 plain' };
      const body = `${opening(PANEL, `spi:0.0,${pins}`)} ${DRAW} await display.close();`;
      expect(await runShared(board, body, { devices })).toBeNull();
      expectGlass(board.emulator, sceneOnGlass(oledkit, PANEL));
      expect([Object.fromEntries(board.chips), board.resets]).toEqual([{ 25: 4, 24: 0 }, 1]);
    },
  );
});

describeOnAnyRoute('in a container', () => {
  const DEVICE = /"--device \/dev\/i2c-1".*add-on.*"devices"/;

  test.each([
    [
      'a device that the control group forbids',
      { forbidden: 'dev/i2c-1' },
      'PERMISSION_DENIED',
      DEVICE,
    ],
    ['a device that was not passed in', { devices: NOT_PASSED_IN }, 'DEVICE_NOT_FOUND', DEVICE],
  ])('%s', async (_, machine, code, advice) => {
    const error = await runShared(new Board(PANEL), opening(PANEL, 'i2c:1'), machine);
    expect(error.code).toBe(code);
    for (const text of [error.message, await survey(machine)]) {
      expect(text).toMatch(advice);
      expect(text).not.toMatch(/usermod|raspi-config/);
    }
  });

  test.each([
    [
      'the host may lack the device too',
      { devices: { ...DOCKER, 'dev/i2c-1': undefined } },
      /--device.*host.*do_i2c/,
    ],
    ['a user needs the group', { devices: DOCKER, denied: 'dev/i2c-1' }, /--group-add/],
  ])('%s', async (_, machine, advice) => {
    const { message } = await runShared(new Board(PANEL), opening(PANEL, 'i2c:1'), machine);
    expect(message).toMatch(advice);
  });
});

describeOnAnyRoute('doctor judges an I2C bus', () => {
  const clock = (bus, hertz) => ({
    [`sys/bus/i2c/devices/i2c-${bus}/of_node/clock-frequency`]: new Uint8Array(
      Uint32Array.of(hertz).buffer,
    ).reverse(),
  });

  test.each([
    ['with no stated clock', {}, /^ok \/dev\/i2c-1 is ready, as "i2c:1"\. $/m],
    ['at the fastest clock', clock(1, 400_000), /^ok .*"i2c:1", at 400 kHz\. $/m],
    ['at a slow clock', clock(1, 100_000), /^warning .* Panels allow a faster clock\. On a/m],
    ['at too fast a clock', clock(1, 1e6), /^warning .*1000 kHz\. That is faster than the data/m],
    [
      'that is not on the header',
      { 'dev/i2c-10': 'i2c i2c 0', ...clock(10, 100_000) },
      /^ok .*"i2c:10", at 100 kHz/m,
    ],
    ['with only SMBus', { 'dev/i2c-1': 'i2c smbus 0' }, /^warning .*only SMBus\. Panels work/m],
    ['that cannot write', { 'dev/i2c-1': 'i2c none 0' }, /^warning .*neither.* Use another/m],
    [
      'of a monitor',
      { 'sys/class/i2c-dev/i2c-1/name': 'i915 gmbus dpb' },
      /^ok \/dev\/i2c-1 belongs to a video port \(i915 gmbus dpb\)/m,
    ],
  ])('%s', async (_, devices, line) => {
    expect(await survey({ devices })).toMatch(line);
  });

  test('and tells how to name SPI and the GPIO lines', async () => {
    const onPi = await survey({ devices: { [MODEL]: 'Raspberry Pi 4 Model B' } });
    expect(onPi).toContain('/dev/spidev0.1 is ready, as in "spi:0.1,dc=25", for 4096 bytes');
    expect(onPi).toContain('ok /dev/gpiochip4 is pinctrl-rp1, with 28 lines.');
    expect(await survey({})).toContain('"spi:0.0,dc=CHIP:LINE"');
  });
});
