import { Emulator, getPanel, openDisplay } from '@oledkit/backends';
import { setKernels } from '@oledkit/core';
import { fixed5x7 } from '@oledkit/fonts';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { METHODS } from '../../../core/test/support/surfaces.js';
import {
  DATASHEET_PANELS,
  expectGlass,
  failure,
  hexOf,
  isDark,
  ONE_OF_EACH,
  openEmulated,
  openShowing,
  PANELS,
  scribble,
  wantedGlass,
} from '../support/glass.js';

const place = fc.integer({ min: -10, max: 330 });
const drawing = fc.tuple(
  fc.constantFrom('rect', 'line', 'setPixel', 'scroll', 'noise'),
  place,
  place,
  place,
  place,
  fc.nat(255),
);

function draw(surface, [kind, x, y, ...rest]) {
  const [column, row] = [x % surface.width, y % surface.height];
  if (kind === 'noise') scribble(surface, x);
  else if (kind === 'scroll') surface.scroll(x % 3, y % 3);
  else if (kind === 'setPixel') surface.setPixel(column, row, rest[2]);
  else surface[kind](column, row, rest[0] % 60, rest[1] % 60, { fill: rest[2] });
}

describe.each(PANELS)('%s', (panel) => {
  const depths = [...new Set([2, getPanel(panel).levels])];
  // A chip's first panel has every pair. Its others get one turn along each axis, at either depth.
  const turn = PANELS.indexOf(panel) % 2 ? 180 : 0;
  const cases = ONE_OF_EACH.includes(panel)
    ? [0, 90, 180, 270].flatMap((rotation) => depths.map((levels) => [rotation, levels]))
    : [
        [turn, depths.at(-1)],
        [turn + 90, depths[0]],
      ];
  const cost = fc.record({ perByte: fc.constant(1), perWrite: fc.constantFrom(0, 2, 80) });
  const frames = fc.array(fc.array(drawing, { maxLength: 3 }), { minLength: 3, maxLength: 6 });

  test.each(cases)(
    'turned %i at %i levels, the glass is always the dithered surface',
    async (rotation, levels) => {
      await fc.assert(
        fc.asyncProperty(
          fc.constantFrom(...METHODS),
          cost,
          frames,
          async (dither, cost, frames) => {
            const { display, emulator } = await openEmulated(panel, {
              rotation,
              levels,
              dither,
              cost,
            });
            for (const drawings of frames) {
              for (const each of drawings) draw(display.surface, each);
              await display.flush();
              expectGlass(emulator, wantedGlass(display, dither));
            }
            expect(await display.flush()).toEqual({ bytes: 0, writes: 0 });
          },
        ),
        { numRuns: DATASHEET_PANELS.includes(panel) ? 4 : 1 },
      );
    },
  );

  test('all RAM is cleared before the display goes on', async () => {
    const { display, emulator, batches } = await openEmulated(panel);
    const replayed = new Emulator(panel);
    for (const write of batches[0]) {
      replayed.write([write]);
      expect(isDark(replayed)).toBe(true);
    }
    expect(display.panel.chips.every((_, chip) => replayed.state(chip).on)).toBe(true);
    if (display.panel.controller.startLine) await display.setStartLine(30);
    expect(isDark(emulator)).toBe(true);
  });
});

test.each(DATASHEET_PANELS)('the plain kernels send the %s the same bytes', async (panel) => {
  const options = { rotation: 90, dither: 'floyd-steinberg' };
  const simd = await openShowing(panel, options);
  setKernels('plain');
  const plain = await openShowing(panel, options).finally(() => setKernels('simd'));
  const spell = ({ batches }) => batches.flat().map(({ bytes }) => hexOf(bytes));
  expect(spell(plain)).toEqual(spell(simd));
});

test('rotation turns the picture clockwise', async () => {
  const { display, emulator } = await openEmulated('ssd1306-128x64', { rotation: 90 });
  expect([display.surface.width, display.surface.height]).toEqual([64, 128]);
  display.surface.setPixel(0, 0);
  await display.flush();
  expect(emulator.glass().getPixel(127, 0)).toBe(255);
});

describe('the bytes of a small change', () => {
  async function sentFor(panel, options, ...pixels) {
    const { display, batches } = await openEmulated(panel, options);
    for (const group of pixels) {
      for (const [x, y] of group)
        display.surface.setPixel(x, y, 255 - display.surface.getPixel(x, y));
      await display.flush();
    }
    return batches.at(-1).map(({ chip, dc, bytes }) => `${chip}${dc ? 'D' : 'C'} ${hexOf(bytes)}`);
  }

  test.each([
    ['ssd1315-64x48', {}, ['0C 21 21 21 22 01 01', '0D 02']],
    ['ssd1305-128x32', {}, ['0C 21 05 05 22 01 01', '0D 02']],
    ['sh1106-128x64', {}, ['0C B1 03 10', '0D 02']],
    ['ssd1325-128x64', {}, ['0C 15 00 00 75 09 09', '0D 0F', '0C E3']],
    ['ssd1357-128x64', {}, ['0C 15', '0D 01 01', '0C 75', '0D 09 09', '0C 5C', '0D 3C 3C 3C']],
    ['ssd1357-128x64', { levels: 2 }, ['0C 15', '0D 01 01', '0C 75', '0D 09 09', '0C 5C', '0D FF']],
  ])('on the %s with %j', async (panel, options, bytes) => {
    expect(await sentFor(panel, options, [[1, 9]])).toEqual(bytes);
  });

  // A new column costs its two commands, and two more writes of two bytes each.
  test.each([
    [5, ['0C B1 03 10', '0D 02 00 00 00 00 00 02']],
    [7, ['0C B1 03 10', '0D 02', '0C 0B 10', '0D 02']],
  ])(
    'a gap of %i bytes in a page is sent only if that costs less than a jump',
    async (gap, bytes) => {
      const pair = [1, 2 + gap].map((x) => [x, 9]);
      expect(await sentFor('sh1106-128x64', {}, pair)).toEqual(bytes);
    },
  );

  test('windows end at the seam', async () => {
    expect(
      await sentFor('ssd1320-320x132', {}, [
        [159, 0],
        [160, 0],
      ]),
    ).toEqual(['0C 21 4F 4F 22 00 00', '0D F0', '1C 21 00 00 22 00 00', '1D 0F']);
  });

  test('a flush opens with a full address, and then leaves out what the chip has', async () => {
    const top = [1, 9];
    expect(await sentFor('ssd1309-128x64', {}, [top], [top, [90, 9]])).toEqual([
      '0C 21 01 01 22 01 01',
      '0D 00',
      '0C 21 5A 5A',
      '0D 02',
    ]);
    expect(await sentFor('sh1106-128x64', {}, [top], [top, [2, 20]])).toEqual([
      '0C B1 03 10',
      '0D 00',
      '0C B2',
      '0D 10',
    ]);
  });

  test('a changing digit costs at most 15 bytes on I2C', async () => {
    const { display } = await openEmulated('ssd1309-128x64');
    for (let digit = 0; digit < 10; digit++) {
      display.surface.clear();
      display.surface.text(`${digit}`, 20, 0, { font: fixed5x7 });
      const { bytes, writes } = await display.flush();
      expect(bytes + 2 * writes).toBeLessThanOrEqual(15);
    }
  });
});

test.each([
  [{ rotation: 45 }, /rotation must be one of 0, 90/],
  [{ levels: 16 }, /levels must be 2 on the ssd1306/],
  [{ dither: 'fs' }, /dither/],
  [{ rotate: 90 }, /no option "rotate"/],
  [{ transport: {} }, /write method/],
  [{ transport: 'usb' }, /i2c, spi, parallel, preview/],
  [{ transport: { write() {}, cost: { perByte: -1, perWrite: 1 } } }, /perByte/],
  [{ retries: 1.5 }, /retries/],
  [{ retries: 101 }, /0 to 100/],
  [{ pixelShift: { distance: 9 } }, /1 to 8/],
  [{ transport: { write() {}, retries: -1 } }, /transport's retries/],
  [{ autoScroll: 1 }, /autoScroll/],
  [{ exclusive: 'yes' }, /exclusive/],
  [{ idle: { dimAfter: 2 ** 31 } }, /dimAfter/],
])('openDisplay refuses %j', async (options, message) => {
  const opening = openDisplay({ panel: 'ssd1306-128x64', transport: { write() {} }, ...options });
  await expect(opening).rejects.toEqual(failure('INVALID_ARGUMENT', message));
});
