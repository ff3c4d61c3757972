import { I2cTransport, openDisplay, SpiTransport } from '@oledkit/backends';
import { describe, expect, test } from 'vitest';
import { resolveTransport } from '../../src/open/resolve-transport.js';
import { failure } from '../support/glass.js';
import { Board } from './rig/board.js';
import { describeOnBothRoutes, runShared } from './rig/run.js';

const PANEL = 'ssd1306-128x64';

describeOnBothRoutes(
  'a failed open names the device, the cause and the remedy, and leaks nothing',
  () => {
    test.each([
      [
        'i2c:0',
        {},
        'DEVICE_NOT_FOUND',
        /\/dev\/i2c-0 does not exist.* has \/dev\/i2c-1.*raspi-config/,
      ],
      ['spi:1.0,dc=25', {}, 'DEVICE_NOT_FOUND', /spidev1\.0 .*do_spi/],
      ['i2c:1', { denied: 'dev/i2c-1' }, 'PERMISSION_DENIED', /usermod -aG i2c/],
      [
        'spi:0.0,dc=25',
        { denied: 'dev/gpiochip4' },
        'PERMISSION_DENIED',
        /gpiochip4.*usermod -aG gpio/,
      ],
      ['i2c:1,address=0x3d,reset=24', {}, 'NO_RESPONSE', /0x3d on \/dev\/i2c-1.*i2cdetect -y 1/],
      ['i2c:1', { devices: { 'dev/i2c-1': 'i2c i2c 3c' } }, 'DEVICE_BUSY', /kernel driver/],
      ['i2c:1', { devices: { 'dev/i2c-1': 'i2c none 0' } }, 'UNSUPPORTED', /another I2C bus/],
      ['i2c:/dev/spidev0.0', {}, 'DEVICE_NOT_FOUND', /is not a real I2C device/],
      ['spi:0.0,dc=25,reset=8', {}, 'DEVICE_BUSY', /GPIO 8 \(reset\).*"spi0 CS0"/],
      ['spi:0.0,dc=40', {}, 'INVALID_ARGUMENT', /lines 0 to 27.*BCM/],
      [
        'spi:0.0,dc=25',
        { devices: { 'dev/gpiochip4': 'gpio 4 other 28 plain' } },
        'DEVICE_NOT_FOUND',
        /gpioChip=gpiochip0/,
      ],
    ])('%s, case %#', async (transport, machine, code, message) => {
      const board = new Board(PANEL);
      const body = `
      const open = () => oledkit.openDisplay(${JSON.stringify({ panel: PANEL, transport })}).catch((error) => error);
      async function attempt() {
        const before = openFiles();
        const { code, message } = await open();
        return { code, message, leaked: openFiles() - before };
      }
      // Node and the shim keep a few files from their first use.
      const first = await attempt();
      return first.leaked ? attempt() : first;`;
      expect(await runShared(board, body, machine)).toEqual({
        code,
        message: expect.stringMatching(message),
        leaked: 0,
      });
      expect(board.heldAtEnd).toEqual([]);
    });

    test('diagnoseBuses says what to fix, and sends nothing', async () => {
      const board = new Board(PANEL);
      const devices = {
        'dev/spidev0.0': undefined,
        'dev/spidev0.1': undefined,
        'dev/i2c-2': 'i2c i2c 0',
        'sys/bus/i2c/devices/i2c-1/of_node/clock-frequency': Uint8Array.of(0, 0x01, 0x86, 0xa0),
      };
      const findings = await runShared(board, 'return oledkit.diagnoseBuses();', {
        devices,
        denied: 'dev/i2c-2',
      });
      const text = findings
        .map(({ status, message, remedy }) => `${status} ${message} ${remedy}`)
        .join('\n');
      expect(text).toMatch(/^warning .*i2c-1 .*100 kHz.*i2c_arm_baudrate=400000/m);
      expect(text).toMatch(/^problem .*may not use \/dev\/i2c-2.*group/m);
      expect(text).toMatch(/^warning There is no SPI device.*do_spi/m);
      expect(text).toMatch(/^ok .*refer to \/dev\/gpiochip4/m);
      expect(board.transfers).toEqual([]);
    });
  },
);

describe('before any device is touched', () => {
  test.each([
    ['i2c:1,address=0x78', /8-bit form.*give 0x3c/],
    ['i2c:1,address=7A', /give 0x3d/],
    ['i2c:1,speed=400kHz', /fixes the clock at boot/],
    ['i2c:1,adress=0x3c', /no option "adress"/],
    ['spi:0.0', /dc is missing/],
    ['spi:0.0,dc=gpiochip3', /such as 25 or "gpiochip3:17"/],
    ['spi:0.0,dc=3:17,reset=3:17', /both GPIO 3:17/],
    ['parallel:8080,data=1+2+3+4+5+6+7+8,dc=1:9,wr=1:10', /wr must be a plain number/],
    ['i2c:1,ignoreNak=yes', /ignoreNak must be/],
    ['spi:0.0,dc=25,reset=25', /both GPIO 25/],
    ['spi:0.0+0.0,dc=25', /given twice/],
    ['spi:0.0,dc=25,speed=8', /in hertz/],
    ['spi:0.0,wires=3,dc=25', /no D\/C line/],
    ['spi:0.0,wires=2', /wires must be one of 3, 4/],
    ['parallel:8080,data=1+2,dc=3,wr=4', /8 GPIO lines/],
    ['preview:99999', /port/],
  ])('%s is refused', (text, message) => {
    expect(() => resolveTransport(text)).toThrow(failure('INVALID_ARGUMENT', message));
  });

  test.each([
    ['ssd1320-320x132', 'i2c:/no/such/bus', /no I2C interface. Wire it by SPI/],
    ['ssd1320-320x132', 'spi:/no/such/bus,dc=25', /2 chips.*selects 1.*spi:0\.0\+0\.1/],
    ['ssd1305-128x32', 'spi:/no/such/bus,wires=3', /ssd1305 is not known to have 3-wire/],
    ['ssd1322-256x64', 'i2c:/no/such/bus', /no I2C interface/],
  ])('the %s on %s is refused', async (panel, transport, message) => {
    await expect(openDisplay({ panel, transport })).rejects.toEqual(
      failure('UNSUPPORTED', message),
    );
  });

  test('each bus states its cost, in microseconds', () => {
    expect(new I2cTransport().cost.perByte).toBeCloseTo(22.6, 1);
    expect(new SpiTransport({ dc: 25, speed: 8e6 }).cost.perByte).toBeCloseTo(1, 1);
  });
});
