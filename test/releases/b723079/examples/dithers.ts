// One picture in each dither, in 1 bit. Give a photo: npx tsx examples/dithers.ts cat.jpg
import { type Display, type DitherMethod, dither, fixed5x7, loadImage } from 'oledkit';
import { landscape } from './scenes/landscape.js';
import { runExample } from './support.js';

const METHODS: readonly DitherMethod[] = [
  'none',
  'bayer',
  'blue-noise',
  'floyd-steinberg',
  'atkinson',
  'sierra',
];

await runExample(
  'ssd1320-320x132',
  async (display: Display, _: AbortSignal, [file]: string[]): Promise<void> => {
    const { surface } = display;
    const width = Math.floor(surface.width / 3) - 2;
    const height = Math.floor(surface.height / 2) - 10;
    const photo = file
      ? await loadImage(file, { width, height, fit: 'cover', autoLevels: true, sharpen: 1 })
      : landscape(width, height);
    for (const [index, method] of METHODS.entries()) {
      const [x, y] = [(index % 3) * (width + 3), Math.floor(index / 3) * (height + 10)];
      surface.draw(dither(photo, { levels: 2, method }), x, y);
      surface.text(method, x, y + height + 1, { font: fixed5x7 });
    }
    await display.flush();
  },
);
