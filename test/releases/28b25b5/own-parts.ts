// A program that brings its own controller, panel, transport, chip setting and font.
import {
  type ChipSetting,
  type Controller,
  definePanel,
  Emulator,
  type Font,
  openDisplay,
  type Style,
  type Transport,
} from 'oledkit';

const controller: Controller = {
  name: 'acme100',
  emulateAs: 'ssd1309',
  ram: { width: 128, height: 64, columnWidth: 1 },
  argumentDc: 0,
  addressing: 'pointer',
  packing: () => ({ format: 'page' }),
  address: ({ firstRow, firstColumn }) => [
    [0xb0 + firstRow],
    [firstColumn & 15],
    [0x10 + (firstColumn >> 4)],
  ],
};
const panel = definePanel({ extends: 'ssd1309-128x64', controller, setup: [[0xa1], [0xc8]] });
const emulator = new Emulator(panel);
const transport: Transport = {
  cost: { perByte: 1, perWrite: 50 },
  write: async (writes) => emulator.write(writes),
};
const setting: ChipSetting = { commands: () => [[0x81, 99]] };
const block = { width: 2, height: 3, left: 0, top: -3, pixels: new Uint8Array(6).fill(255) };
const font: Font = {
  ascent: 3,
  lineHeight: 4,
  bitmap: true,
  has: () => true,
  shape: (text) =>
    Array.from(text, (_, cluster) => ({
      glyph: { mask: () => block },
      cluster,
      advance: 3,
      offsetX: 0,
      offsetY: 0,
    })),
};
const style: Style = { fill: 200 };

const display = await openDisplay({ panel, transport });
display.surface.text('ab', 10, 10, { font });
display.surface.rect(40, 20, 5, 2, { fill: (style.fill ?? 0) + 55 });
await display.flush();
await display.apply(setting);
await display.close();
const { pixels } = emulator.glass();
const isSame =
  pixels.every((light, at) => light === display.surface.pixels[at]) &&
  pixels.filter(Boolean).length === 22;
console.log(`${isSame ? 'same' : 'another'} picture, contrast ${emulator.state().contrast}`);
