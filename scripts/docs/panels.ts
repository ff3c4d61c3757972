import { listPanels, type Panel, toPng } from 'oledkit';
import { DATASHEET_PANELS, onGlass } from '../../examples/scenes/on-glass.js';
import { drawWeather } from '../../examples/scenes/weather.js';
import { loadSharp } from '../../packages/image/src/libraries.js';

const TABLE: RegExp = /^\| Name +\|.*\n(\|.*\n)*/m;

function cellsOf({
  name,
  partNumbers,
  width,
  height,
  levels,
  color,
  buses,
  maxSpiSpeed,
  evidence,
  description,
}: Panel): string[] {
  return [
    `\`${name}\``,
    partNumbers[0] ?? '',
    `${width}x${height}`,
    color ? 'colour' : `${levels}`,
    buses.join(', '),
    `${maxSpiSpeed / 1e6}`,
    evidence.join(', '),
    description,
  ];
}

/** Puts the table of panels into the text of docs/panels.md, padded as the formatter has it. */
export function withPanelTable(page: string): string {
  const head = [
    'Name',
    'Part number',
    'Size',
    'Levels',
    'Buses',
    'SPI limit, MHz',
    'Source',
    'Module',
  ];
  const rows = listPanels().map(cellsOf);
  const widths = head.map((_, at): number =>
    Math.max(...[head, ...rows].map((row) => row[at].length)),
  );
  const lineOf = (cells: readonly string[]): string =>
    `| ${cells.map((cell, at): string => cell.padEnd(widths[at])).join(' | ')} |\n`;
  const rule = widths.map((width: number): string => '-'.repeat(width));
  return page.replace(TABLE, [head, rule, ...rows].map(lineOf).join(''));
}

/** Left and top of each of `DATASHEET_PANELS`, in the picture. */
const PLACES: readonly (readonly [number, number])[] = [
  [1008, 150],
  [816, 492],
  [24, 444],
  [420, 444],
  [24, 24],
];

/** The demo's five panels in one picture. */
export async function panelCollage(): Promise<Uint8Array> {
  const sharp = await loadSharp();
  const layers = DATASHEET_PANELS.map(async (name: string, index: number) => {
    const emulator = await onGlass(name, drawWeather);
    const input = Buffer.from(
      await toPng(emulator.glass(), { look: emulator.panel.look, scale: 3 }),
    );
    return { input, left: PLACES[index][0], top: PLACES[index][1] };
  });
  const ground = sharp({
    create: { width: 1224, height: 660, channels: 3, background: '#22262d' },
  });
  return ground
    .composite(await Promise.all(layers))
    .png({ palette: true, dither: 0 })
    .toBuffer();
}
