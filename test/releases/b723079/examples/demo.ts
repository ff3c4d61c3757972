// Draws a scene on five emulated panels, and saves what their glass shows. The folder is ./out,
// or the first argument.
import { mkdir } from 'node:fs/promises';
import { resolve } from 'node:path';
import { toPng, writeWholeFile } from 'oledkit';
import { DATASHEET_PANELS, onGlass } from './scenes/on-glass.js';
import { drawWeather } from './scenes/weather.js';

const folder: string = process.argv[2] ?? 'out';
await mkdir(folder, { recursive: true });
for (const name of DATASHEET_PANELS) {
  const emulator = await onGlass(name, drawWeather);
  const path = resolve(folder, `${name}.png`);
  await writeWholeFile(path, await toPng(emulator.glass(), { look: emulator.panel.look }));
  console.log(path);
}
