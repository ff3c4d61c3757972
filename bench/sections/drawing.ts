import { loadFont, Surface } from 'oledkit';
import { DASHBOARD, openDashboard } from '../../packages/cli/src/bench/dashboard.js';
import { seededIntegers } from '../../packages/cli/src/bench/photo.js';
import { canvasDashboard, canvasLines, canvasText } from '../peers/canvas.js';
import { FONT_FILE } from '../peers/font-files.js';
import { oledDashboard } from '../peers/oled-i2c-bus.js';
import { pythonContender } from '../peers/python.js';
import { awaitedContender, compare, contender } from '../race.js';
import type { Effort, Row, Section } from '../section.js';

const TEXT_SIZE: number = 12;

export const dashboard: Section = {
  name: 'dashboard',
  title: 'Dashboard frame, 128x64',
  async run(effort: Effort): Promise<Row[]> {
    const ours = awaitedContender('oledkit', await openDashboard('ssd1309-128x64'));
    const rivals = [
      { contender: oledDashboard(), target: 200 },
      { contender: pythonContender('luma.oled', 'dashboard', DASHBOARD), target: 100 },
      { contender: canvasDashboard(128, 64), target: 10 },
    ];
    return compare(ours, rivals, effort);
  },
};

export const grayDashboard: Section = {
  name: 'dashboard-gray',
  title: 'Dashboard frame, 320x132 in 16 grays',
  async run(effort: Effort): Promise<Row[]> {
    const ours = awaitedContender('oledkit', await openDashboard('ssd1320-320x132'));
    return compare(ours, [{ contender: canvasDashboard(320, 132), target: 8 }], effort);
  },
};

export const randomLines: Section = {
  name: 'lines',
  title: '1,000 random lines, 128x64',
  run(effort: Effort): Promise<Row[]> {
    const random = seededIntegers();
    const lines = Array.from({ length: 1000 }, (): number[] => [128, 64, 128, 64].map(random));
    const surface = new Surface(128, 64);
    const ours = contender('oledkit', (): void => {
      for (const line of lines) surface.line(line[0], line[1], line[2], line[3]);
    });
    const rivals = [
      { contender: pythonContender('Pillow', 'lines', { lines }), target: 5 },
      { contender: canvasLines(lines) },
    ];
    return compare(ours, rivals, effort);
  },
};

/** `textAt` gives 21 characters for each count. */
function trueTypeSection(kind: string, textAt: (count: number) => string): Section {
  function counting(): () => string {
    let count = 0;
    return (): string => textAt(count++);
  }
  return {
    name: `truetype-${kind}`,
    title: `21 characters of TrueType, ${kind}`,
    async run(effort: Effort): Promise<Row[]> {
      const font = await loadFont(FONT_FILE, { size: TEXT_SIZE });
      const surface = new Surface(320, 132, { antialias: true });
      const nextText = counting();
      const ours = contender('oledkit', (): void => {
        surface.clear();
        surface.text(nextText(), 2, 2, { font });
      });
      const rivals = [
        { contender: canvasText(TEXT_SIZE, counting(), 1), target: 3 },
        { contender: canvasText(TEXT_SIZE, counting(), 100) },
      ];
      return compare(ours, rivals, effort);
    },
  };
}

export const repeatedText: Section = trueTypeSection('repeated', () => 'Power used: 123456 Wh');

// It runs through 900,000 strings, so that no cache of lines can help.
export const changingText: Section = trueTypeSection(
  'changing',
  (count: number): string => `Power used: ${100_000 + (count % 900_000)} Wh`,
);
