import { Emulator } from '@oledkit/backends';
import { describe, expect, test } from 'vitest';
import { commands, data, failure, isDark, openEmulated } from '../support/glass.js';

/** Writes as text: bytes after `>` go with D/C high, up to the next comma. */
const writesOf = (text) =>
  text.split(',').flatMap((part) => {
    const [low, high] = part.split('>');
    return high ? [commands(low), data(high)] : [commands(low)];
  });

/** A cleared, lit panel that then gets these writes. */
async function after(panel, text) {
  const { emulator } = await openEmulated(panel);
  emulator.write(writesOf(text));
  return emulator;
}

/** Each lit pixel as `x,y`, with its red, green and blue. */
function lit(emulator) {
  const { width, height, pixels } = emulator.glass();
  const count = width * height;
  const found = {};
  for (let at = 0; at < count; at++) {
    const lights = [pixels[at], pixels[count + at], pixels[2 * count + at]];
    if (lights.some(Boolean)) found[`${at % width},${Math.floor(at / width)}`] = lights;
  }
  return found;
}

const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const SSD1351 = 'ssd1351-128x128';
const SSD1331 = 'ssd1331-96x64';
const SSD1357 = 'ssd1357-64x128';

test.each([
  [SSD1351, 'two bytes', 'A0>74', '08 22', [8, 4, 16]],
  [SSD1351, 'two bytes at depth 00 too', 'A0>34', 'F8 00', RED],
  [SSD1351, 'three bytes', 'A0>B4', 'C1 20 3F', [4, 130, 255]],
  [SSD1351, 'blue first without the swap', 'A0>70', 'F8 00', BLUE],
  [SSD1331, 'one byte, widened by its top bits', 'A0 32', '8D', [156, 97, 66]],
  [SSD1331, 'three bytes, less the lowest bit of red and blue', 'A0 B2', '01 01 03', [0, 4, 8]],
  [SSD1331, 'blue first with the swap', 'A0 76', 'F8 00', BLUE],
  [SSD1357, 'one byte', 'A0>20 00', '1C', GREEN],
  [SSD1357, 'three bytes', 'A0>A0 00', '3F 00 01', [255, 0, 4]],
])('the %s takes %s', async (panel, _, remap, pixel, lights) => {
  const address = {
    [SSD1351]: '15>03 03,75>02 02,5C',
    [SSD1331]: '15 03 03 75 02 02',
    [SSD1357]: '15>23 23,75>02 02,5C',
  };
  const emulator = await after(panel, `${remap},${address[panel]}>${pixel}`);
  expect(lit(emulator)).toEqual({ '3,2': lights });
});

test.each([
  [SSD1351, 'A0>75,15>00 01,75>00 01,5C'],
  [SSD1331, 'A0 73 15 00 01 75 00 01'],
  [SSD1357, 'A0>61 00,15>20 21,75>00 01,5C'],
])('vertical increment on the %s goes down first', async (panel, address) => {
  const emulator = await after(panel, `${address}>F800 07E0 001F`);
  expect(lit(emulator)).toEqual({ '0,0': RED, '0,1': GREEN, '1,0': BLUE });
});

test.each([
  ['without the COM split, rows interleave', SSD1351, 'A0>54,15>00 00,75>01 01,5C', '0,2'],
  ["the SSD1331's bank swap crosses each pair of rows", SSD1331, 'A0 7A 15 00 00 75 00 00', '0,1'],
])('%s', async (_, panel, address, place) => {
  expect(lit(await after(panel, `${address}>F800`))).toEqual({ [place]: RED });
});

describe("the SSD1351's second lock", () => {
  test('keeps the offset of a reset, which rolls the picture by 32 rows', () => {
    const emulator = new Emulator(SSD1351, { strict: false });
    emulator.write(writesOf(`A2>00,A0>74,5C>F800${'0000'.repeat(128 * 128 - 1)},AF`));
    expect(lit(emulator)).toEqual({ '0,32': RED });
    expect(emulator.violations).toEqual(['SSD1351: Command A2 is ignored until FD B1.']);
  });

  test('shuts again, and does not open while the chip is locked', async () => {
    await expect(after(SSD1351, 'FD>B0,FD>16,FD>B1,FD>12,C1>01 01 01')).rejects.toEqual(
      failure('PROTOCOL_VIOLATION', /C1 is ignored/),
    );
  });
});

test.each([
  [SSD1331, 'AD 8F AF', /AF needs AD 8E/],
  [SSD1331, '5C', /5C is not a command/],
  [SSD1331, 'A0 F2', /no fourth depth/],
  [SSD1331, '27 01 20 21 00 00', /more than the chip's 64 rows/],
  [SSD1351, 'AB>00', /only while the display is off/],
  [SSD1351, 'B1>22', /at least 3 in its high nibble/],
  [SSD1351, 'A0>F4', /16-bit bus/],
  [SSD1351, '96>01 40 41 00 01', /more than the chip's 128 rows/],
])('the %s refuses %s', async (panel, text, message) => {
  await expect(after(panel, text)).rejects.toEqual(failure('PROTOCOL_VIOLATION', message));
});

describe('the SSD1331 draws', () => {
  const RED_DOT = '21 01 01 01 01 3E 00 00';

  test.each([
    ['a line', '21 00 00 02 02 00 3F 00', { '0,0': GREEN, '1,1': GREEN, '2,2': GREEN }],
    ['a copy', `${RED_DOT} 23 00 00 01 01 04 05`, { '1,1': RED, '5,6': RED }],
    ['an inverted copy', `${RED_DOT} 26 10 23 01 01 01 01 01 01`, { '1,1': [0, 255, 255] }],
    ['dimly', '21 00 00 00 00 3E 3F 0E 24 00 00 01 01', { '0,0': [58, 61, 58] }],
    ['and clears', `${RED_DOT} 25 00 00 01 01`, {}],
  ])('%s', async (_, text, pixels) => {
    expect(lit(await after(SSD1331, text))).toEqual(pixels);
  });

  test('a rectangle, filled when asked', async () => {
    const box = '22 00 00 02 02 3E 00 00 00 00 3E';
    expect(Object.values(lit(await after(SSD1331, box)))).toEqual(new Array(8).fill(RED));
    expect(lit(await after(SSD1331, `26 01 ${box}`))['1,1']).toEqual(BLUE);
  });
});

test('RAM starts as coloured noise, and all off hides it', () => {
  const emulator = new Emulator(SSD1331);
  emulator.write([commands('AD 8E AF')]);
  expect(new Set(Object.values(lit(emulator)).map(String)).size).toBeGreaterThan(5000);
  emulator.write([commands('A6')]);
  expect(isDark(emulator)).toBe(true);
});

test.each([
  ['BC', 0],
  ['BD', 2],
])(
  'the table %s of an SSD1357 sets the widths of one outer colour alone',
  async (opcode, plane) => {
    const { display, emulator } = await openEmulated('ssd1357-64x64');
    display.surface.setPixel(0, 0, 'gray');
    await display.flush();
    const lightOf = () => [0, 1, 2].map((at) => emulator.light().pixels[at * 64 * 64]);
    const before = lightOf();
    // Nearly all of the light comes with the last step.
    const widths = [...Array(30).keys(), 179].map((width) => width + 1);
    emulator.write([commands(opcode), { chip: 0, dc: 1, bytes: Uint8Array.from(widths) }]);
    const changed = lightOf().map((light, at) => light !== before[at]);
    expect(changed).toEqual([0, 1, 2].map((at) => at === plane));
  },
);
