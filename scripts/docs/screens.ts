// The pictures of docs/screens.md and the pages beside it. On its own: npx tsx scripts/docs/screens.ts, after a build.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Surface, toPng } from 'oledkit';
import { drawView, type ScreenInfo, type View } from 'oledkit/ui';
import { onGlass } from '../../examples/scenes/on-glass.js';
import { statsScreen } from '../../packages/cli/src/stats/stats-screen.js';
import { isMain } from '../../packages/core/scripts/generated-file.js';
import { loadSharp } from '../../packages/image/src/libraries.js';
import { ROOT } from '../build/packages.js';
import { departureBoard, firstScreen, iconGallery, SAMPLE_STATS, viewGallery } from './views.js';

/** Each panel, with its left and top in a collage, in its own pixels. */
const PLACES = [
  ['ssd1320-320x132', 6, 6],
  ['ssd1351-128x128', 350, 8],
  ['ssd1322-256x64', 6, 150],
  ['ssd1306-128x64', 274, 150],
  ['ssd1315-64x48', 414, 158],
  ['ssd1306-128x32', 6, 226],
  ['ssd1320-160x32', 196, 226],
  ['ssd1306-64x32', 414, 226],
] as const;
/** Dark glass round the pixels, as a module has. */
const BEZEL: number = 3;
const SCALE: number = 3;

/** `pngOf` gives the glass of one panel, at any scale. */
async function collage(
  pngOf: (panel: (typeof PLACES)[number][0]) => Promise<Uint8Array>,
): Promise<Uint8Array> {
  const sharp = await loadSharp();
  const layers = [];
  for (const [panel, x, y] of PLACES) {
    const width = SCALE * Number(/-(\d+)x/.exec(panel)?.[1]);
    const input = await sharp(await pngOf(panel))
      .resize(width)
      .extend(SCALE * BEZEL)
      .toBuffer();
    layers.push({ input, left: SCALE * x, top: SCALE * y });
  }
  const create = {
    width: SCALE * 490,
    height: SCALE * 270,
    channels: 3,
    background: '#22262d',
  } as const;
  return sharp({ create }).composite(layers).png({ palette: true, dither: 0 }).toBuffer();
}

function screenCollage(screen: (info: ScreenInfo) => View): Promise<Uint8Array> {
  return collage(async (panel): Promise<Uint8Array> => {
    const emulator = await onGlass(panel, (surface: Surface): void => drawView(surface, screen));
    return toPng(emulator.glass(), { look: emulator.panel.look, scale: SCALE });
  });
}

async function exampleCollage(name: string): Promise<Uint8Array> {
  const folder = mkdtempSync(join(tmpdir(), 'oledkit-'));
  const file = join(folder, 'glass.png');
  return collage(async (panel): Promise<Uint8Array> => {
    const args = ['--import', 'tsx', `examples/${name}.ts`, '--panel', panel, '--png', file];
    execFileSync(process.execPath, args, { cwd: ROOT });
    return readFileSync(file);
  }).finally((): void => rmSync(folder, { recursive: true }));
}

export async function writeScreenGallery(): Promise<void> {
  const pictures = {
    screens: await screenCollage(firstScreen),
    stats: await screenCollage((info: ScreenInfo): View => statsScreen(SAMPLE_STATS, info)),
    views: await toPng(viewGallery(), { scale: SCALE }),
    icons: await toPng(iconGallery(), { scale: 2 }),
    'now-playing': await exampleCollage('now-playing'),
    departures: await screenCollage(departureBoard),
    settings: await exampleCollage('settings'),
  };
  for (const [name, png] of Object.entries(pictures)) {
    writeFileSync(join(ROOT, 'docs/images', `${name}.png`), png);
  }
}

if (isMain(import.meta.url)) await writeScreenGallery();
